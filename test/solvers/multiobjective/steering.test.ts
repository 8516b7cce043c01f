import { describe, expect, it } from 'vitest';
import { frontier, iterate, solve, writeSolution } from '../../../src/index.ts';
import type { Plan } from '../../../src/model/trade-off.ts';
import { Decider } from '../../../src/solvers/multiobjective/decider.ts';
import { lp } from '../../support/linear-answers.ts';
import { expectClose } from './examples.ts';
import { randomModel } from './peer.ts';

/** Ten tonnes by road, rail or barge: the corners are (10, 50), (16, 32) and (32, 16). */
const haulage = lp(`Minimize multi-objectives
 cost:
  road + 2 rail + 5 barge
 carbon:
  5 road + 2 rail + barge
Subject To
 load: road + rail + barge = 10
Bounds
 rail <= 6`);
const wish = { reference: [10, 10], weights: [1, 1] };
const objectivesOf = (plan: unknown) => (plan as Plan).compromise.objectives;

describe('a limit', () => {
  it('has a price, which the answer and its table give', () => {
    const solution = solve(haulage, { limits: [null, 38] });
    expectClose(
      [solution.objective!, ...solution.objectives!, solution.limitPrices![1]!],
      [14, 14, 38, -1 / 3],
    );
    expect(writeSolution(haulage, solution, 'csv')).toMatch(
      /objective,carbon,38,.*variable,rail,4,0,6,0,/s,
    );
  });

  it('that binds a compromise says what the plan would be without it', () => {
    const [price, ...others] = new Decider(haulage).limitPrices({ ...wish, limits: [20, 49] });
    expect([price.objective, others]).toEqual([0, []]);
    expectClose([...price.without, ...price.perUnit], [24, 24, 1, -1], 1e-6);
  });

  it('that clashes with another is named, with the nearest that can hold', () => {
    const { explanation, limitConflict } = JSON.parse(
      writeSolution(haulage, solve(haulage, { limits: [20, 20] }), 'json'),
    );
    expect(limitConflict).toMatchObject({ objectives: [1, 2], nearest: [24, 24], alone: [28, 28] });
    expect(explanation).toMatch(
      /^These limits cannot all hold: cost at most 20 and carbon at most 20\. The nearest .* 24/,
    );
  });
});

it('takes its weights from reservation levels', () => {
  const { compromise } = solve(haulage, { reference: [10, 10], reservation: [20, 40] });
  expectClose([...compromise!.weights, ...compromise!.objectives], [0.75, 0.25, 17, 31]);
});

it('gives each frame its objectives, and vectors of the problem’s own size', () => {
  const frames = [...iterate(haulage, { ...wish, limits: [30, null], vectors: true })];
  expect(frames.length).toBeGreaterThan(3);
  for (const { objectives, vectors } of frames)
    expect([objectives!.length, vectors!.x.length, vectors!.y.length]).toEqual([2, 3, 1]);
});

it('writes the reduced costs of the objective that was optimised', () => {
  expect(writeSolution(haulage, solve(haulage, { objective: 1 }), 'csv')).toContain(
    'variable,road,0,0,,4,',
  );
});

it('lets a level worsen by the larger of its tolerances', () => {
  const ranks = [{ priority: 2, absoluteTolerance: 1, relativeTolerance: 0.3 }, { priority: 1 }];
  const ranked = {
    ...haulage,
    objectiveRank: ranks[0],
    moreObjectives: [{ ...haulage.moreObjectives![0], rank: ranks[1] }],
  };
  expect(solve(ranked)).toMatchObject({
    objective: 13,
    objectives: [13, 41],
    levels: [{ optimum: 10 }, { optimum: 41 }],
  });
  expect(solve(ranked, { objective: 0 }).objective).toBe(10);
  expect(solve(haulage).levels).toBeUndefined();
});

it('finds what is worth raising, and how far', () => {
  const rail = new Decider(haulage).worthRaising(wish).find(({ of }) => of === 'column')!;
  expect(rail).toMatchObject({ index: 1, side: 'upper', perUnit: [-1, -1] });
  expect(rail.upTo).toBeCloseTo(4, 9);
});

it('steers to a plan that is better where asked, and no worse where kept', () => {
  let gains = 0;
  for (let seed = 1; seed < 30; seed++) {
    const decider = new Decider(randomModel(seed, 3));
    const result = decider.tradeOffs();
    if (result.status !== 'optimal') continue;
    const { ideal, nadir } = result.payoff;
    const own = {
      reference: ideal,
      weights: ideal.map((best, q) => 1 / (Math.abs(nadir[q] - best) || 1)),
    };
    const from = objectivesOf(decider.plan(own));
    const next = objectivesOf(decider.steer(own, from, ['better', 'keep', 'give']));
    const [better, kept] = from.map(
      (value, q) => (value - next[q]) / (nadir[q] - ideal[q] || Infinity),
    );
    expect(Math.min(better, kept), `seed ${seed}`).toBeGreaterThan(-1e-7);
    if (better > 1e-3) gains++;
  }
  expect(gains).toBeGreaterThan(5);
});

it('gives a surface its faces, and leaves out what is only weakly efficient', () => {
  const cube = 'Subject To\n sum: x + y + z >= 1.5\nBounds\n x <= 1\n y <= 1\n z <= 1';
  const program = lp(`Minimize multi-objectives\n a:\n x\n b:\n y\n c:\n z\n${cube}`);
  const [{ corners, faces, edges, nadir, error }] = new Decider(program).surfaces();
  expect([corners.length, faces.map((face) => face.length), edges.length, nadir, error]).toEqual([
    6,
    [6],
    6,
    [1, 1, 1],
    0,
  ]);
  expect(frontier(program, { within: 0.01 })).toMatchObject({ error: 0.01 });
});

it('spreads a sample evenly', () => {
  const objectives = [...'wxyz'].map((name) => ` f${name}:\n ${name}`).join('\n');
  const found = frontier(
    lp(`Minimize multi-objectives\n${objectives}\nSubject To\n w + x + y + z >= 1`),
  );
  const sample = found.status === 'optimal' ? found.sample! : [];
  const gaps = sample.map((a) =>
    Math.min(...sample.filter((b) => b !== a).map((b) => Math.hypot(...a.map((f, q) => f - b[q])))),
  );
  expect(sample).toHaveLength(60);
  expect(Math.max(...gaps) / Math.min(...gaps)).toBeLessThan(2.5);
});

it.each([
  [{ limits: [1, 2, 3] }, /no objective 3 to limit/],
  [{ limits: [NaN] }, /finite number/],
  [{ reservation: [1, 2] }, /go with a reference point/],
  [{ ...wish, reservation: [20, 20] }, /one or the other/],
  [{ reference: [10, 10], reservation: [20, 5] }, /level 2 must be worse .* above 10/],
])('refuses %j', (options, message) => {
  expect(() => solve(haulage, options)).toThrow(message);
});
