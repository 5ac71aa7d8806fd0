import { isRecord } from '../record/state.ts';
import { toPlain } from '../relations/to-json.ts';
import { check, FUNCTION, rejectCircularData } from '../support/check.ts';
import { ConfigurationError } from '../support/errors.ts';
import { isObject, isPlain, isThenable, ownValue, type Row, setOwn, toArray } from '../support/objects.ts';
import type { Untyped } from '../support/untyped.ts';
import { deepCopy } from '../support/values.ts';
import { select } from './json-path.ts';
import { isId } from './lookup-store.ts';
import { checkRules, type EnrichRule } from './rule.ts';
import { loadValues } from './sources.ts';
import { fieldOf } from './stored-values.ts';

/**
 * Gives new data with what the rules look up; `data` is untouched. Rules apply in order, so a later one may use what
 * an earlier one has added. Records become plain data, and a chain or promise is awaited.
 */
export async function enrich<Result = Untyped>(data: unknown, rules: readonly EnrichRule[]): Promise<Result> {
  checkRules(rules);
  const result = plainCopy(isThenable(data) ? await data : data);
  for (const rule of rules) await apply(result, rule);
  return result as Result;
}

/** Wraps a function, so that its result is enriched. */
export function enriched<Args extends unknown[], Result = Untyped>(
  fn: (...args: Args) => unknown,
  rules: readonly EnrichRule[],
): (...args: Args) => Promise<Result> {
  check('The first argument of enriched', fn, FUNCTION);
  checkRules(rules);
  return async function (this: unknown, ...args: Args): Promise<Result> {
    return enrich<Result>(fn.apply(this, args), rules);
  };
}

function plainCopy(data: unknown): unknown {
  return rejectCircularData('The data for enrich', () =>
    deepCopy(data, (object) => (isRecord(object) ? toPlain(object) : undefined)),
  );
}

async function apply(data: unknown, rule: EnrichRule): Promise<void> {
  const { using, populate, as: renames, dropKey } = rule;
  const holders = holdersIn(data, rule);
  const ids = new Map<string, unknown>();
  for (const holder of holders) for (const id of [holder[using]].flat(Infinity)) if (isId(id)) ids.set(String(id), id);
  const values = await loadValues(rule, [...ids.values()]);

  for (const holder of holders) {
    const key = holder[using];
    if (dropKey) delete holder[using];
    for (const name of toArray(populate)) {
      const pick = (id: unknown): unknown => {
        if (Array.isArray(id)) return id.map(pick);
        const value = isId(id) ? values.get(String(id)) : null;
        return plainCopy(typeof populate === 'string' ? value : fieldOf(value, name, `"${using}"`)) ?? null;
      };
      setOwn(holder, (ownValue(renames, name) as string | undefined) ?? name, pick(key));
    }
  }
}

/** The objects at a rule's path that have its key, each once. */
function holdersIn(data: unknown, { at = '$', using }: EnrichRule): Row[] {
  const holders = [...new Set(select(data, at).flat(Infinity))].filter((item) => isObject(item) && using in item);
  if (holders.every(isPlain)) return holders;
  throw new ConfigurationError(
    `An object at "${at}" is an instance of a class, which enrich cannot copy. Give plain data, as from { ...object }.`,
  );
}
