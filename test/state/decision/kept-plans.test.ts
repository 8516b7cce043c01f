import { csvParseRows } from 'd3-dsv';
import { beforeEach, expect, test } from 'vitest';
import { addArcs, removeArc } from '../../../src/model/edit-shape.ts';
import { renameNode, setCapacity, setCost } from '../../../src/model/edit.ts';
import { useDeciding } from '../../../src/state/decision/aspiration.ts';
import {
  characterOf,
  describePlan,
  keepPlan,
  keptAs,
  removePlan,
  resumeFrom,
  reviewPlans,
  changesBetween,
  togglePick,
} from '../../../src/state/decision/kept-plans.ts';
import { measuresOf } from '../../../src/state/decision/measure.ts';
import { plansCsv } from '../../../src/state/decision/plans-csv.ts';
import { openWork, useSession } from '../../../src/state/session.ts';
import { tradeOffsOf } from '../../solvers/multiobjective/examples.ts';
import { threeRoutes } from '../../support/three-routes.ts';

const network = threeRoutes();
const asked = { weights: [0.25, 0.75], sigma: 0.01, wholeUnits: true };
const cheap = {
  ...asked,
  reference: [15, 30],
  objectives: [16, 32],
  flows: Float64Array.of(4, 6, 0),
};
const green = {
  ...asked,
  reference: [30, 15],
  objectives: [32, 16],
  flows: Float64Array.of(0, 6, 4),
};
const plans = () => useSession.getState().plans;

beforeEach(() => {
  openWork({ problem: network });
  keepPlan(network, cheap, 'Plan');
  keepPlan(network, green, 'Plan');
});

test('a plan stays current when nodes are renamed or the network is read again', () => {
  for (const same of [renameNode(network, 0, 'Quarry'), structuredClone(network)]) {
    expect(reviewPlans(same, plans())[0]).toMatchObject({ letter: 'A', outdated: false });
  }
});

test('a plan that predates a change of figures is marked, and can still be drawn', () => {
  for (const edited of [setCost(network, 1, 0, 7), setCapacity(network, 1, 9)]) {
    expect(reviewPlans(edited, plans())[1]).toMatchObject({
      outdated: true,
      valuesToday: green.flows,
    });
  }
});

test('a new arc carries nothing in an older plan', () => {
  const [plan] = reviewPlans(addArcs(network, [{ tail: 1, head: 0 }]), plans());
  expect(plan).toMatchObject({ outdated: true, valuesToday: Float64Array.of(4, 6, 0, 0) });
});

test('old flows are never laid on other routes, even where the arcs are as many', () => {
  const rerouted = addArcs(removeArc(network, 0), [{ tail: 1, head: 0 }]);
  const [plan] = reviewPlans(rerouted, plans());
  expect(plan).toMatchObject({ outdated: true, valuesToday: undefined, objectives: [16, 32] });
});

test('a removed plan can be put back, but not into another problem', () => {
  removePlan(0)();
  expect(plans().map(({ name }) => name)).toEqual(['Plan', 'Plan 2']);
  const putBack = removePlan(0);
  openWork({ problem: network });
  putBack();
  expect(plans()).toEqual([]);
});

test('a plan is first named for what marks it out', () => {
  const measures = measuresOf(network, tradeOffsOf(network).payoff);
  const names = [
    [10, 50],
    [16, 32],
    [22, 26],
    [32, 16],
  ].map((plan) => characterOf(plan, measures));
  expect(names).toEqual(['Best Cost', 'Favours Cost', 'Balanced', 'Favours CO₂']);
});

test('a plan is known to be kept already, until the network is edited', () => {
  expect(keptAs(reviewPlans(network, plans()), green)?.letter).toBe('B');
  expect(
    keptAs(reviewPlans(network, plans()), { ...green, flows: Float64Array.of(2, 6, 2) }),
  ).toBeUndefined();
  expect(keptAs(reviewPlans(setCapacity(network, 1, 9), plans()), green)).toBeUndefined();
});

test('a third pick replaces the second', () => {
  [2, 0, 1].forEach(togglePick);
  expect(useDeciding.getState().picked).toEqual([2, 1]);
});

test('resuming restores the whole question', () => {
  resumeFrom(plans()[1], [0, 0]);
  expect(useSession.getState()).toMatchObject({
    reference: [30, 15],
    weights: [0.25, 0.75],
    wholeUnits: true,
    parameters: { 'reference-point': { sigma: 0.01 } },
  });
});

test('the routes that change come largest first', () => {
  expect(changesBetween(Float64Array.of(4, 6, 0, 1), Float64Array.of(3, 6, 5, 1 + 1e-9))).toEqual([
    { column: 2, before: 0, after: 5 },
    { column: 0, before: 4, after: 3 },
  ]);
});

test('the CSV has a column a plan, and names stay text', () => {
  describePlan(0, { name: '=SUM(A1)', note: 'by "road", mostly' });
  const rows = csvParseRows(plansCsv(network, reviewPlans(network, plans())));
  expect(rows[0]).toEqual(['Item', 'From', 'To', "'=SUM(A1)", 'Plan 2']);
  expect(rows).toContainEqual(['Note', '', '', 'by "road", mostly', '']);
  expect(rows).toContainEqual(['CO₂ (kg)', '', '', '32', '16']);
  expect(rows.at(-1)).toEqual(['Flow (t)', 'Mill', 'Town', '0', '4']);
});
