import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from '../support/fuzz.ts';
import { json, sequence, shop } from '../support/server.ts';

// Targets and titles are made of the characters that separate links and parameters.
// The fixed ends keep a target on the test's server, and keep it from ending in a bare "?", which is not sent.
const target = textOf('/', 'a', ',', ';', '?', '=', '"', 'rel=next').map((text) => `/pages/${text}end`);
const title = textOf(',', ';', '<x>', 'rel=next', '\\"', ' ').map((text) => `; title="${text}"`);
const otherLinks = fc.array(
  fc
    .record({ target, title, relation: fc.constantFrom('prev', 'next-archive') })
    .map((link) => `<${link.target}>${link.title}; rel="${link.relation}"`),
);
const nextLink = fc.record({ target, title, rel: fc.constantFrom('; rel="next"', ';rel=next', '; REL = "last NEXT"') });

/** Gives a function that walks a list whose first page has the given Link header, and says which URLs it followed. */
async function linkFollower() {
  const { Book, site } = await shop({}, { pagination: { strategy: 'link' } });
  return async (link) => {
    site.handler = sequence(json([{ id: 1 }], 200, { link }), []);
    await Book.all();
    const [_firstPage, ...followed] = site.calls.splice(0);
    return followed.map(({ url }) => decodeURIComponent(url));
  };
}

test('the next link is found among any other links and parameters', async () => {
  const follow = await linkFollower();
  const property = fc.asyncProperty(otherLinks, nextLink, otherLinks, async (before, next, after) => {
    const header = [...before, `<${next.target}>${next.title}${next.rel}`, ...after].join(', ');
    expect(await follow(header)).toEqual([next.target]);
  });
  await fc.assert(property, { seed: 10, numRuns: 1000 });
});

test('no other link is taken for the next', async () => {
  const follow = await linkFollower();
  const property = fc.asyncProperty(otherLinks, async (links) => {
    expect(await follow(links.join(','))).toEqual([]);
  });
  await fc.assert(property, { seed: 10, numRuns: 1000 });
});
