import * as fc from 'fast-check';

/** Short texts that are put together from `pieces`. */
export const textOf = (...pieces) => fc.string({ unit: fc.constantFrom(...pieces), maxLength: 14 });

/** What `work` gives, or what it throws. */
export function outcomeOf(work) {
  try {
    return { failed: false, value: work() };
  } catch (error) {
    return { failed: true, error };
  }
}
