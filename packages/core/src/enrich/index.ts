export { enrich, enriched } from './enrich.ts';
export { type LookupOptions, lookup } from './lookup.ts';
export { type BulkStore, type Lookup, type LookupStoreOptions, lookupStore } from './lookup-store.ts';
export type { EnrichRule } from './rule.ts';
