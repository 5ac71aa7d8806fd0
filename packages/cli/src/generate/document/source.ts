import { readFile, realpath } from 'node:fs/promises';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { CORE_SCHEMA, load, mergeTag, YAMLException } from 'js-yaml';
import { parseUrl } from '../../support/data.ts';
import { decode, download, shown } from '../../support/download.ts';
import { Failure, reasonOf, UsageError } from '../../support/failure.ts';

/** Where a document lies, and how the files beside it are read. */
export interface Source {
  /** The document's name in messages. */
  readonly label: string;
  /** What its relative references are resolved against. */
  readonly url: URL;
  readonly data: unknown;
  /** Reads a file that a `$ref` names. It rejects for one outside the document's folder. */
  readPart(url: URL): Promise<unknown>;
}

const OUTSIDE = "it lies outside the document's folder";

export function openSource(location: string): Promise<Source> {
  return /^https?:\/\//i.test(location) ? openUrl(location) : openFile(location);
}

async function openFile(location: string): Promise<Source> {
  let bytes: Uint8Array;
  try {
    bytes = await readFile(location);
  } catch (error) {
    throw new Failure(`${whyUnreadable(location, error)} Give the path of an OpenAPI file, or its http(s) URL.`);
  }
  // A pipe has no real path.
  const file = await realpath(location).catch(() => resolve(location));
  return {
    label: location,
    url: pathToFileURL(file),
    data: parse(bytes, location),
    async readPart(url: URL): Promise<unknown> {
      const isInside = (path: string): boolean => liesWithin(dirname(file), path);
      if (url.protocol !== 'file:' || url.host !== '' || !isInside(fileURLToPath(url))) throw new Error(OUTSIDE);
      const real = await realpath(url).catch(() => Promise.reject(new Error('there is no such file')));
      if (!isInside(real)) throw new Error(OUTSIDE);
      return parse(await readFile(real), 'the file');
    },
  };
}

function liesWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

function whyUnreadable(location: string, error: unknown): string {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT') return `There is no file ${location}.`;
  return code === 'EISDIR' ? `${location} is a folder.` : `Could not read ${location}: ${reasonOf(error)}.`;
}

async function openUrl(location: string): Promise<Source> {
  const start = parseUrl(location);
  if (!start) throw new UsageError('The URL of the document is not valid. Write it as https://host/openapi.json.');
  if (start.username || start.password) {
    throw new UsageError('The URL of the document has a login. Download the document, and give its file.');
  }
  const headers = { accept: 'application/json, application/yaml;q=0.9, */*;q=0.5' };
  const { url, status, bytes } = await download(start, headers, () => {});
  if (status >= 300) {
    const remedy =
      status === 401 || status === 403 ? 'Download it with your credentials, and give its file' : 'Check the URL';
    throw new Failure(`${shown(start)} answered ${status}, and gave no document. ${remedy}.`);
  }
  const folder = new URL('.', url);
  const refuseOutside = ({ origin, pathname }: URL): void => {
    // A server may decode a slash before it resolves the dots.
    const isInside =
      origin === folder.origin && pathname.startsWith(folder.pathname) && !/\.\.%(2f|5c)/i.test(pathname);
    if (!isInside) throw new Error(OUTSIDE);
  };
  return {
    label: shown(start),
    url,
    data: parse(bytes, shown(start)),
    async readPart(partUrl: URL): Promise<unknown> {
      const part = await download(partUrl, headers, refuseOutside);
      if (part.status >= 300) throw new Error(`the server answered ${part.status}`);
      return parse(part.bytes, 'the file');
    },
  };
}

function parse(bytes: Uint8Array, label: string): unknown {
  if ((bytes[0] === 0x1f && bytes[1] === 0x8b) || (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3)) {
    throw new Failure(`${label} is compressed. Unpack it, and give the JSON or YAML file.`);
  }
  const text = decode(bytes);
  if (text.trim() === '') throw new Failure(`${label} is empty. Give an OpenAPI document in JSON or YAML.`);
  if (/^\s*</.test(text)) {
    throw new Failure(`${label} is HTML or XML. Give the JSON or YAML document itself, often at /openapi.json.`);
  }
  let jsonError: unknown;
  try {
    return JSON.parse(text);
  } catch (error) {
    jsonError = error;
  }
  try {
    return load(text, { schema: CORE_SCHEMA.withTags(mergeTag), json: true, maxTotalMergeKeys: 1_000_000 });
  } catch (error) {
    if (/^\s*[{[]/.test(text) || label.endsWith('.json'))
      throw new Failure(`${label} is not valid JSON: ${reasonOf(jsonError)}. Correct it there.`);
    throw new Failure(`${label} is not valid YAML: ${yamlProblem(error)}. Correct it there.`);
  }
}

function yamlProblem(error: unknown): string {
  return error instanceof YAMLException && error.mark
    ? `${error.reason} in line ${error.mark.line + 1}`
    : reasonOf(error);
}
