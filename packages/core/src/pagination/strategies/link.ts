import { PaginationError } from '../../support/errors.ts';
import { isObject } from '../../support/objects.ts';
import { linkFor } from '../link-header.ts';
import type { LinkedStrategy } from '../strategy.ts';
import { isEnd } from './cursor.ts';

export const link: LinkedStrategy = {
  key: 'link',
  follow({ pointer, headers, url: responseUrl }, direction) {
    const isLinkObject = isObject(pointer) && ('href' in pointer || Object.keys(pointer).length === 0);
    const inBody = isLinkObject ? pointer.href : pointer;
    const relations = direction === 'next' ? ['next'] : ['prev', 'previous'];
    const url = isEnd(inBody) ? linkFor(headers.get('link') ?? '', relations, responseUrl) : inBody;
    if (url === undefined) return undefined;
    if (typeof url === 'string') return { url };
    throw new PaginationError(
      `The link to the ${direction} page is no URL. Point ${direction}Key at the URL, or use the cursor strategy.`,
    );
  },
};
