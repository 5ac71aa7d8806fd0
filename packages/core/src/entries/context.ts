export { type Started, withOptions, withRequestCache } from '../client/context.ts';
