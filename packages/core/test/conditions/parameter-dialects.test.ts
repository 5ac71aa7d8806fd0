import { op, presets } from '@restchain/core';
import { describe, expect, test } from 'vitest';
import { queryFor, refusalOf } from './wire.ts';

// The dialects that give each condition a parameter of its own.

const upTo = (last: number) => Array.from({ length: last }, (_, index) => index + 1);
const where =
  (...steps: object[]) =>
  (Book) =>
    steps.reduce((chain: any, step) => chain.where(step), Book);

type Case = [name: string, build: (Book: any) => any, expected: string];

function describeDialect(preset: string, said: Case[], refused: Case[]) {
  describe(preset, () => {
    test.each(said)('says %s', async (_, build, query) => {
      expect(await queryFor(presets[preset], build)).toBe(query);
    });
    test.each(refused)('refuses %s', async (_, build, reason) => {
      expect(await refusalOf(presets[preset], build)).toContain(reason);
    });
  });
}

describeDialect(
  'jsonServer',
  [
    ['plain values as they are', where({ q: 'cold', a_like: '^x' }), 'q=cold&a_like=^x'],
    ['a range', where({ a: op.between(1, 2) }), 'a_gte=1&a_lte=2'],
    ['gt as _gte with _ne', where({ a: op.gt(1) }), 'a_gte=1&a_ne=1'],
    [
      'gt, lt and ne by one _ne',
      where({ a: op.gt(1) }, { a: op.lt(9) }, { a: op.ne(5) }),
      'a_gte=1&a_ne=1&a_ne=9&a_ne=5&a_lte=9',
    ],
    ['lists', where({ a: op.in([1, 2]), b: op.notIn([3, 4]) }), 'a=1&a=2&b_ne=3&b_ne=4'],
    ['a text as an escaped pattern', where({ a: op.startsWith('1.5 (x)') }), 'a_like=^1\\.5 \\(x\\)'],
  ],
  [
    ['isNull', where({ a: op.isNull() }), 'has no isNull'],
    ['an OR', (Book) => Book.whereAny({ a: 1 }, { b: 2 }), 'has no OR'],
    [
      'two patterns on one field, which it would OR',
      where({ a: op.contains('x') }, { a: op.startsWith('y') }),
      '"a_like"',
    ],
    ['a field that ends in an operator', where({ looks_like: op.eq('x') }), 'name of a field'],
    ['its own parameter as a field', where({ q: op.eq('x') }), 'name of a field'],
  ],
);

describeDialect(
  'feathers',
  [
    ['plain values as they are', where({ a: { $like: 'x%' } }), 'a[$like]=x%'],
    ['comparisons', where({ a: op.between(1, 2), b: op.ne(3) }), 'a[$gte]=1&a[$lte]=2&b[$ne]=3'],
    ['lists', where({ a: op.in([1, 2]), b: op.notIn([3, 4]) }), 'a[$in][]=1&a[$in][]=2&b[$nin][]=3&b[$nin][]=4'],
    ['eq beside another operator as $in', where({ a: 2 }, { a: op.gt(1) }), 'a[$in][]=2&a[$gt]=1'],
    ['an operator beside a written one', where({ a: { $ne: 2 } }, { a: op.gt(1) }), 'a[$ne]=2&a[$gt]=1'],
    ['an OR', (Book) => Book.whereAny({ a: 1 }, { b: op.gt(2) }), '$or[0][a]=1&$or[1][b][$gt]=2'],
    [
      'two ORs',
      (Book) => Book.whereAny({ a: 1 }, { b: 2 }).whereAny({ c: 3 }, { d: 4 }),
      '$and[0][$or][0][a]=1&$and[0][$or][1][b]=2&$and[1][$or][0][c]=3&$and[1][$or][1][d]=4',
    ],
    [
      'a list of 20',
      where({ a: op.in(upTo(20)) }),
      upTo(20)
        .map((n) => `a[$in][]=${n}`)
        .join('&'),
    ],
  ],
  [
    ['a list of 21', where({ a: op.in(upTo(21)) }), 'more than 20'],
    ['a list within two ORs', (Book) => Book.whereAny({ a: [1, 2] }, { b: 2 }).whereAny({ c: 3 }, { d: 4 }), 'deeply'],
    ['an OR beside a written one', (Book) => Book.where({ $or: [{ a: 1 }] }).whereAny({ b: 1 }, { c: 2 }), '"$or"'],
    ['contains', where({ a: op.contains('x') }), 'has no contains'],
    ['isNull', where({ a: op.isNull() }), 'has no isNull'],
    ['an object as a value', where({ a: op.eq({ $ne: 1 }) }), 'no text, number'],
    ['a field with brackets', where({ 'a[$ne]': op.eq(1) }), 'name of a field'],
  ],
);

describeDialect(
  'django',
  [
    ['plain values as they are', where({ id__in: [1, 2], search: ' x' }), 'id__in=1,2&search= x'],
    ['comparisons', where({ a: op.gt(1), b: op.lte(2), c: op.eq('x,y') }), 'a__gt=1&b__lte=2&c=x,y'],
    ['a list', where({ a: op.in([1, 2]) }), 'a__in=1,2'],
    ['texts as they are', where({ a: op.contains('5%'), b: op.startsWith('_') }), 'a__contains=5%&b__startswith=_'],
    ['nulls', where({ a: op.isNull(), b: op.notNull() }), 'a__isnull=true&b__isnull=false'],
    ['a date', where({ a: op.gte(new Date(0)) }), 'a__gte=1970-01-01T00:00:00.000Z'],
  ],
  [
    ['ne', where({ a: op.ne(1) }), 'has no ne'],
    ['an empty text, which turns the filter off', where({ a: op.eq('') }), 'empty text'],
    ['outer spaces, which it strips', where({ a: op.in(['x', 'y ']) }), 'outer spaces'],
    ['a comma in a list', where({ a: op.in(['x,y', 'z']) }), 'comma'],
    ['its own parameter as a field', where({ ordering: op.eq('x') }), 'name of a field'],
  ],
);

describeDialect(
  'stripe',
  [
    ['a range', where({ created: op.between(1, 2) }), 'created[gte]=1&created[lte]=2'],
    ['a date in seconds', where({ created: op.gt(new Date(5000)) }), 'created[gt]=5'],
    ['a plain date in seconds', where({ created: { gte: new Date(5000) } }), 'created[gte]=5'],
    [
      'dates between two seconds by the seconds within them',
      where({ created: op.between(new Date(1500), new Date(3500)) }),
      'created[gte]=2&created[lte]=3',
    ],
  ],
  [
    ['a list', where({ status: op.in(['open', 'paid']) }), 'has no in'],
    ['ne', where({ status: op.ne('open') }), 'has no ne'],
  ],
);

describeDialect(
  'postgrest',
  [
    ['plain values', where({ a: 'x,y', b: [1, 2], c: null }), 'a=eq.x,y&b=in.(1,2)&c=is.null'],
    ['its own parameters as they are', where({ select: ['id', 'title'] }), 'select=id,title'],
    ['negations', where({ a: op.ne(1), b: op.notIn([1, 2]), c: op.notNull() }), 'a=neq.1&b=not.in.(1,2)&c=not.is.null'],
    ['a second condition on a field in and', where({ a: op.between(1, 2) }), 'a=gte.1&and=(a.lte.2)'],
    ['reserved characters of a list in quotes', where({ a: ['x,y', '"\\', 'null'] }), 'a=in.("x,y","\\"\\\\","null")'],
    ['a list of one empty text as eq', where({ a: op.in(['']), b: op.notIn(['']) }), 'a=eq.&b=neq.'],
    ['wildcards escaped', where({ a: op.contains('5%_'), b: op.startsWith('x') }), 'a=like.*5\\%\\_*&b=like.x*'],
    ['an asterisk by a regular expression', where({ a: op.startsWith('a*') }), 'a=match.^a\\*'],
    ['an OR', (Book) => Book.whereAny({ a: 'x)' }, { b: 1, c: op.gt(2) }), 'or=(a.eq."x)",and(b.eq.1,c.gt.2))'],
    [
      'an OR beside written ones',
      (Book) => Book.where({ or: '(a.eq.1,b.eq.2)', and: '(e.eq.5)' }).whereAny({ c: 3 }, { d: 4 }),
      'or=(a.eq.1,b.eq.2)&and=(or(c.eq.3,d.eq.4),and(e.eq.5))',
    ],
    ['a field named as its own parameter in and', where({ order: op.eq(1) }), 'and=(order.eq.1)'],
  ],
  [
    ['an expression as a field', (Book) => Book.whereAny({ 'a.eq.1,b': 2 }, { c: 3 }), 'name of a field'],
    ['an object as a value', where({ a: { gt: 1 } }), 'no text, number'],
  ],
);
