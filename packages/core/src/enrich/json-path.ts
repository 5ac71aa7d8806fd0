import { JSONPathEnvironment, type JSONPathQuery, type JSONValue } from 'json-p3';
import { ConfigurationError } from '../errors/errors.ts';

// The data is a copy, which has shown that it holds no circle.
const environment = /* @__PURE__ */ new JSONPathEnvironment({ maxRecursionDepth: Infinity });

function compilePath(path: string): JSONPathQuery {
  try {
    return environment.compile(path);
  } catch (cause) {
    throw new ConfigurationError(
      `"${path}" is no JSONPath. Write it as in RFC 9535, such as $.table or $.teams[*].members.`,
      { cause },
    );
  }
}

/** The values at a path. It asks lazily, since the library's other way overflows the stack on a long array. */
export function select(data: unknown, path: string): unknown[] {
  return Array.from(compilePath(path).lazyQuery(data as JSONValue), ({ value }) => value);
}
