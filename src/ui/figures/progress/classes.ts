import type { Problem } from '../../../model/problem.ts';

/** By `ArcClass`. */
export const CLASS_COLOURS = ['var(--active)', 'var(--empty)', 'var(--full)'];

export function classNames(problem: Problem): readonly string[] {
  return problem.kind === 'lp' ? ['active', 'at lower', 'at upper'] : ['active', 'empty', 'full'];
}
