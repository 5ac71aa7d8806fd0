import { shop } from './server.ts';

/** Timers may fire this many milliseconds before the clock says so. */
export const SLACK = 15;

export const byId = ({ path }) => ({ id: Number(path.split('/').at(-1)) });

/** A shop whose `began` tells when each request was handed to `fetch`, in milliseconds since the shop was made. */
export async function timedShop(handler, settings = {}) {
  const began: number[] = [];
  const timed = (request) => {
    began.push(performance.now() - start);
    return fetch(request);
  };
  const made = await shop(handler, {}, { fetch: timed, ...settings });
  const start = performance.now();
  return { ...made, began };
}
