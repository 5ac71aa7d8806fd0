export {
  describeModel,
  type EndpointMatch,
  type ModelDescription,
  type RelationDescription,
  replaceFetch,
  rootUrls,
  templateMatcher,
} from '../client/describe.ts';
export type { Paging } from '../pagination/settings.ts';
export { parseJson, stringifyJson } from '../support/json.ts';
export { redact as redactUrl } from '../support/redact.ts';
