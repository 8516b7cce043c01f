import { InputError } from '../model/input-error.ts';
import type { Problem } from '../model/problem.ts';
import { type FormatName, FORMATS, formatsFor, writtenFormats } from './formats.ts';

const REFUSALS: Record<Problem['kind'], string> = {
  lp: 'A general linear program cannot become a network.',
  multicommodity: 'That format cannot hold several commodities.',
  network: 'That format is not for a network with one commodity.',
};

export function writeProblem(problem: Problem, format: FormatName): string {
  if (!writtenFormats.includes(format)) {
    const fault = Object.hasOwn(FORMATS, format) ? 'writer for the format' : 'format';
    throw new InputError(
      `There is no ${fault} "${format}". Choose from: ${writtenFormats.join(', ')}.`,
    );
  }
  const write = FORMATS[format].writers?.[problem.kind] as ((own: Problem) => string) | undefined;
  if (write) return write(problem);
  const choices = formatsFor(problem).map((name) => FORMATS[name].label);
  throw new InputError(`${REFUSALS[problem.kind]} Write it as ${choices.join(' or ')}.`);
}
