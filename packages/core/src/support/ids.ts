/** A server may give `"7"` for `7`. */
export function sameId(a: unknown, b: unknown): boolean {
  return a === b || String(a ?? '') === String(b ?? '');
}

/** Keys of different kinds, such as `me` and `7`, may name one record. Different keys of one kind rarely do. */
export function kindOfId(id: unknown): 'integer' | 'uuid' | 'text' {
  const text = String(id);
  if (/^-?\d+$/.test(text)) return 'integer';
  return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) ? 'uuid' : 'text';
}

/** Whether two keys are both integers or both UUIDs, and differ. */
export function areProvablyDifferent(a: unknown, b: unknown): boolean {
  const kind = kindOfId(a);
  if (kind === 'text' || kind !== kindOfId(b)) return false;
  if (kind === 'integer') return BigInt(String(a)) !== BigInt(String(b));
  return String(a).toLowerCase() !== String(b).toLowerCase();
}
