import { undiciFetch } from '../undici-fetch.ts';
import type { Contender } from './contender.ts';
import { connect as connectWith } from './restchain.ts';

export function connect(origin: string): Contender {
  return connectWith(origin, undiciFetch);
}
