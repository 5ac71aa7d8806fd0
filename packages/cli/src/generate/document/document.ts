import { asRow, isRow, parseUrl, type Row, valueAt } from '../../support/data.ts';
import { Failure, reasonOf } from '../../support/failure.ts';
import type { Source } from './source.ts';

/** Bounds a server that answers each reference with another one. */
const MOST_FILES = 5000;

interface Reference {
  readonly node: Row;
  readonly text: string;
  /** The file that it stands in. */
  readonly base: URL;
}

/** An OpenAPI document, with the files that it refers to. */
export class Document {
  readonly root: Row;
  /** The references that were needed and could not be followed, each with the reason. */
  readonly brokenReferences: Map<string, string> = new Map();
  readonly #source: Source;
  readonly #files = new Map<string, Promise<unknown>>();
  readonly #targets = new Map<Row, unknown>();
  readonly #problems = new Map<Row, string>();
  readonly #names = new Map<unknown, string>();
  readonly #visited = new Set<object>();
  readonly #references: Reference[] = [];

  private constructor(source: Source) {
    this.#source = source;
    this.root = checkVersion(source);
  }

  static async load(source: Source): Promise<Document> {
    const document = new Document(source);
    document.#files.set(withoutFragment(source.url).href, Promise.resolve(source.data));
    document.#collect(source.data, source.url);
    // Reading a file adds its references to the list, and the loop goes on to those.
    for (const reference of document.#references) await document.#link(reference);
    return document;
  }

  /** What the `$ref` of a node names. */
  targetOf(node: Row): unknown {
    const problem = this.#problems.get(node);
    if (problem !== undefined) this.brokenReferences.set(String(node.$ref), problem);
    return this.#targets.get(node);
  }

  /** A path item, parameter, body or response, after all its references. */
  resolve(node: unknown): Row {
    const seen = new Set<Row>();
    let current = asRow(node);
    let overrides: Row = {};
    while (typeof current.$ref === 'string' && !seen.has(current)) {
      seen.add(current);
      const { $ref, ...siblings } = current;
      overrides = { ...siblings, ...overrides };
      current = asRow(this.targetOf(current));
    }
    return Object.keys(overrides).length > 0 ? { ...current, ...overrides } : current;
  }

  /** The name under which others refer to a node. */
  nameOf(node: unknown): string | undefined {
    return this.#names.get(node);
  }

  #collect(data: unknown, base: URL): void {
    const pending: [key: string, value: unknown][] = [['', data]];
    for (let entry = pending.pop(); entry; entry = pending.pop()) {
      const [key, value] = entry;
      if (typeof value !== 'object' || value === null) continue;
      if (this.#visited.has(value)) {
        // A YAML alias shares a node as a reference does.
        if (!this.#names.has(value)) this.#names.set(value, key);
        continue;
      }
      this.#visited.add(value);
      if (isRow(value) && typeof value.$ref === 'string')
        this.#references.push({ node: value, text: value.$ref, base });
      for (const child of Object.entries(value).reverse()) pending.push(child);
    }
  }

  async #link({ node, text, base }: Reference): Promise<void> {
    try {
      const url = parseUrl(text, base);
      if (!url) throw new Error('it is no valid reference');
      const steps = pointerSteps(url.hash);
      const target = valueAt(await this.#file(withoutFragment(url)), steps);
      if (target === undefined) throw new Error('nothing is there');
      this.#targets.set(node, target);
      const fileName = url.pathname.replace(/^.*\/|\.\w+$/g, '');
      this.#names.set(target, steps.findLast((step) => !/^(schema|items|\d+)$/.test(step)) ?? fileName);
    } catch (error) {
      this.#problems.set(node, reasonOf(error).replace(/\. .*/, ''));
    }
  }

  #file(url: URL): Promise<unknown> {
    let file = this.#files.get(url.href);
    if (!file) {
      if (this.#files.size >= MOST_FILES) throw new Error(`the document has more than ${MOST_FILES} files`);
      file = this.#source.readPart(url).then((data) => {
        this.#collect(data, url);
        return data;
      });
      this.#files.set(url.href, file);
    }
    return file;
  }
}

function withoutFragment(url: URL): URL {
  return new URL(url.href.replace(/#.*/s, ''));
}

/** The keys of a JSON pointer (RFC 6901). */
function pointerSteps(fragment: string): string[] {
  if (fragment === '') return [];
  // A `%` that begins no escape is meant as it stands.
  const pointer = decodeURIComponent(fragment.replace(/%(?![\da-f]{2})/gi, '%25'));
  const steps = pointer.replace(/^#\/?/, '').split('/');
  return pointer === '#/' ? [] : steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

function checkVersion({ data, label }: Source): Row {
  const root = asRow(data);
  const version = root.openapi ?? root.swagger;
  if (typeof version !== 'string' && typeof version !== 'number') {
    throw new Failure(
      `${label} is no OpenAPI document: it has no "openapi" or "swagger" version. For a live list, use restchain inspect.`,
    );
  }
  if (!/^[23](\.|$)/.test(String(version))) {
    throw new Failure(`${label} has the version ${version}. Convert it to Swagger 2, or OpenAPI 3.0 or 3.1.`);
  }
  return root;
}
