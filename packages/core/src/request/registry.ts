import type { Endpoint } from '../endpoints/best-match.ts';
import { type Roots, urlsOf } from '../endpoints/template.ts';
import type { Row } from '../support/objects.ts';

export interface Route {
  readonly endpoint: Endpoint;
  readonly pathParams: Row;
}

/** An origin that the client's settings name. */
export interface Named {
  /** The URL that names it, with its user name if it has one. */
  readonly url: URL;
  /** False if only `trustedOrigins` names it. */
  readonly own: boolean;
}

/** The endpoint that `url` fits. Of several, the most literal: `books/new` before `books/:id`. */
export function routeOf(endpoints: Iterable<Endpoint>, url: URL): Route | undefined {
  let best: Route | undefined;
  for (const endpoint of endpoints) {
    if (best && best.endpoint.template.names.length <= endpoint.template.names.length) continue;
    const pathParams = endpoint.template.match(url);
    if (pathParams) best = { endpoint, pathParams };
  }
  return best;
}

/** The endpoints of a client's models: which class a link belongs to, and which origins are trusted. */
export class Registry<Model> {
  readonly #roots: Roots;
  readonly #trusted: readonly URL[];
  /** By template, so that models that are defined again and again take no more room. */
  readonly #byTemplate = new Map<string, Endpoint>();
  readonly #models = new Map<Endpoint, Model>();

  constructor(roots: Roots, trusted: readonly URL[]) {
    this.#roots = roots;
    this.#trusted = trusted;
  }

  /** The first model to declare a template keeps it, unless a later one is `preferred`. */
  add(model: Model, endpoints: readonly Endpoint[], preferred: boolean): void {
    for (const endpoint of endpoints) {
      const key = endpoint.template.outline;
      const earlier = this.#byTemplate.get(key);
      if (earlier && !preferred) continue;
      if (earlier) this.#models.delete(earlier);
      this.#byTemplate.set(key, endpoint);
      this.#models.set(endpoint, model);
    }
  }

  find(url: URL): (Route & { readonly model: Model }) | undefined {
    const route = routeOf(this.#models.keys(), url);
    return route && { ...route, model: this.#models.get(route.endpoint) as Model };
  }

  named(origin: string): Named | undefined {
    for (const named of this.#all()) if (named.url.origin === origin) return named;
    return undefined;
  }

  /** What a relative link is resolved against when it came in no response. */
  get base(): string | undefined {
    for (const { url } of this.#all()) return url.href;
    return undefined;
  }

  *#all(): Generator<Named> {
    for (const url of urlsOf(this.#roots)) yield { url, own: true };
    for (const { template } of this.#models.keys()) {
      const { url } = template;
      if (url) yield { url, own: true };
    }
    for (const url of this.#trusted) yield { url, own: false };
  }
}
