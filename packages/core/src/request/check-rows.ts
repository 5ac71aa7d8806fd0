import {
  contradictsOperators,
  contradictsOwner,
  contradictsPlainValue,
  type RowTest,
} from '../conditions/contradictions.ts';
import { describeFilter } from '../conditions/filter.ts';
import { Condition, plainPartOf } from '../conditions/operators.ts';
import { toFilter } from '../conditions/to-filter.ts';
import { isAbort } from '../http/aborts.ts';
import type { RequestOptions } from '../http/options.ts';
import type { Page } from '../pagination/page.ts';
import { keyOfRow } from '../pagination/rows.ts';
import { ClientError, ConditionError, EndpointError, ParseError, ServiceError } from '../support/errors.ts';
import { deepEqual } from '../support/values.ts';
import type { QueryState } from './query-state.ts';
import type { ServerModel } from './server-model.ts';
import type { PartedConditions } from './translate.ts';

// A server that does not know a condition answers with every row. So the rows are compared with what was asked for.

/** How sure it is that a condition means what it says. */
type Certainty = 'meant' | 'argument' | 'plain';

interface RowCheck {
  /** Under the server's name. */
  readonly field: string;
  readonly description: string;
  readonly certainty: Certainty;
  readonly contradicts: RowTest;
}

/** What the check needs of the request that gave the page. */
export interface CheckedRequest {
  mode(): RequestOptions['checkConditions'];
  /** The same page, asked for without the conditions on these fields. */
  askWithout(fields: readonly string[]): Promise<Page>;
}

/** Checks the pages of one query, and warns of each condition once. */
export class RowChecker {
  readonly #model: ServerModel;
  readonly #label: string;
  #checks: readonly RowCheck[];

  constructor(model: ServerModel, query: QueryState, conditions: PartedConditions, label: string) {
    this.#model = model;
    this.#label = label;
    this.#checks = checksFor(model, query, conditions);
  }

  async check(page: Page, request: CheckedRequest): Promise<void> {
    const { rows } = page;
    // A finder gives only the first row.
    const failed = this.#checks.filter(({ certainty, contradicts }) =>
      (certainty === 'argument' ? rows.slice(0, 1) : rows).some(contradicts),
    );
    const mode = failed.length > 0 && request.mode();
    if (mode === false) return;
    const doubted = failed.filter(({ certainty }) => certainty === 'argument');
    for (const check of failed) if (!doubted.includes(check)) this.#report(check, mode);
    this.#checks = this.#checks.filter((check) => !failed.includes(check));
    if (doubted.length > 0 && (await this.#makesNoDifference(doubted, page, request))) {
      for (const check of doubted) this.#report(check, mode);
    }
  }

  /** `{ owner: 'me' }` is no equality, but the server answers otherwise without it, or refuses. */
  async #makesNoDifference(checks: readonly RowCheck[], page: Page, request: CheckedRequest): Promise<boolean> {
    let other: Page;
    try {
      other = await request.askWithout(checks.map(({ field }) => field));
    } catch (error) {
      const isRefusal = [ClientError, ServiceError, ParseError, EndpointError].some((Class) => error instanceof Class);
      if (isRefusal && !isAbort(error)) return false;
      throw error;
    }
    const [first, otherFirst] = [page.rows[0], other.rows[0]];
    const key = keyOfRow(first, this.#model.idKey);
    const isSameRow =
      key === undefined ? deepEqual(first, otherFirst) : key === keyOfRow(otherFirst, this.#model.idKey);
    return isSameRow && page.stated.total === other.stated.total;
  }

  #report({ description, certainty }: RowCheck, mode: 'throw' | 'warn' | undefined): void {
    const message = `${this.#label} gave a row that contradicts the condition ${description}, so the server has ignored it. Set the model's dialect or preset, or use a parameter that the server knows. If the row is right, set checkConditions: false.`;
    if (mode === 'throw' || (mode === undefined && certainty !== 'plain')) throw new ConditionError(message);
    this.#model.client.transport.events.warn('condition-ignored', message);
  }
}

function checksFor({ mapping }: ServerModel, query: QueryState, { written, translated }: PartedConditions): RowCheck[] {
  const toWire = (name: string): string => mapping.names.toWire(name);
  const finderArguments = query.finderArguments?.map(toWire) ?? [];
  const plainCheck = (field: string, value: unknown, certainty: Certainty): RowCheck => {
    const description = `"${field}"`;
    const { foreignKey } = query;
    if (foreignKey && field === toWire(foreignKey.name) && value === foreignKey.id) {
      return { field, description, certainty: 'meant', contradicts: contradictsOwner(field, value) };
    }
    return { field, description, certainty, contradicts: contradictsPlainValue(field, value) };
  };
  const checks = Object.entries(written).map(([field, value]) =>
    plainCheck(field, value, finderArguments.includes(field) ? 'argument' : 'plain'),
  );
  for (const [field, value] of Object.entries(translated)) {
    if (plainPartOf(value) !== undefined) checks.push(plainCheck(field, plainPartOf(value), 'meant'));
    if (!(value instanceof Condition)) continue;
    const description = describeFilter(toFilter({ [field]: new Condition(value.tests) }));
    checks.push({ field, description, certainty: 'meant', contradicts: contradictsOperators(field, value.tests) });
  }
  return checks;
}
