import type { Diagnostic } from '../../model/input-error.ts';
import type { ProgramBuilder } from '../linear/program-builder.ts';

const ASKS_FOR_MAXIMUM =
  'A comment speaks of maximising, but the objective is minimised. To maximise, add the line "OBJSENSE MAX".';
const WAS_NEGATED =
  'A comment says that this was a maximisation whose costs were negated, so its maximum is minus the minimum given here.';

/** Comments that tell the sense: lp_solve's, PuLP's, and a person's. */
const MAXIMUM_HINTS = [
  { sign: /origsense='max|conversion of maximi[sz]ation/i, message: WAS_NEGATED },
  {
    sign: /^SENSE:Maximize\s*$/,
    message: `The objective is maximised, as PuLP's comment "*SENSE:Maximize" says. Other solvers pass over it, and minimise.`,
    isFollowed: true,
  },
  { sign: /sense\W{0,3}max/i, message: ASKS_FOR_MAXIMUM, serious: true },
  { sign: /maximi[sz]/i, message: ASKS_FOR_MAXIMUM },
];

/** These write the objective's constant as its right side, and not minus that. */
const PLUS_WRITERS = [
  { sign: /<meta creator='lp_solve/i, writer: 'lp_solve' },
  { sign: /^ Format: {5}(Fixed|Free) MPS\s*$/, writer: 'GLPK' },
];

/** What the comments of an MPS file say about its sense and its constant. */
export class MpsComments {
  private hint?: (typeof MAXIMUM_HINTS)[number] & { line: number };
  private plusWriter?: { writer: string; line: number };

  read(comment: string, line: number): void {
    const hint = MAXIMUM_HINTS.find(({ sign }) => sign.test(comment));
    const isClearer = !this.hint || (hint?.isFollowed && this.hint.message !== WAS_NEGATED);
    if (hint && isClearer) this.hint = { ...hint, line };
    const known = PLUS_WRITERS.find(({ sign }) => sign.test(comment));
    if (known) this.plusWriter ??= { writer: known.writer, line };
  }

  /** For a file without OBJSENSE. */
  settleSense(model: ProgramBuilder): void {
    if (!this.hint) return;
    const { message, line, serious, isFollowed } = this.hint;
    if (isFollowed) model.sense = 'max';
    const warning: Diagnostic = { message, line, ...(serious && { serious }) };
    model.warnings.add('sense', warning);
  }

  /** The constant that a right side on an objective's row stands for. */
  constant(side: number, model: ProgramBuilder): number {
    if (!this.plusWriter || side === 0) return 0 - side;
    const { writer, line } = this.plusWriter;
    const message = `${writer} wrote this file, so the objective's right side is its constant, ${side}. Most solvers take the other sign.`;
    model.warnings.add('constant', { message, line });
    return side;
  }
}
