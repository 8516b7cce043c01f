import { describe, expect, it } from 'vitest';
import { solve, type Problem, type SolveOptions } from '../../../src/index.ts';
import { multiply, multiplyTransposed } from '../../../src/linalg/sparse-matrix.ts';
import { dot } from '../../../src/linalg/vector.ts';
import { boundOf, capacityData, isLimit, rowDatum } from '../../../src/model/datum.ts';
import { signOf } from '../../../src/model/network.ts';
import type { Datum } from '../../../src/model/sensitivity.ts';
import { toLinearProgram } from '../../../src/model/to-linear-program.ts';
import { Analysis, withRanges } from '../../../src/solvers/sensitivity/analysis.ts';
import { withConflict } from '../../../src/solvers/sensitivity/conflict.ts';
import { finish } from '../../../src/solvers/solver.ts';
import { expectCertified } from '../../support/linear-answers.ts';
import { randomNetwork } from '../../support/networks.ts';
import { randomProgram } from '../../support/random-programs.ts';
import * as peer from '../../support/sensitivity.ts';

const COUNT = Number(process.env.SEEDS ?? 20);
const FAMILIES: [string, (seed: number) => Problem, SolveOptions][] = [
  ['programs', (seed) => randomProgram(seed, 8), {}],
  [
    'programs left at an interior point',
    (seed) => randomProgram(seed + 1000, 6),
    { parameters: { crossover: false, tolerance: 1e-10 } },
  ],
  ['networks', (seed) => randomNetwork(seed, 5), {}],
];

describe.each(FAMILIES)('seeded degenerate %s', (_, make, options) => {
  const cases = Array.from({ length: COUNT }, (_, seed) => {
    const problem = make(seed);
    return { seed, problem, program: toLinearProgram(problem), solution: solve(problem, options) };
  });
  const optimal = cases
    .filter(({ solution, program }) => solution.status === 'optimal' && program.cost.length > 0)
    .map((each) => {
      const { problem, program, solution } = each;
      const { matrix } = program;
      const activity = multiply(matrix, solution.primal!, new Float64Array(matrix.rowCount));
      const rows = Array.from(activity, (value, i) => rowDatum(problem, program, i, value));
      const columns = (kind: Datum['kind']) =>
        Array.from(program.cost, (_, index): Datum => ({ kind, of: 'column', index }));
      return { ...each, rows, columns, solution: finish(withRanges(problem, solution)) };
    });
  const forEach = (check: (each: (typeof optimal)[number]) => void) => () => {
    expect(optimal.length).toBeGreaterThan(COUNT / 3);
    for (const each of optimal) expect(() => check(each), `seed ${each.seed}`).not.toThrow();
  };

  it(
    'keep their plan within each cost’s range, and no further',
    forEach(({ program, columns, solution: { primal, ranges } }) => {
      columns('cost').forEach((datum, j) =>
        peer.expectCostRange(
          peer.changing(program, datum),
          primal!,
          program.cost[j],
          ranges!.costs[j],
        ),
      );
    }),
  );

  it(
    'keep each dual value within its bound’s range, and no further',
    forEach(({ problem, program, rows, solution: { dual, ranges } }) => {
      const priced = multiplyTransposed(program.matrix, dual!, program.cost.slice());
      const all = [...ranges!.bounds, ...(ranges!.capacities ?? [])];
      [...rows, ...capacityData(problem)].forEach((datum, k) => {
        const { kind, of, index } = datum;
        const price = of === 'row' ? dual![index] : program.cost[index] - priced[index];
        const isOthers = kind === (signOf(program.sense) * price > 0 ? 'upper' : 'lower');
        const own = isOthers || Math.abs(price) < 1e-8 ? 0 : price;
        peer.expectBoundRange(peer.changing(program, datum), own, boundOf(program, datum), all[k]);
      });
    }),
  );

  it(
    'follow their value curves',
    forEach(({ seed, problem, program, rows, columns, solution }) => {
      const analysis = new Analysis(problem, solution);
      const data = [...columns('cost'), ...columns('lower'), ...columns('upper'), ...rows];
      for (const datum of data.filter((_, k) => (k + seed) % 4 === 0))
        peer.expectCurve(peer.changing(program, datum), analysis.valueCurve(datum));
    }),
  );

  it(
    'save what is promised where a limit is loosened, and nothing elsewhere',
    forEach(({ problem, program, rows, columns, solution: { worthRaising, objective } }) => {
      const rates = worthRaising!.map(({ rate }) => rate);
      expect(rates).toEqual(rates.toSorted((a, b) => b - a));
      for (const datum of [...columns('lower'), ...columns('upper'), ...rows]) {
        const now = boundOf(program, datum);
        if (!isLimit(problem, program, datum) || !Number.isFinite(now)) continue;
        const saved = (at: number) => {
          const after = peer.byHighs(peer.changing(program, datum)(at)).objective;
          return after === null ? -Infinity : signOf(program.sense) * (objective! - after);
        };
        const saving = worthRaising!.find(
          (each) => `${Object.values(each.datum)}` === `${Object.values(datum)}`,
        );
        if (!saving) {
          expect(Math.max(saved(now - 0.01), saved(now + 0.01))).toBeLessThan(1e-6);
          continue;
        }
        const [way, length] = [Math.sign(saving.upTo - now), Math.abs(saving.upTo - now)];
        const step = Math.min(length, 1000) * (1 - 1e-9);
        expect(saved(now + way * step)).toBeCloseTo(saving.rate * step, 4);
        if (length < 1000)
          expect(saved(saving.upTo + way)).toBeLessThan(saving.rate * (step + 1) - 1e-5);
      }
    }),
  );

  it(
    'have another optimal plan exactly where they are not called unique',
    forEach(({ problem, program, solution }) => {
      const other = new Analysis(problem, solution).otherPlan(1);
      expect(other === null).toBe(solution.unique);
      if (other) {
        expect(other.some((value, j) => Math.abs(value - solution.primal![j]) > 1e-6)).toBe(true);
        const { columnLower, columnUpper } = program;
        const primal = other.map((x, j) => Math.min(Math.max(x, columnLower[j]), columnUpper[j]));
        return expectCertified(program, { ...solution, primal });
      }
      // A plan that is the only optimal one stays optimal when all costs are nudged, either way.
      for (const nudge of [1e-4, -1e-4]) {
        const cost = program.cost.map((own, j) => own + nudge * Math.sin(j + 1));
        const own = dot(cost, solution.primal!) + program.constant;
        expect(peer.byHighs({ ...program, cost }).objective).toBeCloseTo(own, 6);
      }
    }),
  );
});

it.each([
  ['programs', (seed: number) => randomProgram(seed, 25)],
  ['networks', (seed: number) => randomNetwork(seed, 20)],
])('finds in infeasible %s a conflict from which no row can go', (_, make) => {
  let found = 0;
  for (let seed = 0; seed < 8 * COUNT; seed++) {
    const problem = make(seed);
    const { certificate: proof } = finish(withConflict(problem, solve(problem)));
    if (toLinearProgram(problem).cost.length === 0) continue;
    if (proof?.kind !== 'farkas' && (proof?.kind !== 'cut' || proof.imbalance)) continue;
    const rows =
      proof.kind === 'cut'
        ? [...proof.nodes]
        : [...proof.multipliers.keys()].filter((row) => proof.multipliers[row] !== 0);
    expect(proof.irreducible, `seed ${seed}`).toBe(true);
    expect(() => peer.expectConflict(toLinearProgram(problem), rows), `seed ${seed}`).not.toThrow();
    found++;
  }
  expect(found).toBeGreaterThan(8);
});

it('gives ranges that hold, and says so if they may be too narrow, once its work is spent', () => {
  let narrowed = 0;
  for (let seed = 0; seed < 60; seed++) {
    const program = randomProgram(seed);
    const solution = solve(program);
    if (solution.status !== 'optimal') continue;
    const hurried = new Analysis(program, solution);
    const [quick, exact] = [hurried.ranges(0), new Analysis(program, solution).ranges()]
      .map(finish)
      .map(({ costs, bounds }) => [...costs, ...bounds]);
    quick.forEach(([low, high], k) => {
      expect(low >= exact[k][0] - 1e-9 && high <= exact[k][1] + 1e-9).toBe(true);
      if (low <= exact[k][0] + 1e-9 && high >= exact[k][1] - 1e-9) return;
      expect(hurried.isIncomplete).toBe(true);
      narrowed++;
    });
  }
  expect(narrowed).toBeGreaterThan(10);
});
