import { json, status } from './server.ts';

/** A paginated list with any of the habits that real servers have. */
export function list(rows, habits: any = {}) {
  const {
    strategy = 'offset',
    firstPage = 1,
    cap = Infinity,
    laterCap = cap,
    after = Infinity,
    fixedSize,
    total = 'right',
    echo = 'honest',
    past = 'empty',
  } = habits;
  let served = 0;
  return ({ query, path }) => {
    const asked = Number(query.limit ?? 25);
    const size = fixedSize ?? Math.min(asked, served++ < after ? cap : laterCap);
    const first = { page: firstPage, start: 1 }[strategy] ?? 0;
    let position = Number(query[strategy] ?? first);
    let skip = (position - first) * (strategy === 'page' ? size : 1);
    if (skip > 0 && skip >= rows.length) {
      if (past === '404') return status(404);
      if (past === 'restart') [skip, position] = [0, first];
    }
    const items = rows.slice(skip, skip + size);
    const body: any = { items };
    if (total === 'pages') body.pages = Math.ceil(rows.length / size);
    else if (total !== 'none') body.total = { right: rows.length, high: rows.length + 37, zero: 0 }[total];
    if (echo !== 'none') body.limit = { honest: size, counted: items.length, asked }[echo];
    if (['link', 'cursor'].includes(strategy)) {
      const next = skip + size;
      if (next < rows.length) body.next = strategy === 'link' ? `${path}?link=${next}&limit=${asked}` : next;
    } else if (echo !== 'none') {
      body[strategy] = position;
    }
    return json(body);
  };
}
