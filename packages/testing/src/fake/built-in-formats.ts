import { type Format, plainJson, presets } from '@restchain/core';
import type { Fake } from './fake.ts';

/** Whether the model's format has this member from Restchain itself, so that the fake knows what it does. */
export function isBuiltIn({ model }: Fake, member: keyof Format): boolean {
  const formats = [plainJson, ...Object.values(presets).map(({ format }) => format)];
  return formats.some((format) => format?.[member] === model.format[member]);
}
