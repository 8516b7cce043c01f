import type { Problem } from '../../model/problem.ts';
import { objectivesOf } from '../../model/objectives.ts';
import { hasRanks, TOLERANCE_ORDER } from '../linear/objectives.ts';
import { isNumberedDeck } from './fields.ts';
import type { Clue, Format } from '../format.ts';
import { asProgram, lostAsProgram } from '../linear/as-program.ts';
import { readMps } from './read.ts';
import { writeMps } from './write.ts';

export const mps: Format = {
  label: 'MPS',
  listedAs: 'MPS',
  extensions: ['mps'],
  recognises: isMps,
  read: readMps,
  writers: asProgram(writeMps),
  losses,
  syntax: {
    commentSign: '*',
    comment: /^()\*\s?(.*)$/,
    heading: /^[A-Z]+/,
    reminder: 'NAME, ROWS, COLUMNS, RHS, then RANGES and BOUNDS if needed, and ENDATA.',
  },
};

/** Only its extension tells it from an MPS file with N rows to spare. */
export const mop: Format = {
  label: 'MOP',
  listedAs: 'MOP',
  extensions: ['mop'],
  recognises: (clue) => /\.mop(\.gz)?$/i.test(clue.fileName) && isMps(clue),
  read: (text, options) => readMps(text, { ...options, allObjectives: true }),
};

function isMps({ line, text }: Clue): boolean {
  if (/^(rows|objsense( \w+)?)( [$*].*)?$/i.test(line)) return true;
  return /^rows \S+$/i.test(line) && isNumberedDeck(text);
}

function* losses(problem: Problem): Generator<string> {
  yield* lostAsProgram(problem);
  const objectives = objectivesOf(problem);
  if (problem.kind === 'lp' && hasRanks(problem)) {
    if (
      objectives.some(
        ({ rank }) => (rank?.absoluteTolerance ?? 0) !== (rank?.relativeTolerance ?? 0),
      )
    )
      yield TOLERANCE_ORDER;
  } else if (objectives[0].sense === 'max')
    yield 'GLPK refuses the OBJSENSE section, which says to maximise. Give it the CPLEX LP file instead.';
}
