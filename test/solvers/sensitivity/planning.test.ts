import { expect, it } from 'vitest';
import { sensitivityReport } from '../../../src/formats/solution/sensitivity-report.ts';
import { otherPlan, solve, valueCurve, type Datum } from '../../../src/index.ts';
import { arcOf, balanceCount, nodeOf } from '../../../src/model/datum.ts';
import * as edit from '../../../src/model/edit.ts';
import type { FlowModel } from '../../../src/model/sites.ts';
import { toLinearProgram } from '../../../src/model/to-linear-program.ts';
import { datumWords } from '../../../src/text/datum.ts';
import { asStated, explainCurve } from '../../../src/text/sensitivity.ts';
import { expectCertified } from '../../support/linear-answers.ts';
import { modelOf, randomPlanning } from '../../support/planning.ts';
import * as peer from '../../support/sensitivity.ts';

const COUNT = Number(process.env.SEEDS ?? 6);

/** The edit that a user would make, with the number as the report states it. */
function editing(problem: FlowModel, datum: Datum): peer.Changed {
  const { kind, of, index } = datum;
  const [arc, node] = [arcOf(problem, datum), nodeOf(problem, index)];
  const k = Math.floor(index / (of === 'row' ? problem.nodeCount : problem.tail.length));
  const { sign } = datumWords(problem, 0, datum);
  return (value) => {
    if (kind === 'cost' && of === 'row')
      return toLinearProgram(edit.setSiteCost(problem, 0, node, value, k));
    if (kind === 'cost') return toLinearProgram(edit.setCost(problem, 0, arc, value, k));
    if (arc >= 0)
      return toLinearProgram(
        (kind === 'lower' ? edit.setLower : edit.setCapacity)(problem, arc, value),
      );
    if (index >= balanceCount(problem))
      return toLinearProgram(edit.setThroughput(problem, node, value));
    return peer.changing(toLinearProgram(problem), datum)(sign * value);
  };
}

const casesOf = (products: number) =>
  Array.from({ length: COUNT }, (_, seed) => {
    const problem = modelOf(randomPlanning(seed, products));
    return { seed, problem, solution: solve(problem, { ranges: true, conflict: true }) };
  });

it.each([1, 2])('reports on a planner’s own numbers, with %i product(s)', (products) => {
  const seen = new Set<string>();
  for (const { seed, problem, solution } of casesOf(products)) {
    for (const { title, rows, data } of sensitivityReport(problem, solution)) {
      rows.forEach((row, r) => {
        if (title !== 'Worth raising' && (r + seed) % 3 !== 0) return;
        const [datum, changed] = [data[r], editing(problem, data[r])];
        const [, , price, now, , , low, high] = row as (number | null)[];
        const range = [low ?? -Infinity, high ?? Infinity] as const;
        const curve = valueCurve(problem, solution, datum);
        seen.add(datumWords(problem, 0, datum).noun);
        expect(`${row[0]} ${explainCurve(problem, 0, curve)}`).not.toMatch(/undefined|NaN|node\d/);
        expect(() => {
          if (title === 'Worth raising') {
            const { below, ...rest } = asStated(problem, 0, curve);
            const beyond =
              below.beyond ?? (below.pieces.at(-1)?.to === -Infinity ? undefined : 'untraced');
            peer.expectCurve(changed, { ...rest, below: { ...below, beyond } });
          } else if (datum.kind === 'cost')
            peer.expectCostRange(changed, solution.primal!, now!, range);
          else peer.expectBoundRange(changed, price!, now ?? Infinity, range);
        }, `seed ${seed}, ${title}: ${row}`).not.toThrow();
      });
    }
    const other = solution.status === 'optimal' && otherPlan(problem, solution);
    if (other) expectCertified(toLinearProgram(problem), other);
    if (solution.status === 'optimal') expect(solution.unique).toBe(other === null);
  }
  expect([...seen]).toEqual(
    expect.arrayContaining(['Capacity', 'Supply', 'Demand', 'Throughput limit']),
  );
});

it.each([1, 2])('finds a conflict among a planner’s own limits, with %i product(s)', (products) => {
  const proofs = Array.from({ length: 6 * COUNT }, (_, seed) => {
    const problem = modelOf(randomPlanning(seed, products));
    return { problem, proof: solve(problem, { conflict: true }).certificate };
  }).filter(({ proof }) => proof?.kind === 'farkas' || (proof?.kind === 'cut' && !proof.imbalance));
  expect(proofs.length).toBeGreaterThan(2);
  for (const { problem, proof } of proofs) {
    expect(proof).toMatchObject({ irreducible: true });
    if (proof?.kind === 'cut') expect(proof.needed).toBeGreaterThan(proof.available);
    if (proof?.kind !== 'farkas') continue;
    const rows = [...proof.multipliers.keys()].filter((row) => proof.multipliers[row] !== 0);
    peer.expectConflict(toLinearProgram(problem), rows);
  }
});
