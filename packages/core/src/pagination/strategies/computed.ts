import type { ComputedStrategy } from '../strategy.ts';

export const offset: ComputedStrategy = {
  key: 'offset',
  position: (skipped) => skipped,
  offset: (position) => position,
};

export const start: ComputedStrategy = {
  key: 'start',
  position: (skipped) => skipped + 1,
  offset: (position) => position - 1,
};

export const page: ComputedStrategy = {
  key: 'page',
  position: (skipped, limit, firstPage) => Math.floor(skipped / limit) + firstPage,
  offset: (position, limit, firstPage) => (position - firstPage) * limit,
};
