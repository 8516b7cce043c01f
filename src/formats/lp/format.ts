import { readLpOrAlgebra } from '../algebra/choose.ts';
import type { Format } from '../format.ts';
import { asProgram, lostAsProgram } from '../linear/as-program.ts';
import { writeLp } from './write.ts';

const OBJECTIVE_HEADING = /^(min|max)(imi[sz]e|imum)?($|[ :\\])/i;
const SECTION = /(subject\s+to|such\s+that)\b|^[ \t]*(s\.?t\.?|bounds?|end)(?![^\s:\\])/im;
const END = /^[ \t]*end[ \t]*$/im;

export const lp: Format = {
  label: 'CPLEX LP',
  listedAs: 'CPLEX LP',
  extensions: ['lp'],
  // A table's title may speak of minimising, and a variable may be named x(from,to).
  recognises: ({ line, isFirst, text, isArcHeader }) =>
    (OBJECTIVE_HEADING.test(line) && (isArcHeader === undefined ? SECTION : END).test(text)) ||
    (isFirst && /^(minimi[sz]e|maximi[sz]e|min|max)$/i.test(line)),
  read: readLpOrAlgebra,
  writers: asProgram(writeLp),
  losses: lostAsProgram,
  syntax: {
    commentSign: '\\',
    comment: /^(.*?)\\\s?(.*)$/,
    heading:
      /^\s*((min|max)(imi[sz]e|imum)?|subject to|such that|s\.?t\.?|bounds?|generals?|binar(y|ies)|end)(?=\s|$)/i,
    reminder:
      'Variables are at least 0 unless Bounds says otherwise, as in “x free” or “-5 <= x <= 5”.',
  },
};
