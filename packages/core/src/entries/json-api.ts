export { type JsonApiOptions, jsonApi } from '../presets/json-api.ts';
