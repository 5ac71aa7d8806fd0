import { author, book, LIST_ROWS, SLOW_LIST, STREAM } from '../books.ts';
import { DIALECTS } from './dialects.ts';

export interface Answer {
  readonly mediaType: string;
  readonly body: Buffer;
  /** In milliseconds. */
  readonly delay?: number;
}

/** The bodies that are asked for again and again, so that making them takes no core from the client. */
const made = new Map<string, Answer>();

/**
 * - `/<dialect>/books` and `/<dialect>/books/<id>`
 * - `/slow/books`, in pages by offset
 * - `/rows/<total>/books`, in pages by offset or page, and `/cursor/<total>/books`
 * - `/authors?id[]=…`
 * - `/slow-offset/books`, `/slow-cursor/books` and `/slow-authors`: the same after a delay
 */
export function answerTo({ origin, pathname, search, searchParams }: URL): Answer | undefined {
  const [, first = '', second, id] = pathname.split('/');
  const dialect = DIALECTS[first];
  if (dialect && id) return json(dialect.one(book(Number(id))), dialect.mediaType);
  if (dialect) return once(pathname, () => json(dialect.list(rows(0, LIST_ROWS, book)), dialect.mediaType));

  const limit = Number(searchParams.get('limit') ?? 100);
  const page = Number(searchParams.get('page') ?? 1);
  const offset = Number(searchParams.get('offset') ?? searchParams.get('cursor') ?? (page - 1) * limit);
  const pageOf = (total: number, row: (position: number) => unknown): Answer =>
    json({ items: rows(offset, Math.min(offset + limit, total), row), total, limit });
  const delayed = (path: string): Answer =>
    once(pathname + search, () => ({ ...(answerTo(new URL(path + search, origin)) as Answer), delay: STREAM.delay }));
  switch (first) {
    case 'slow-offset':
      return delayed(`/rows/${STREAM.rows}/books`);
    case 'slow-cursor':
      return delayed(`/cursor/${STREAM.rows}/books`);
    case 'slow-authors':
      return delayed('/authors');
    case 'slow':
      return once(pathname + search, () => ({ ...pageOf(SLOW_LIST.rows, book), delay: SLOW_LIST.delay }));
    case 'rows':
      return pageOf(Number(second), book);
    case 'cursor': {
      const end = Math.min(offset + limit, Number(second));
      // As long as the tokens of real servers, since a walk may remember them.
      const next = end < Number(second) ? String(end).padStart(40, '0') : null;
      return json({ items: rows(offset, end, book), next });
    }
    case 'authors': {
      const ids = searchParams.getAll('id[]');
      return pageOf(ids.length, (position) => author(Number(ids[position - 1])));
    }
    default:
      return undefined;
  }
}

/** The rows after the first `offset`, up to `end`. Positions count from 1. */
function rows<T>(offset: number, end: number, row: (position: number) => T): T[] {
  return Array.from({ length: end - offset }, (_, index) => row(offset + index + 1));
}

function json(data: unknown, mediaType = 'application/json'): Answer {
  return { mediaType, body: Buffer.from(JSON.stringify(data)) };
}

function once(key: string, make: () => Answer): Answer {
  const answer = made.get(key) ?? make();
  made.set(key, answer);
  return answer;
}
