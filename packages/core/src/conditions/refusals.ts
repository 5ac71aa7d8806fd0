import { check } from '../support/check.ts';
import { EndpointError } from '../support/errors.ts';
import { isPlain, type Row } from '../support/objects.ts';
import { describeFilter, type Filter } from './filter.ts';

export function checkedParameters(parameters: unknown): Row {
  check('What a dialect gives', parameters, ['an object of parameters', isPlain]);
  return parameters as Row;
}

export function cannotSay(filter: Filter, reason: string): EndpointError {
  return new EndpointError(
    `The condition ${describeFilter(filter)} cannot be said exactly, so nothing was sent: ${reason}`,
  );
}
