import type { EndFlag, Paging } from '../../description/model.ts';
import { type Field, nameOf, withRole } from '../../guess/fields.ts';
import { asList } from '../../support/data.ts';
import type { Parameter } from '../document/operations.ts';
import type { List } from '../models/lists.ts';
import { cursorFieldFor, lastRowAttributeFor, namedByResponse } from './cursors.ts';
import type { DeclaredPaging } from './extensions.ts';
import { firstNumberOf, isSurelyCursor, largestSizeOf, type PagingParameters } from './parameters.ts';

/** The size that core asks for by default. */
const USUAL_SIZE = 100;

const SAYS_TOTAL = /^(the )?total (number|count) of (matching )?(items|results|records|rows|entries|matches)\b/i;

interface Doubt {
  /** Why the paging is unsure, if it is. */
  readonly doubt?: string;
  /** The parameter whose use the document leaves open, and whether it takes a token. */
  readonly openParameter?: string;
  readonly isToken?: boolean;
}

export interface InferredPaging extends Doubt {
  readonly paging: Paging | false;
}

interface Position extends Doubt {
  readonly paging: Paging;
}

export function inferPaging(list: List): InferredPaging {
  const { declared, pagingParameters } = list;
  const size = list.query.find(({ name }) => name === declared?.sizeParameter) ?? pagingParameters.size;
  const sizeParameter = declared?.sizeParameter ?? size?.name;
  const figures = figuresOf(list);
  const position =
    (declared && declaredPosition(declared, list)) ?? inferPosition(list) ?? withoutPosition(list, figures);
  if (!position) return { paging: false };

  const { strategy } = position.paging;
  const followsServer = strategy === 'link' || strategy === 'cursor';
  // Where a link, a cursor or a total tells the end, a flag that needs code adds nothing.
  const endIsKnown = figures.total ?? position.paging.next;
  const endFlag = figures.endFlag?.meaning === 'hasMore' || !endIsKnown ? figures.endFlag : undefined;
  const paging: Paging = {
    ...figures,
    totalPages: declared?.totalPages ?? (followsServer ? undefined : figures.totalPages),
    endFlag: declared?.endFlag ?? endFlag,
    sizeParameter,
    perPage: size && pageSizeFor(size),
    // This also keeps core's own `limit` from a server that has no size parameter.
    limitEndsList: followsServer && (sizeParameter === undefined || /^\$?top$/.test(sizeParameter)),
    ...position.paging,
  };
  return { ...position, paging };
}

function pageSizeFor(size: Parameter): number | undefined {
  const largest = largestSizeOf(size);
  const allowed = asList(size.schema.keywords.enum).map(Number);
  const refusesUsual =
    allowed.length > 0 ? !allowed.includes(USUAL_SIZE) : largest !== undefined && largest < USUAL_SIZE;
  return refusesUsual && largest ? largest : undefined;
}

function declaredPosition(declared: DeclaredPaging, list: List): Position | undefined {
  const { kind, positionParameter, next, lastRow } = declared;
  if (kind === 'none') return undefined;
  if (kind === 'link') return next && { paging: { strategy: 'link', next } };
  if (kind === 'cursor') {
    const isComplete = positionParameter !== undefined && (next ?? lastRow);
    return isComplete ? { paging: { strategy: 'cursor', positionParameter, next, lastRow } } : undefined;
  }
  const parameter = list.query.find(({ name }) => name === positionParameter);
  if (!parameter) return undefined;
  if (kind === 'page') return { paging: byPage(parameter, list).paging };
  if (kind === 'offset' || parameter === list.pagingParameters.offset) return byOffset(parameter);
  if (parameter === list.pagingParameters.page) return { paging: byPage(parameter, list).paging };
  // With a step, Fern adds the rows of a page to the position. Without one it adds 1.
  return declared.sizeParameter ? byOffset(parameter) : byPage(parameter, list);
}

function inferPosition(list: List): Position | undefined {
  const { offset, page, cursors } = list.pagingParameters;
  const link = byLink(list);
  const counted = (page && !offset ? byPage(page, list) : undefined) ?? (offset && byOffset(offset));
  // A cursor that another parameter must switch on is the server's second way to page.
  const usable = cursors.filter(({ description }) => !counted || !/requires `?\w+`? to be set/i.test(description));
  const cursor = byCursor([...usable, ...namedByResponse(list)], list);
  if (cursor) return cursor;
  const hasToken = usable.some((each) => each !== offset && each !== page && isSurelyCursor(each));
  // OData lets a service refuse `$skip`, but not its next links.
  const isOptional = offset?.name === '$skip' && link?.paging.next !== undefined;
  if (link && (!counted || counted.doubt || hasToken || isOptional)) return link;
  return counted ?? byLastRow(cursors, list);
}

function byOffset(parameter: Parameter): Position {
  const first = firstNumberOf(parameter);
  const paging: Paging = { strategy: first === 1 ? 'start' : 'offset', positionParameter: parameter.name };
  const isPlain = /offset|skip/i.test(`${parameter.name} ${parameter.description}`);
  if (first !== undefined || isPlain) return { paging };
  return unsureCounting(paging, 'counts rows from 0');
}

function byPage(parameter: Parameter, { fields, itemsPath }: List): Position {
  const echoes = withRole(fields, itemsPath, 'position').filter((field) => /page|number/i.test(nameOf(field)));
  const inExample = echoes.map(({ value }) => value).find((value) => value === 0 || value === 1);
  const firstPage = firstNumberOf(parameter) ?? inExample;
  const paging: Paging = { strategy: 'page', positionParameter: parameter.name, firstPage };
  if (firstPage !== undefined) return { paging };
  return unsureCounting(paging, 'counts from 1');
}

function unsureCounting(paging: Paging, assumption: string): Position {
  const name = paging.positionParameter;
  const doubt = `the document does not say whether "${name}" ${assumption}, as assumed`;
  return { paging, doubt, openParameter: name, isToken: false };
}

function byLink({ fields, itemsPath, pagingParameters }: List): Position | undefined {
  const links = withRole(fields, itemsPath, 'nextLink').filter((field) => isDeclaredLink(field));
  // A whole URL is safer than a path, whose base is the server's secret.
  const link = links.find((field) => !/path$/i.test(nameOf(field))) ?? links[0];
  if (link) return { paging: { strategy: 'link', next: link.place } };
  const hasHeader = fields.some(({ place }) => 'header' in place && place.header.toLowerCase() === 'link');
  const isDescribed = pagingParameters.cursors.some(({ description }) =>
    /\blink`? (response )?header/i.test(description),
  );
  return hasHeader || isDescribed ? { paging: { strategy: 'link' } } : undefined;
}

function isDeclaredLink(field: Field): boolean {
  return !/^load/i.test(nameOf(field)) || field.value !== undefined || field.isUrl === true;
}

function byCursor(parameters: PagingParameters['cursors'], list: List): Position | undefined {
  for (const parameter of parameters) {
    const match = cursorFieldFor(parameter, list);
    if (!match) continue;
    const cursorAlone = /(cannot|must not|should not) be (combined|used) with (any )?other/i.test(
      parameter.description,
    );
    const paging: Paging = { strategy: 'cursor', positionParameter: parameter.name, next: match.place, cursorAlone };
    return { paging, doubt: match.doubt, openParameter: parameter.name, isToken: true };
  }
  return undefined;
}

function byLastRow(parameters: PagingParameters['cursors'], list: List): Position | undefined {
  for (const parameter of parameters) {
    const attribute = lastRowAttributeFor(parameter, list);
    if (attribute === undefined) continue;
    const paging: Paging = { strategy: 'cursor', positionParameter: parameter.name, lastRow: [attribute] };
    const doubt = `"${parameter.name}" is taken for a cursor that takes the last row's "${attribute}"`;
    return { paging, doubt: isSurelyCursor(parameter) ? undefined : doubt };
  }
  return undefined;
}

/** For a list with no known way to its next page. Where more rows may exist, a walk must not end in silence. */
function withoutPosition(list: List, figures: Paging): Position | undefined {
  const { fields, itemsPath, pagingParameters, declared } = list;
  const cursor = pagingParameters.cursors.find(isSurelyCursor);
  const [pointer] = withRole(fields, itemsPath, 'nextCursor');
  const reasons = [
    cursor && `nothing in the response is known to hold the next "${cursor.name}"`,
    pointer && `no parameter is known to take "${nameOf(pointer)}"`,
    pagingParameters.size && `"${pagingParameters.size.name}" bounds the list, and no parameter is known to go on`,
    (figures.endFlag ?? figures.totalPages) &&
      'the response may say that there is more, and no parameter is known to go on',
    declared && declared.kind !== 'none' && 'its pagination extension could not be followed',
  ];
  const reason = reasons.find(Boolean);
  // The list comes whole. Its total is still read, so that a walk warns if rows are missing.
  if (!reason) return figures.total && { paging: { strategy: 'link' } };

  const open = { openParameter: cursor?.name, isToken: true };
  if (figures.endFlag ?? figures.total) {
    const doubt = `${reason}. A walk reads one page, and throws or warns if the response says that there is more`;
    return { paging: { strategy: 'link' }, doubt, ...open };
  }
  // A server that ignores the offset gives the same page twice, which core reports.
  return {
    paging: { strategy: 'offset' },
    doubt: `${reason}. A walk tries "offset", and throws if that is ignored`,
    ...open,
  };
}

function figuresOf({ fields, itemsPath }: List): Paging {
  const find = (...roles: Parameters<typeof withRole>[2][]): Field[] =>
    withRole(fields, itemsPath, ...roles).filter((field) => field.type !== 'string' || 'header' in field.place);
  const countsPage = ({ description = '' }: Field): boolean =>
    /(in|on|of) (this|the current) (page|response|batch|chunk)/i.test(description) &&
    !/across|all pages/i.test(description);
  // Beside links to both neighbours, a `count` is the total.
  const hasNeighbours = ['next', 'previous'].every((name) => fields.some((field) => nameOf(field) === name));
  const isTotal = (field: Field): boolean =>
    hasNeighbours || /\btotal\b|\ball\b|matching/i.test(field.description ?? '');
  const described = fields.filter(({ type, description = '' }) => type === 'number' && SAYS_TOTAL.test(description));
  const totals = [...find('total'), ...find('count').filter(isTotal), ...described];
  const [endFlag] = (['hasMore', 'isLast', 'remaining'] as const).flatMap((meaning) =>
    find(meaning).map(({ place }): EndFlag => ({ place, meaning })),
  );
  return {
    total: totals.find((field) => !countsPage(field))?.place,
    totalPages: find('totalPages')[0]?.place,
    endFlag,
    misleading: totals.some((field) => nameOf(field) === 'total' && countsPage(field)) ? ['total'] : undefined,
  };
}
