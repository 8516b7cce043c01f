import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { InputError, parse, type ParseOptions, write } from '../../src/index.ts';

export const examplePath = (file: string) =>
  join(import.meta.dirname, '../../public/examples', file);
export const exampleText = (file: string) => readFileSync(examplePath(file), 'utf8');

/** One text of ours in each format. */
export const samples = {
  dimacs: exampleText('freight.min'),
  multicommodity: exampleText('commodities.mcfmin'),
  csv: write(parse(exampleText('freight.min')).problem, 'csv'),
  lp: exampleText('diet.lp'),
  mps: write(parse(exampleText('diet.lp')).problem, 'mps'),
  algebra:
    '# Ours\nmax Z = 3x + 2y_1 (profit)\ns.t. wood: 2(x + y_1) <= 1,000\n1 <= x - y_1/2 <= 4 (2)\nx >= 0, y_1 free\n',
  vlp: 'c Two goals\np vlp max 2 2 3 2 3\na 1 1 2\na 1 2 1\na 2 2 1\no 1 1 3\no 1 2 1\no 2 2 1\ni 1 u 10\ni 2 d 1 6\nj 1 l 0\nj 2 f\ne\n',
};

export const SHOP = `Maximize multi-objectives
 profit: Priority=2 Weight=1 AbsTol=0 RelTol=0.01
  30 tables + 20 chairs
 waste: Priority=1 Weight=-1
  3 tables + chairs + 5
Subject To
 wood: 2 tables + chairs <= 100
End
`;

/** "LINE: message" of the error that reading gives. */
export function refusal(input: string | Uint8Array, options?: ParseOptions) {
  try {
    parse(input, options);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return `${(error as InputError).line}: ${(error as InputError).message}`;
  }
  return 'accepted';
}

export const remarks = (text: string) =>
  parse(text)
    .warnings.map(({ line, message }) => `${line}: ${message}`)
    .join('\n');

/** Lines, written on one with " / " between them. */
export const file = (lines: string) => lines.replaceAll(' / ', '\n');
