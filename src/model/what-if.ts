/** Changes to a problem's figures that remember what they replaced, and so can be taken back. */
import {
  figureValue,
  sameFigure,
  withFigure,
  type ModelFigure,
  type ModelPart,
} from './model-figures.ts';
import { ArcStatus, nodeLabel } from './network.ts';
import type { Problem } from './problem.ts';
import { limitedSites, suppliesOf } from './sites.ts';
import type { Opening } from './trade-off.ts';

export interface FigureChange extends ModelFigure {
  readonly now: number;
}

export interface WhatIf extends FigureChange {
  readonly was: number;
  /** Tells whether `index` still means the same part after the problem has been edited. */
  readonly key: string;
}

/** A problem with its what-ifs made. */
interface Supposed {
  readonly problem: Problem;
  readonly whatIfs: readonly WhatIf[];
}

/** Makes the changes; of two to one figure the later counts, and one that alters nothing is left out. */
export function suppose(original: Problem, changes: readonly FigureChange[]): Supposed {
  const wanted = changes.filter(
    (change, k) =>
      change.field !== 'at-most' &&
      changes.findLastIndex((other) => sameFigure(change, other)) === k &&
      ![undefined, change.now].includes(figureValue(original, change)),
  );
  const whatIfs = [...ceilingsFor(original, wanted), ...wanted].map((change) => ({
    ...change,
    was: figureValue(original, change) ?? 0,
    key: keyOf(original, change),
  }));
  return {
    problem: whatIfs.reduce((edited, change) => withFigure(edited, change, change.now), original),
    whatIfs,
  };
}

/** Those whose part is still where it was. */
export function stillApplying(problem: Problem, whatIfs: readonly WhatIf[] = []): WhatIf[] {
  return whatIfs.filter(
    (whatIf) => figureValue(problem, whatIf) !== undefined && keyOf(problem, whatIf) === whatIf.key,
  );
}

/** A what-if whose figure has been edited since is one no more. */
export function inForce(problem: Problem, whatIfs?: readonly WhatIf[]): WhatIf[] {
  return stillApplying(problem, whatIfs).filter((each) => figureValue(problem, each) === each.now);
}

export function withoutWhatIfs(problem: Problem, whatIfs?: readonly WhatIf[]): Problem {
  return inForce(problem, whatIfs).reduceRight(
    (edited, whatIf) => withFigure(edited, whatIf, whatIf.was),
    problem,
  );
}

/** A closed route or site handles nothing, a closed variable is 0, and a closed constraint is dropped. */
export function closing(problem: Problem, part: ModelPart): FigureChange[] {
  const set = (field: ModelFigure['field'], now: number, product?: number): FigureChange => ({
    kind: part.kind,
    index: part.index,
    field,
    now,
    ...(product !== undefined && { product }),
  });
  if (part.kind === 'arc') return [set('status', ArcStatus.closed)];
  if (part.kind === 'row') return [set('lower', -Infinity), set('upper', Infinity)];
  if (problem.kind === 'lp') return [set('lower', 0), set('upper', 0)];
  const demands = suppliesOf(problem).flatMap(({ supply }, product) =>
    supply[part.index] < 0 ? set('supply', 0, product) : [],
  );
  return [set('upper', 0), ...demands];
}

export function isClosed(problem: Problem, part: ModelPart): boolean {
  return closing(problem, part).every((change) => figureValue(problem, change) === change.now);
}

/** The user's figure behind a bound of `toLinearProgram`, if it is one that could be eased. */
export function figureBehind(
  problem: Problem,
  { of, index, side }: Pick<Opening, 'of' | 'index' | 'side'>,
): ModelFigure | undefined {
  const bound = (kind: ModelPart['kind'], at: number): ModelFigure | undefined => {
    const figure = { kind, index: at, field: side };
    const isSign = side === 'lower' && kind !== 'row' && !figureValue(problem, figure);
    return isSign ? undefined : figure;
  };
  if (problem.kind === 'lp') return bound(of, index);
  const { nodeCount } = problem;
  const arcCount = problem.tail.length;
  const products = suppliesOf(problem);
  if (of === 'column') {
    if (problem.kind === 'network') return bound('arc', index);
    const [arc, product] = [index % arcCount, Math.floor(index / arcCount)];
    if (side === 'lower') return undefined;
    return { kind: 'arc', index: arc, field: 'product-upper', product };
  }
  const beyond = index - products.length * nodeCount;
  const shared = problem.kind === 'network' ? 0 : arcCount;
  if (beyond >= shared) return bound('node', limitedSites(problem)[beyond - shared]);
  if (beyond >= 0) return bound('arc', beyond);
  const [node, product] = [index % nodeCount, Math.floor(index / nodeCount)];
  const { supply, atMost } = products[product];
  const isCeiling = atMost?.[node] && side === (supply[node] < 0 ? 'lower' : 'upper');
  return isCeiling ? { kind: 'node', index: node, field: 'supply', product } : undefined;
}

/**
 * Exact supplies add up to the demands, so no one of them can change or be held back alone. Read as ceilings they
 * allow the same plans, and leave room for the change.
 */
function ceilingsFor(original: Problem, changes: readonly FigureChange[]): FigureChange[] {
  if (original.kind === 'lp') return [];
  return suppliesOf(original).flatMap(({ supply, atMost }, product) => {
    const unbalances = (change: FigureChange): boolean =>
      change.field === 'supply'
        ? (change.product ?? 0) === product
        : change.kind === 'node' && change.field === 'upper' && supply[change.index] > 0;
    if (atMost?.includes(1) || !changes.some(unbalances)) return [];
    return [...supply.keys()]
      .filter((node) => supply[node] > 0)
      .map((index): FigureChange => ({ kind: 'node', index, field: 'at-most', product, now: 1 }));
  });
}

function keyOf(problem: Problem, { kind, index }: ModelPart): string {
  if (problem.kind === 'lp')
    return (kind === 'row' ? problem.rowNames : problem.columnNames)[index];
  return kind === 'arc'
    ? `${problem.tail[index]} ${problem.head[index]}`
    : nodeLabel(problem, index);
}
