export { pageEntriesInfo } from './entries-info.ts';
export type { PageLabels } from './labels.ts';
export { linkHeader } from './link-header.ts';
export {
  linkToNextPage,
  linkToPreviousPage,
  pathToNextPage,
  pathToPrevPage,
  relNextPrevLinkTags,
} from './neighbours.ts';
export type { PaginationOptions } from './options.ts';
export { type PageScope, type PageSource, pageScope } from './page-scope.ts';
export { type PageItem, paginate } from './paginate.ts';
export { type PaginateArrayOptions, type PaginatedArray, paginateArray } from './paginate-array.ts';
export { renderPagination } from './render.ts';
