export { UnmatchedRequestError } from './errors.ts';
export type { FakeModel, FakeOptions, FakePage, FakeRow } from './fake/options.ts';
export type { Responder, RoutedRequest, StubReply } from './reply.ts';
export type { RecordedRequest } from './request.ts';
export type { Route } from './route.ts';
export { type Stub, stubApi } from './stub.ts';
