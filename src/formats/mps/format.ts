import type { Format } from '../format.ts';
import { asProgram, lostAsProgram } from '../linear/as-program.ts';
import { readMps } from './read.ts';
import { writeMps } from './write.ts';

export const mps: Format = {
  label: 'MPS',
  listedAs: 'MPS',
  extensions: ['mps'],
  recognises: ({ line }) => /^(rows|objsense( \w+)?)( [$*].*)?$/i.test(line),
  read: readMps,
  writers: asProgram(writeMps),
  losses: lostAsProgram,
  syntax: {
    commentSign: '*',
    comment: /^()\*\s?(.*)$/,
    heading: /^[A-Z]+/,
    reminder: 'NAME, ROWS, COLUMNS, RHS, then RANGES and BOUNDS if needed, and ENDATA.',
  },
};
