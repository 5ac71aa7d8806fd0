export {
  describeModel,
  type EndpointMatch,
  type ModelDescription,
  type RelationDescription,
  replaceFetch,
  rootUrls,
  templateMatcher,
  watchTranslations,
} from '../client/describe.ts';
export { meetsFilter } from '../conditions/evaluate.ts';
export { isReadRequest } from '../http/layers.ts';
export type { Paging } from '../pagination/settings.ts';
export type { Translation } from '../request/translate.ts';
export { parseJson, stringifyJson } from '../support/json.ts';
export { redact as redactUrl } from '../support/redact.ts';
