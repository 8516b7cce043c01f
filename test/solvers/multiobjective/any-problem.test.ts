import { describe, expect, it } from 'vitest';
import { frontier, solve } from '../../../src/index.ts';
import { objectivesOf, withObjectives } from '../../../src/model/objectives.ts';
import type { Problem } from '../../../src/model/problem.ts';
import type { NoPlan, Payoff, Plan } from '../../../src/model/trade-off.ts';
import { ranges } from '../../../src/solvers/multiobjective/achievement.ts';
import { Decider } from '../../../src/solvers/multiobjective/decider.ts';
import {
  bestOnFrontier,
  conflictOnFrontier,
} from '../../../src/solvers/multiobjective/frontier-search.ts';
import { modelOf, randomPlanning } from '../../support/planning.ts';
import { seededDraw } from '../../support/random-programs.ts';
import { randomProblem } from './examples.ts';
import { achievementByPeer, byPeer, domination, randomModel, signed } from './peer.ts';

const SEEDS = Number(process.env.SEEDS ?? 14);

function expectAbout(
  actual: number | null | undefined,
  expected: number | null,
  label: string,
  size = 1,
) {
  expect(Math.abs((actual ?? NaN) - (expected ?? NaN)), label).toBeLessThanOrEqual(
    1e-7 * (size + Math.abs(expected ?? 0)),
  );
}

const unitsOf = (payoff: Payoff) =>
  ranges(payoff).map((span, q) => span || Math.abs(payoff.ideal[q]) || 1);
const axis = (q: number) => [...Array(q).fill(0), 1];

function withThirdObjective(problem: Problem, seed: number): Problem {
  const draw = seededDraw(seed);
  const cost = objectivesOf(problem)[0].cost.map(() => draw(0, 9));
  return withObjectives(problem, [
    ...objectivesOf(problem),
    { name: 'Time', unit: 'h', sense: 'min', cost },
  ]);
}

describe.each<[string, (seed: number) => Problem]>([
  ['programs with two objectives', (seed) => randomModel(seed, 2, 20)],
  ['programs with three', (seed) => randomModel(seed, 3)],
  ['programs with five', (seed) => randomModel(seed, 5, 8)],
  ['networks with three', (seed) => randomProblem(seed, 3)],
  ['networks with limits at their sites', (seed) => modelOf(randomPlanning(seed))],
  ['several commodities', (seed) => withThirdObjective(modelOf(randomPlanning(seed, 2)), seed)],
])('%s', (_, make) => {
  const cases = Array.from({ length: SEEDS }, (_, seed) => {
    const problem = make(seed);
    const decider = new Decider(problem);
    return {
      label: `seed ${seed}`,
      draw: seededDraw(seed),
      problem,
      decider,
      result: decider.tradeOffs(),
    };
  });
  const bounded = cases.flatMap(({ result, ...rest }) =>
    result.status === 'optimal' ? { ...rest, ...result, units: unitsOf(result.payoff) } : [],
  );

  it('have the ideal point of HiGHS, or lack one as it does', () => {
    expect(bounded.length).toBeGreaterThan(2);
    for (const { label, problem, result } of cases) {
      const peers = objectivesOf(problem).map((_, q) => byPeer(problem, axis(q)));
      expect(result.status, label).toBe(
        peers.find(({ status }) => status !== 'optimal')?.status ?? 'optimal',
      );
      if (result.status === 'infeasible') continue;
      signed(problem, result.status === 'optimal' ? result.payoff.ideal : result.ideal!).forEach(
        (best, q) => {
          if (peers[q].status === 'unbounded') expect(best, label).toBe(-Infinity);
          else expectAbout(best, peers[q].objective, label);
        },
      );
    }
  });

  it('have efficient corners, among which every weighted sum finds its optimum', () => {
    for (const { label, draw, problem, units } of bounded) {
      const found = frontier<number[]>(problem);
      if (found.status !== 'optimal') throw new Error(label);
      const points = found.sample ?? found.corners;
      const worst = units.map((_, q) =>
        points.reduce((a, b) => (signed(problem, a)[q] > signed(problem, b)[q] ? a : b)),
      );
      for (const point of [...worst, points[points.length >> 1]])
        expect(domination(problem, point, units), label).toBeLessThan(1e-6);
      if (found.sample) continue;
      for (let k = 0; k < 4; k++) {
        const weights = units.map((unit) => draw(0, 30) ** 2 / 900 / unit);
        const sums = points.map((point) =>
          signed(problem, point).reduce((sum, value, q) => sum + weights[q] * value, 0),
        );
        expectAbout(Math.min(...sums), byPeer(problem, weights).objective, label);
      }
      if (problem.kind === 'network') continue;
      const { reference } = solve(problem, { reference: 'nadir' }).compromise!;
      reference.forEach((value, q) => expectAbout(value, found.nadir[q], label, units[q]));
    }
  });

  it('meet reference points within limits alike by the path, the warm simplex and the frontier', () => {
    for (const { label, draw, problem, decider, payoff, units, frontier } of bounded) {
      const within = (q: number, from: number) =>
        payoff.ideal[q] + (draw(from, 120) / 101) * (payoff.nadir[q] - payoff.ideal[q]);
      for (let k = 0; k < 3; k++) {
        const reference = units.map((_, q) => within(q, -50));
        const limits = units.map((_, q) => (k > 0 && draw(0, 2) ? within(q, -10) : null));
        const shares = units.map((unit) => draw(1, 3) / unit);
        const wish = {
          reference,
          limits,
          weights: shares.map((share) => share / shares.reduce((a, b) => a + b)),
        };
        const [peer, plan, solution] = [
          achievementByPeer(problem, wish),
          decider.plan(wish),
          solve(problem, wish),
        ];
        expect([plan.status, solution.status], label).toEqual([peer.status, peer.status]);
        if (frontier)
          expect(Boolean(conflictOnFrontier(frontier, limits)), label).toBe(
            peer.status === 'infeasible',
          );
        if (peer.status === 'infeasible') continue;
        const searched = frontier ? [bestOnFrontier(frontier, wish, 1e-4)] : [];
        for (const { achievement, objectives } of [
          (plan as Plan).compromise,
          solution.compromise!,
          ...searched,
        ]) {
          expectAbout(achievement, peer.objective, label);
          expect(domination(problem, objectives, units), label).toBeLessThan(1e-6);
        }
      }
    }
  });

  it('give the best efficient plan under a limit, or the nearest limits that can hold', () => {
    for (const { label, draw, problem, decider, payoff, units, frontier } of bounded) {
      const limits = units.map(
        (_, q) => payoff.ideal[q] + (draw(-10, 90) / 101) * (payoff.nadir[q] - payoff.ideal[q]),
      );
      const objective = draw(0, units.length - 1);
      const [peer, solution] = [
        byPeer(problem, axis(objective), [], limits),
        solve(problem, { objective, limits }),
      ];
      expect(solution.status, label).toBe(peer.status);
      if (peer.status === 'optimal') {
        expectAbout(signed(problem, solution.objectives!)[objective], peer.objective, label);
        expect(domination(problem, solution.objectives!, units), label).toBeLessThan(1e-6);
        continue;
      }
      const warm = (decider.plan({ reference: payoff.ideal, weights: units, limits }) as NoPlan)
        .conflict;
      for (const conflict of [
        solution.limitConflict!,
        warm!,
        ...(frontier ? [conflictOnFrontier(frontier, limits)!] : []),
      ]) {
        const holds = (some: readonly (number | null)[]) =>
          byPeer(problem, [], [], some).status === 'optimal';
        const atFault = limits.map((limit, q) => (conflict.objectives.includes(q) ? limit : null));
        expect(holds(atFault), label).toBe(false);
        expect(holds(conflict.nearest), label).toBe(true);
        for (const q of conflict.objectives) {
          expect(holds(atFault.with(q, null)), label).toBe(true);
          const alone = byPeer(
            problem,
            axis(q),
            [],
            (limits as (number | null)[]).with(q, null),
          ).objective;
          if (alone === null) expect(conflict.alone[q], label).toBeNull();
          else expectAbout(signed(problem, conflict.alone as number[])[q], alone, label, units[q]);
        }
      }
    }
  });
});

it('goes level by level as HiGHS does, row after row', () => {
  let compared = 0;
  for (let seed = 1; seed < 3 * SEEDS; seed++) {
    const draw = seededDraw(seed);
    const objectives = objectivesOf(randomModel(seed, 4)).map((objective) => {
      const weight = (objective.sense === 'min' ? 1 : -1) * draw(1, 3);
      return {
        ...objective,
        rank: {
          priority: draw(0, 2),
          weight,
          absoluteTolerance: draw(0, 1),
          relativeTolerance: draw(0, 1) / 10,
        },
      };
    });
    const problem = withObjectives(randomModel(seed, 4), objectives);
    const solution = solve(problem);
    const rows: [number[], number][] = [];
    for (const priority of [2, 1, 0]) {
      const ranks = objectives.map(({ rank }) => rank).filter((rank) => rank.priority === priority);
      if (ranks.length === 0) continue;
      const weights = objectives.map(({ rank }) =>
        rank.priority === priority ? Math.abs(rank.weight) : 0,
      );
      const { status, objective } = byPeer(problem, weights, rows);
      if (objective === null) {
        expect(solution.status, `seed ${seed}`).toBe(status);
        break;
      }
      const slack = Math.max(
        ...ranks.flatMap((rank) => [
          rank.absoluteTolerance,
          rank.relativeTolerance * Math.abs(objective),
        ]),
      );
      const level = solution.levels?.[rows.length];
      rows.push([weights, objective + slack + 1e-12 * Math.abs(objective)]);
      if (!level) continue;
      compared++;
      expectAbout(level.optimum, objective, `seed ${seed}`, 100);
      expect(level.value).toBeLessThanOrEqual(objective + slack + 1e-5 * (1 + Math.abs(objective)));
      expect(solution.objective).toBe(solution.levels![0].value);
    }
  }
  expect(compared).toBeGreaterThan(SEEDS);
});
