import { range } from 'd3-array';
import loadHighs from 'highs';
import { expect, it } from 'vitest';
import { solveWithHighs } from '../../../../bench/highs.ts';
import { proveInfeasible, proveUnbounded } from '../../../../src/proofs/linear-certificates.ts';
import { SimplexEngine } from '../../../../src/solvers/lp/simplex/engine.ts';
import { Place } from '../../../../src/solvers/lp/simplex/place.ts';
import { finish } from '../../../../src/solvers/solver.ts';
import { exactAnswer } from '../../../support/exact-judge.ts';
import { expectNear, lp } from '../../../support/linear-answers.ts';
import { randomProgram, seededDraw } from '../../../support/random-programs.ts';

const highs = await loadHighs();
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 9));

/** Its rows are in units far apart, so that the scaling has to be undone. */
const glass = lp(`Maximize\n 3 doors + 5 windows\nSubject To
  a: 1000 doors <= 4000\n b: 0.02 windows <= 0.12\n c: 3 doors + 2 windows <= 18`);
const [doors, windows, a, b, c] = range(5);

function solved() {
  const engine = new SimplexEngine(glass);
  expect(engine.solve()).toBe('optimal');
  return engine;
}

it('gives values, prices and the tableau in the user’s units and sense', () => {
  const engine = solved();
  expect([engine.objective(), ...engine.values()]).toEqual(near([36, 2, 6]));
  expect([...engine.activities()]).toEqual(near([2000, 0.12, 18]));
  expect([...engine.duals()]).toEqual(near([0, 150, 1]));
  expect([...engine.reducedCostsFor(Float64Array.of(3, 0))]).toEqual(near([0, 0, 0, -100, 1]));
  const { variables, rates } = engine.row(doors);
  expect([b, c].map((k) => rates[variables.indexOf(k)])).toEqual(near([-100 / 3, 1 / 3]));
  const column = engine.column(c);
  expect(column.rates[column.variables.indexOf(a)]).toBeCloseTo(1000 / 3, 9);
});

it('tells how far a bound or a cost can move, and pivots there', () => {
  const engine = solved();
  expect(engine.primalRatio(c, 1)).toEqual({
    variable: a,
    step: expect.closeTo(6),
    place: Place.atUpper,
  });
  expect(engine.dualRatio(doors, Place.atLower)).toEqual({
    variable: b,
    step: expect.closeTo(4.5),
  });
  expect(engine.dualRatio(windows, Place.atLower)).toBeNull();
  engine.pivot(b, a, Place.atUpper);
  expect([...engine.values()]).toEqual(near([4, 3]));
});

it('needs no pivot from its own basis, and mends one that is no basis', () => {
  const engine = new SimplexEngine(glass);
  engine.setBasis(solved().basis());
  expect([engine.solve(), engine.pivots]).toEqual(['optimal', 0]);
  for (const place of [Place.basic, Place.atUpper]) {
    engine.setBasis(new Uint8Array(5).fill(place));
    engine.solve();
    expectNear(engine.objective(), 36);
  }
});

it('stays at a vertex that it is given, among optima that tie', () => {
  for (const vertex of [
    [2, 6],
    [4, 3],
  ]) {
    const engine = new SimplexEngine({ ...glass, cost: Float64Array.of(3, 2) });
    finish(engine.startFrom(Float64Array.from(vertex)));
    expect([...engine.values()]).toEqual(near(vertex));
  }
});

it('agrees with exact arithmetic through a series of changes, each solved warm', () => {
  const endings = new Set<string>();
  for (let seed = 1; seed <= 60; seed++) {
    const draw = seededDraw(seed);
    const engine = new SimplexEngine(randomProgram(seed));
    for (let change = 0; change < 8; change++) {
      const ending = engine.solve();
      const { program } = engine;
      const truth = exactAnswer(program);
      expect(ending, `seed ${seed}`).toBe(truth.status);
      if (ending === 'optimal') expectNear(engine.objective(), truth.objective!);
      if (ending === 'infeasible') expect(engine.verdict(ending).status).toBe(ending);
      endings.add(ending);
      const low = draw(-6, 3);
      const k = draw(0, engine.columnCount + engine.rowCount - 1);
      if (draw(0, 1)) engine.setCost(draw(0, engine.columnCount - 1), draw(-5, 5));
      else
        engine.setBounds(k, draw(0, 2) ? low : -Infinity, draw(0, 2) ? low + draw(0, 9) : Infinity);
    }
  }
  expect(endings.size).toBe(3);
});

it('hands out multipliers and rays that pass the check', () => {
  const engine = solved();
  engine.setBounds(c, 25, 30);
  expect(engine.solve()).toBe('infeasible');
  expect(proveInfeasible(engine.program, engine.farkas())).not.toBeNull();
  engine.setBounds(c, 25, Infinity);
  engine.setBounds(b, 0, Infinity);
  expect(engine.solve()).toBe('unbounded');
  expect(proveUnbounded(engine.program, engine.values(), engine.ray())).not.toBeNull();
});

it('agrees with HiGHS on larger programs, even after a solve was dropped half way', () => {
  for (let seed = 1; seed <= 20; seed++) {
    const program = randomProgram(seed, 250);
    const engine = new SimplexEngine(program);
    const steps = engine.steps();
    for (let pivot = 0; pivot < 5 * (seed % 3); pivot++) steps.next();
    const { status, objective } = engine.verdict(engine.solve());
    const peer = solveWithHighs(highs, program, { presolve: 'off' });
    expect(status, `seed ${seed}`).toBe(peer.status);
    if (status === 'optimal') expectNear(objective, peer.objective!);
  }
});

it('has an exact arithmetic that agrees with HiGHS', () => {
  for (let seed = 1; seed <= 100; seed++) {
    const { status, objective } = exactAnswer(randomProgram(seed));
    const peer = solveWithHighs(highs, randomProgram(seed), { presolve: 'off' });
    expect(status, `seed ${seed}`).toBe(peer.status);
    if (status === 'optimal') expectNear(objective, peer.objective!);
  }
});
