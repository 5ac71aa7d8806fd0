import { redactUrl } from '@restchain/core/tooling';
import { unretried } from '../errors.ts';
import type { Handler } from '../handler.ts';
import type { RecordedRequest } from '../request.ts';
import { respond } from '../response.ts';
import { type Fake, placesOf } from './fake.ts';
import { attributesIn } from './incoming.ts';
import { type Location, locate, onlyValidates, rowsAt, scopeAttributes } from './location.ts';
import { cutPage, wholePage } from './page.ts';
import { Refusal } from './refusal.ts';
import { renderList, renderRecord, renderRefusal } from './render.ts';
import { select } from './selection.ts';

export function serveFake(fake: Fake): Handler {
  return {
    describe: () => `the fake of ${redactUrl(placesOf(fake.definition))}`,
    async answer(request: RecordedRequest): Promise<Response | undefined> {
      try {
        return serve(fake, request);
      } catch (error) {
        if (error instanceof Refusal) return renderRefusal(fake, error);
        throw unretried(error, request);
      }
    },
  };
}

function serve(fake: Fake, request: RecordedRequest): Response | undefined {
  const url = new URL(request.url);
  if (request.body !== undefined && onlyValidates(fake, url)) return respond(200, {});
  const location = locate(fake, url);
  if (!location) return undefined;
  if (location.orphaned) throw new Refusal(404, 'Not found');
  // An endpoint may be read with another method, as a search by POST is.
  const reads = request.body === undefined && request.method === location.options.method?.toUpperCase();
  const method = reads || request.method === 'HEAD' ? 'GET' : request.method;
  if (method === 'POST' && location.kind !== 'member') return create(fake, location, request, url);
  return (location.kind === 'list' ? serveList : serveRecord)(fake, location, method, request, url);
}

function create(fake: Fake, location: Location, request: RecordedRequest, url: URL): Response {
  const entry = fake.table.insert({ ...attributesIn(fake, request, {}), ...scopeAttributes(fake, location) });
  if (!entry) throw new Refusal(409, `The ${fake.model.primaryKey} is taken`);
  return renderRecord(fake, entry.row, url, 201);
}

function serveList(fake: Fake, location: Location, method: string, _: RecordedRequest, url: URL): Response | undefined {
  if (method !== 'GET' && method !== 'DELETE') return undefined;
  const selection = select(fake, location, url, rowsAt(fake, location));
  if (method === 'GET') return renderList(fake, cutPage(fake, selection, url), url);
  const response = renderList(fake, wholePage(selection.entries), url);
  for (const entry of selection.entries) fake.table.remove(entry);
  return response;
}

function serveRecord(
  fake: Fake,
  location: Location,
  method: string,
  request: RecordedRequest,
  url: URL,
): Response | undefined {
  const { table, definition } = fake;
  const updateMethod = definition.updateMethod?.toUpperCase() ?? 'PUT';
  if (!['GET', 'DELETE', 'PUT', 'PATCH', updateMethod].includes(method)) return undefined;
  const [entry] = select(fake, location, url, rowsAt(fake, location)).entries;
  if (!entry) throw new Refusal(404, 'Not found');
  if (method === 'GET') return renderRecord(fake, entry.row, url, 200);
  if (method === 'DELETE') {
    const response = renderRecord(fake, entry.row, url, 200);
    table.remove(entry);
    return response;
  }
  const merges = method === 'PATCH' || (method === updateMethod && definition.sendChangesOnly);
  const row = { ...attributesIn(fake, request, merges ? entry.row : {}), ...scopeAttributes(fake, location) };
  return renderRecord(fake, table.replace(entry, row).row, url, 200);
}
