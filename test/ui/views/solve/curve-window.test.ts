import { expect, it } from 'vitest';
import { solve, valueCurve, type Datum } from '../../../../src/index.ts';
import { curveWindow } from '../../../../src/ui/views/solve/sensitivity/curve-window.ts';
import { randomProgram } from '../../../support/random-programs.ts';

it('frames every value curve in a finite window, with its line running from left to right', () => {
  let count = 0;
  for (let seed = 0; seed < 40; seed++) {
    const program = randomProgram(seed, 6);
    const solution = solve(program);
    if (solution.status !== 'optimal') continue;
    for (const kind of ['cost', 'lower', 'upper'] satisfies Datum['kind'][]) {
      const curve = valueCurve(program, solution, { kind, of: 'column', index: 0 });
      const { points, xDomain, yDomain } = curveWindow(curve);
      const xs = points.map(([x]) => x);
      expect([points, xDomain, yDomain].flat(2).every(Number.isFinite)).toBe(true);
      expect([xDomain[0], ...xs, xDomain[1]]).toEqual([...xDomain, ...xs].sort((a, b) => a - b));
      expect(xDomain[0]).toBeLessThan(xDomain[1]);
      for (const [, y] of points) expect(y > yDomain[0] && y < yDomain[1]).toBe(true);
      count++;
    }
  }
  expect(count).toBeGreaterThan(50);
});
