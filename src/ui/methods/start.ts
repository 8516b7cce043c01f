import { tex } from './tex.ts';
import type { ShownIterate, Stage } from './stage.ts';

export function startStage({ method, frame }: ShownIterate): Stage {
  const imbalance = tex`\asResidual{\|Ax - b\|} = \asResidual{${frame.primalResidual}}`;
  const gap = (symbol: string): string => tex`\asGap{${symbol}} = \asGap{${frame.gap}}`;
  const name = 'Start';
  switch (method) {
    case 'pdnet':
    case 'pdnet-tuned':
      return {
        name,
        lit: 'classes',
        formulas: [gap(tex`x\T z + s\T w`), imbalance],
        words:
          'Every flow starts strictly between its bounds, and the prices are already feasible. ' +
          'The flows need not balance at the nodes: the steps mend that while they close the gap.',
        symbols: ['x', 's', 'z', 'w', 'A', 'b'],
      };
    case 'reference-point':
      return {
        name,
        lit: 'classes',
        formulas: [
          tex`\min\ \alpha\quad \text{with}\quad \bar\lambda_q (f_q - \pi_q) \le \alpha`,
          gap(tex`\varpi`),
        ],
        words:
          'The method lowers α, a ceiling on every objective’s weighted shortfall from the reference ' +
          'point; a tiny share of their sum breaks ties. It starts with α high and every flow inside its bounds.',
        symbols: ['shortfall', 'weights', 'objectives', 'reference', 'varpi'],
      };
    case 'network-simplex':
      return {
        name,
        lit: 'tree',
        formulas: [imbalance],
        words:
          'Simplex starts at a corner: every arc off the tree is at a bound. Whatever the real arcs ' +
          'do not yet carry goes by artificial ones, so dear that the pivots will drive them out.',
        symbols: ['x', 'A', 'b'],
      };
    case 'mehrotra':
      return {
        name,
        lit: 'classes',
        formulas: [gap(tex`x\T z`), imbalance],
        words:
          'Mehrotra starts from the shortest x and z that satisfy the equations, shifted until all ' +
          'are well above zero. That breaks the equations again: the steps mend them on the way.',
        symbols: ['x', 'z', 'A', 'b'],
      };
    case 'affine':
    case 'affine-2':
      return {
        name,
        lit: 'weights',
        formulas: [tex`\max\ c\T x\quad \text{with}\quad v = b - Ax > 0`],
        words:
          'Affine scaling walks inside a region of inequalities: the problem’s own, or its dual’s. ' +
          (frame.phase === 'phase-1'
            ? 'This start is not inside, so Phase I moves every wall out by xₐ, at a high price.'
            : 'This start is strictly inside, so it needs no Phase I.'),
        symbols: frame.phase === 'phase-1' ? ['slacks', 'artificial'] : ['slacks'],
      };
  }
}
