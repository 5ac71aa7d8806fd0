import { dropConnection, json, jsonText, noContent } from './server.ts';

/** A row as the JSON text of each member, so that a change of a single byte shows. */
export type SpelledRow = Record<string, string>;

export const spell = (row: SpelledRow) =>
  `{${Object.entries(row).map(([key, text]) => `${JSON.stringify(key)}:${text}`)}}`;

export function spelledMembers(text: string): SpelledRow {
  const { rawJSON } = JSON as any;
  const keepDigits: any = (_key, value, { source }) => (typeof value === 'number' ? rawJSON(source) : value);
  return Object.fromEntries(
    Object.entries(JSON.parse(text, keepDigits)).map(([key, value]) => [key, JSON.stringify(value)]),
  );
}

/** The ways to answer a write. All but a refusal come after it has taken effect. */
const ANSWERS = {
  record: (row) => jsonText(spell(row)),
  partial: (row) => jsonText(spell({ title: row.title, price: row.price })),
  empty: noContent,
  acknowledgement: () => json({ status: 'ok', message: 'Saved' }),
  job: (_row, otherId) => json({ id: otherId, status: 'queued', href: `/books/${otherId}` }, 202),
  refusal: () => json({ errors: { title: ['is taken'] } }, 422),
  lost: () => dropConnection,
};

export type AnswerStyle = keyof typeof ANSWERS;
export const ANSWER_STYLES = Object.keys(ANSWERS) as AnswerStyle[];

/** Books 1 and 2. It stores whatever it is sent, but for the id, and answers writes in its current `style`. */
export function bookStore(makeRow: (id: number) => SpelledRow) {
  const rows = new Map([1, 2].map((id) => [`/books/${id}`, makeRow(id)]));
  const store = { rows, style: 'record' as AnswerStyle, handler };

  function write({ method, path, text }, row: SpelledRow) {
    if (method === 'DELETE') rows.delete(path);
    else rows.set(path, { ...(method === 'PATCH' && row), ...spelledMembers(text), id: row.id });
  }

  function handler(call, res) {
    if (call.path === '/books') return jsonText(`[${[...rows.values()].map(spell)}]`);
    const row = rows.get(call.path);
    if (!row) return json({ message: 'No such book' }, 404);
    if (call.method === 'GET') return jsonText(spell(row));
    if (store.style !== 'refusal') write(call, row);
    const answer = ANSWERS[store.style](rows.get(call.path) ?? row, 3 - Number(row.id));
    return typeof answer === 'function' ? answer(call, res) : answer;
  }
  return store;
}
