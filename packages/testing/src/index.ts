export { UnmatchedRequestError } from './errors.ts';
export type { FakeModel, FakeOptions, FakePage, FakeRow } from './fake/options.ts';
export type { RecordedRequest } from './request.ts';
export type { Responder, Route, RoutedRequest, StubReply } from './route.ts';
export { type Stub, stubApi } from './stub.ts';
