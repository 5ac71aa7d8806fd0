import type { AnyModel, Client } from '@restchain/core';
import type { Translation } from '@restchain/core/tooling';
import { UnmatchedRequestError } from './errors.ts';
import { recordTranslations } from './fake/dialects/translations.ts';
import { createFake, type Fake } from './fake/fake.ts';
import type { FakeModel, FakeOptions, FakeRow } from './fake/options.ts';
import { createFakeHandler } from './fake/server.ts';
import { copyRows } from './fake/store/table.ts';
import type { Handler } from './handler.ts';
import { installFetch } from './installation.ts';
import { type RecordedRequest, recordRequest } from './request.ts';
import { createRoute, type Route } from './route.ts';
import { ensure } from './support/checks.ts';
import { runUntilAborted } from './support/waiting.ts';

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

const clientsByStub = new WeakMap<object, Client>();

/** The client of a stub, or `undefined` for anything that `stubApi` did not give. */
export function findStubbedClient(stub: unknown): Client | undefined {
  return clientsByStub.get(stub as object);
}

/** Replaces the client's `fetch` until `restore()`. A second stub of the same client hides the first meanwhile. */
export function stubApi(client: Client): Stub {
  const requests: RecordedRequest[] = [];
  /** Latest first, as are the fakes. */
  const handlers: Handler[] = [];
  const fakes: Fake[] = [];
  const translations = new Map<string, Translation>();
  let isRestored = false;

  const answer = async (sent: Request): Promise<Response> => {
    const request = await recordRequest(sent);
    requests.push(request);
    // A copy, since a test may add a stub while a request waits.
    for (const handler of [...handlers]) {
      const response = await handler.answer(request, sent.signal);
      if (response) return response;
    }
    for (const handler of handlers) {
      const response = handler.answerUnclaimed?.(request);
      if (response) return response;
    }
    const stubs = handlers.map((handler) => handler.describe());
    throw new UnmatchedRequestError(request, stubs);
  };
  const uninstall = installFetch(client, (sent) => runUntilAborted(sent.signal, () => answer(sent)));
  const stopRecording = recordTranslations(client, translations);
  const addHandler = (handler: Handler): void => {
    ensure(!isRestored, 'This stub was restored, so it gets no more requests. Call stubApi again.');
    handlers.unshift(handler);
  };
  const restore = (): void => {
    isRestored = true;
    uninstall();
    stopRecording();
  };

  const stub: Stub = {
    requests,
    model(Model: AnyModel, rows: readonly object[] = [], options: FakeOptions = {}): FakeModel {
      const fake = createFake(Model, rows, options, { allFakes: fakes, translations });
      ensure(
        fake.model.isOf(client),
        'This model belongs to another client, so its requests would not reach this stub. Give stubApi the client that made it.',
      );
      addHandler(createFakeHandler(fake));
      fakes.unshift(fake);
      return {
        get rows(): FakeRow[] {
          return copyRows(fake.table.storedRows);
        },
      };
    },
    on(method: string, template: string | URL): Route {
      const { route, handler } = createRoute(client, method, template);
      addHandler(handler);
      return route;
    },
    restore,
    [Symbol.dispose]: restore,
  };
  clientsByStub.set(stub, client);
  return stub;
}
