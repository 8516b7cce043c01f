import { InputError } from '../model/input-error.ts';
import type { Problem } from '../model/problem.ts';
import { toLinearProgram } from '../model/to-linear-program.ts';
import { type FormatName, FORMATS, formatsFor } from './format-name.ts';
import { writeMulticommodity } from './multicommodity/read.ts';
import { writeCsv } from './table/write.ts';
import { writeDimacs } from './dimacs/write.ts';
import { writeLp } from './lp/write.ts';
import { writeMps } from './mps/write.ts';

const REFUSALS: Record<Problem['kind'], string> = {
  lp: 'A general linear program cannot become a network.',
  multicommodity: 'That format cannot hold several commodities.',
  network: 'That format is not for a network with one commodity.',
};

/** A network written as MPS or LP becomes the linear program of its first objective. */
export function writeProblem(problem: Problem, format: FormatName): string {
  if (format === 'mps') return writeMps(toLinearProgram(problem));
  if (format === 'lp') return writeLp(toLinearProgram(problem));
  if (format === 'dimacs' && problem.kind === 'network') return writeDimacs(problem);
  if (format === 'csv' && problem.kind === 'network') return writeCsv(problem);
  if (format === 'multicommodity' && problem.kind === format) return writeMulticommodity(problem);
  if (!Object.hasOwn(FORMATS, format)) {
    throw new InputError(
      `There is no format "${format}". Choose from: ${Object.keys(FORMATS).join(', ')}.`,
    );
  }
  const choices = formatsFor(problem).map((name) => FORMATS[name].label);
  throw new InputError(`${REFUSALS[problem.kind]} Write it as ${choices.join(' or ')}.`);
}
