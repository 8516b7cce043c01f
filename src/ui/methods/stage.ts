import type { Frame } from '../../model/frame.ts';
import type { Problem } from '../../model/problem.ts';
import type { MethodName } from '../../model/solution.ts';
import type { ResidualHistory } from '../../model/step-detail.ts';
import type { Lit } from '../../model/figure-parts.ts';
import type { glossary } from './glossary.ts';

/** One part of an iteration, explained. */
export interface Stage {
  readonly name: string;
  readonly lit?: Lit;
  /** In TeX, a line each. */
  readonly formulas: readonly string[];
  /** Plain text: the only place for a user's names. */
  readonly words: string;
  readonly symbols: readonly (keyof typeof glossary)[];
  readonly residuals?: readonly ResidualHistory[];
}

export interface ShownIterate {
  readonly problem: Problem;
  readonly method: MethodName;
  readonly frame: Frame;
  /** The arc to take as the example, where a formula holds for each. */
  readonly selectedArc?: number;
}

/** The step from `previous` to `frame`. */
export interface ShownStep extends ShownIterate {
  readonly previous: Frame;
}
