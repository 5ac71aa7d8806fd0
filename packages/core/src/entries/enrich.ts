export { enrich, enriched } from '../enrich/enrich.ts';
export { type LookupOptions, lookup } from '../enrich/lookup.ts';
export { type BulkStore, type Lookup, type LookupStoreOptions, lookupStore } from '../enrich/lookup-store.ts';
export type { EnrichRule } from '../enrich/rule.ts';
