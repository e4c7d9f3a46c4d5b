import { describe, expect, it } from 'vitest';
import { decode, encode } from '../../src/syntax/encoding.js';
import { LIMITS } from '../../src/syntax/limits.js';
import { Lines } from '../../src/syntax/lines.js';
import { nearest } from '../../src/syntax/nearest.js';
import { placed } from './support.js';

const hex = (digits) => Buffer.from(digits.replaceAll(' ', ''), 'hex');

describe('decode', () => {
  it.each([
    ['61 c3a9 e282ac', 'utf-8', false],
    ['efbbbf 61 c3a9 e282ac', 'utf-8', true],
    ['61 e9 80', 'windows-1252', false],
    ['6100 e900 ac20', 'utf-16le', false],
    ['fffe 6100 e900 ac20', 'utf-16le', true],
    ['0061 00e9 20ac', 'utf-16be', false],
    ['feff 0061 00e9 20ac', 'utf-16be', true],
  ])('reads %s as %s, and encode writes it again', (digits, encoding, bom) => {
    const bytes = hex(digits);
    const { value } = decode(bytes);
    expect(value).toEqual({ text: 'aé€', encoding, bom });
    expect(bytes).toEqual(hex(digits));
    expect(Buffer.from(encode(value))).toEqual(bytes);
  });

  it.each([
    ['a PNG', hex('89504e470d0a1a0a 0000000d 49484452'), '1:1 binary-file'],
    ['zeros', Buffer.alloc(64), '1:1 binary-file'],
    ['UTF-32', hex('fffe0000 61000000'), '1:1 invalid-encoding'],
    ['half a UTF-16 character', hex('fffe 6100 0a00 6200 63'), '2:2 invalid-encoding'],
    ['Windows-1252 after a UTF-8 mark', hex('efbbbf 61 0a 62 e9 63'), '2:2 invalid-encoding'],
    ['one byte too many', Buffer.alloc(LIMITS.fileBytes + 1, 'a'), '1:1 file-too-large'],
  ])('refuses %s', (_, bytes, expected) => {
    expect(placed(decode(bytes))).toEqual([expected]);
  });
});

it('never writes a character that the encoding lacks as another', () => {
  expect(() => encode({ text: '←', encoding: 'windows-1252', bom: false })).toThrow(RangeError);
});

it('counts CRLF, CR and LF as one line end each', () => {
  const lines = new Lines('a\r\n b\rc\n\nd');
  expect([1, 2, 3, 4, 5].map((line) => [lines.textOf(line), lines.lineEndOf(line)])).toEqual([
    ['a', '\r\n'],
    [' b', '\r'],
    ['c', '\n'],
    ['', '\n'],
    ['d', '\n'],
  ]);
  expect(lines.diagnosticAt({ start: 4, end: 7 }, 'error', 'c', 'm')).toMatchObject({
    line: 2,
    column: 2,
    endColumn: 3,
    excerpt: ' b',
  });
});

it.each([
  ['trun', 'turn'],
  ['FLAG', 'flag'],
  ['flg', 'flag'],
  ['victim', undefined],
])('finds the name nearest to %s', (name, expected) => {
  expect(nearest(name, ['flags', 'flag', 'turn'])).toBe(expected);
});
