import { JSONPathEnvironment, type JSONPathQuery, type JSONValue } from 'json-p3';
import { ConfigurationError } from '../support/errors.ts';

// The data is a copy, which has shown that it holds no circle.
const environment = /* @__PURE__ */ new JSONPathEnvironment({ maxRecursionDepth: Infinity });

/** The library refuses a number such as `0.5`, and takes `5e-1`. */
function withoutLeadingZeros(path: string): string {
  return path.replace(/(["'])(?:\\.|(?!\1)[^\\])*\1|(?<![\w.])0\.\d+(?:e[+-]?\d+)?/gi, (text, quote) => {
    if (quote) return text;
    return Number(text) === 0 ? '0' : Number(text).toExponential();
  });
}

function compilePath(path: string): JSONPathQuery {
  try {
    return environment.compile(withoutLeadingZeros(path));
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
