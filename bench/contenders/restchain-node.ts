import { nodeFetch } from '@restchain/core/node';
import type { Contender } from './contender.ts';
import { connect as connectWith } from './restchain.ts';

export function connect(origin: string): Contender {
  return connectWith(origin, nodeFetch);
}
