// Query strings as servers read them.

/** Each `name=value` as it is spelled. */
export function pairsOf(search: string): string[] {
  return search.replace(/^\?/, '').split('&').filter(Boolean);
}

export function nameOfPair(pair: string): string {
  return ([...new URLSearchParams(pair).keys()][0] ?? '').replace(/\[\d*]$/, '');
}

/** The same for each way to write an array, since a server may spell it otherwise than it was asked. */
export function valuesByName(search: string): Map<string, string> {
  const values = new Map<string, string>();
  for (const pair of pairsOf(search)) {
    const name = nameOfPair(pair);
    const [value = ''] = new URLSearchParams(pair).values();
    values.set(name, values.has(name) ? `${values.get(name)},${value}` : value);
  }
  return values;
}

/** Whether some server would let one parameter replace the other, as `a[b]` replaces `a`. */
export function overlaps(name: string, other: string): boolean {
  const [a, b] = [pathOf(name), pathOf(other)];
  return a.every((key, at) => key === (b[at] ?? key));
}

/** ASP.NET ignores case, qs and Rack read `[a]` as `a`, and PHP trims a name and reads `a.b` and `a b` as `a_b`. */
function pathOf(name: string): string[] {
  const keys = name.toLowerCase().split(/[[\]]/);
  return keys.map((key) => key.trim().replace(/[. ]/g, '_')).filter(Boolean);
}
