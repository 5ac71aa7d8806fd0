import type { AnyModel, Client } from '@restchain/core';
import { demand, UnmatchedRequestError } from './errors.ts';
import { createFake, type Fake } from './fake/fake.ts';
import type { FakeModel, FakeOptions, FakeRow } from './fake/options.ts';
import { serveFake } from './fake/server.ts';
import type { Handler } from './handler.ts';
import { clients, install } from './installation.ts';
import { type RecordedRequest, recordRequest } from './request.ts';
import { createRoute, type Route } from './route.ts';
import { unlessAborted } from './waiting.ts';

declare global {
  /** As in `lib.esnext.disposable`, for projects that do not load it. */
  interface SymbolConstructor {
    readonly dispose: unique symbol;
  }
}

/** Stands in for the servers of one client. */
export interface Stub {
  /** Every request so far, those that nothing matched too. Each retry is one. */
  readonly requests: readonly RecordedRequest[];
  /** Fakes a model's server, which starts with copies of `rows` and remembers writes. */
  model(Model: AnyModel, rows?: readonly object[], options?: FakeOptions): FakeModel;
  /** Stubs one method and URL template. Later stubs win. */
  on(method: string, template: string | URL): Route;
  /** Gives the client back the `fetch` that it had. */
  restore(): void;
  /** The same as `restore`, for `using`. */
  [Symbol.dispose](): void;
}

/** Replaces the client's `fetch` until `restore()`. A second stub of the same client hides the first meanwhile. */
export function stubApi(client: Client): Stub {
  const requests: RecordedRequest[] = [];
  const handlers: Handler[] = [];
  const fakes: Fake[] = [];
  let restored = false;

  const answer = async (sent: Request): Promise<Response> => {
    const request = await recordRequest(sent);
    requests.push(request);
    for (const handler of [...handlers]) {
      const response = await handler.answer(request, sent.signal);
      if (response) return response;
    }
    const stubs = handlers.map((handler) => handler.describe());
    throw new UnmatchedRequestError(request, stubs);
  };
  const uninstall = install(client, (sent) => unlessAborted(sent.signal, () => answer(sent)));
  const add = (handler: Handler): void => {
    demand(!restored, 'This stub was restored, so it gets no more requests. Call stubApi again.');
    handlers.unshift(handler);
  };
  const restore = (): void => {
    restored = true;
    uninstall();
  };

  const stub: Stub = {
    requests,
    model(Model: AnyModel, rows: readonly object[] = [], options: FakeOptions = {}): FakeModel {
      const fake = createFake(Model, rows, options, fakes);
      demand(
        fake.model.isOf(client),
        'This model belongs to another client, so its requests would not reach this stub. Give stubApi the client that made it.',
      );
      add(serveFake(fake));
      fakes.unshift(fake);
      return {
        get rows(): FakeRow[] {
          return fake.table.snapshot();
        },
      };
    },
    on(method: string, template: string | URL): Route {
      const [route, handler] = createRoute(client, method, template);
      add(handler);
      return route;
    },
    restore,
    [Symbol.dispose]: restore,
  };
  clients.set(stub, client);
  return stub;
}
