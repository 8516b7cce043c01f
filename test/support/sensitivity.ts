/** Claims about sensitivity, each checked by changing the program and having HiGHS solve it again. */
import assert from 'node:assert/strict';
import loadHighs from 'highs';
import { solveWithHighs } from '../../bench/highs.ts';
import { dot } from '../../src/linalg/vector.ts';
import type { LinearProgram } from '../../src/model/linear-program.ts';
import type { Datum, Interval, ValueCurve } from '../../src/model/sensitivity.ts';

const highs = await loadHighs();

/** On a few ill-conditioned programs, HiGHS comes to no verdict without its presolve. */
export function byHighs(program: LinearProgram) {
  const answer = solveWithHighs(highs, program, { presolve: 'off' });
  return answer.status === 'failed' ? solveWithHighs(highs, program) : answer;
}

/** The program with one number set to another value. */
export type Changed = (value: number) => LinearProgram;

export function changing(program: LinearProgram, { kind, of, index }: Datum): Changed {
  const sides = { cost: [], lower: ['Lower'], upper: ['Upper'], level: ['Lower', 'Upper'] }[kind];
  const fields = (kind === 'cost' ? ['cost'] : sides.map((side) => of + side)) as 'cost'[];
  return (value) => ({
    ...program,
    ...Object.fromEntries(fields.map((field) => [field, program[field].with(index, value)])),
  });
}

const isNear = (actual: number | null, expected: number) =>
  actual !== null && Math.abs(actual - expected) <= 1e-7 * Math.max(10, Math.abs(expected));

function expectHoldsJustWithin(range: Interval, now: number, holds: (at: number) => boolean) {
  assert.ok(range[0] <= now && now <= range[1], `${now} is outside ${range}`);
  const from = Number.isFinite(now) ? now : (range.find(Number.isFinite) ?? 0);
  range.forEach((end, side) => {
    const way = side ? 1 : -1;
    const inside = Number.isFinite(end) ? end - 1e-5 * (end - from) : from + way * 30;
    assert.ok(holds(inside), `${range} does not hold at ${inside}`);
    const outside = end + way * (1 + Math.abs(end));
    if (Number.isFinite(end)) assert.ok(!holds(end + (outside - end) / 20), `${range} goes on`);
  });
}

export function expectCostRange(changed: Changed, plan: Float64Array, now: number, to: Interval) {
  expectHoldsJustWithin(to, now, (cost) => {
    const program = changed(cost);
    return isNear(byHighs(program).objective, dot(program.cost, plan) + program.constant);
  });
}

export function expectBoundRange(changed: Changed, dual: number, now: number, to: Interval) {
  const optimum = byHighs(changed(now)).objective!;
  expectHoldsJustWithin(to, now, (bound) =>
    isNear(byHighs(changed(bound)).objective, optimum + (dual && dual * (bound - now))),
  );
}

export function expectCurve(changed: Changed, curve: ValueCurve) {
  const expectAt = (at: number, optimum: number) => {
    const { objective } = byHighs(changed(at));
    assert.ok(isNear(objective, optimum), `at ${at}: ${objective}, not ${optimum}`);
  };
  expectAt(curve.value, curve.optimum);
  [curve.below, curve.above].forEach(({ pieces, beyond }, side) => {
    const way = side ? 1 : -1;
    let [at, optimum, slope] = [curve.value, curve.optimum, NaN];
    for (const piece of pieces) {
      assert.notEqual(piece.slope, slope);
      const ends = [at, piece.to].filter(Number.isFinite);
      const within = ends.length === 2 ? (at + piece.to) / 2 : (ends[0] ?? 0) + 1000 * way;
      const point = Number.isFinite(at) ? within : piece.to + 1000 * -way;
      if (ends.length > 0) expectAt(point, optimum + (piece.slope && piece.slope * (point - at)));
      if (ends.length === 2)
        assert.ok(isNear(piece.optimum, optimum + piece.slope * (piece.to - at)));
      [at, optimum, slope] = [piece.to, piece.optimum, piece.slope];
    }
    assert.equal(beyond === undefined, at === way * Infinity);
    if (beyond && beyond !== 'untraced')
      assert.equal(byHighs(changed(at + way / 20)).status, beyond);
  });
}

/** Without any one of these rows the others can hold, and with all of them they cannot. */
export function expectConflict(program: LinearProgram, rows: number[]) {
  const statusOf = (kept: Set<number>) =>
    byHighs({
      ...program,
      cost: program.cost.map(() => 0),
      rowLower: program.rowLower.map((bound, i) => (kept.has(i) ? bound : -Infinity)),
      rowUpper: program.rowUpper.map((bound, i) => (kept.has(i) ? bound : Infinity)),
    }).status;
  assert.equal(statusOf(new Set(rows)), 'infeasible');
  for (const row of rows) {
    assert.equal(statusOf(new Set(rows.filter((i) => i !== row))), 'optimal', `without row ${row}`);
  }
}
