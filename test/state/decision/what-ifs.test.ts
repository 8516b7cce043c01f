import { readFileSync } from 'node:fs';
import { csvParseRows } from 'd3-dsv';
import { beforeEach, expect, test } from 'vitest';
import { readProblem } from '../../../src/formats/read.ts';
import { columnCount } from '../../../src/model/problem-facts.ts';
import { closing } from '../../../src/model/what-if.ts';
import { setLimits, useDeciding } from '../../../src/state/decision/aspiration.ts';
import { fingerprintOf } from '../../../src/state/decision/fingerprint.ts';
import { keepPlan, resumeFrom, reviewPlans } from '../../../src/state/decision/kept-plans.ts';
import { plansCsv } from '../../../src/state/decision/plans-csv.ts';
import { addWhatIfs, adoptWhatIfs, setWhatIfs } from '../../../src/state/decision/what-ifs.ts';
import { readSavedWork, writeSavedWork } from '../../../src/state/saving/saved-work.ts';
import { takeSnapshot } from '../../../src/state/saving/snapshot.ts';
import { openWork, undo, useSession } from '../../../src/state/session.ts';
import { conditionsOf } from '../../../src/text/what-if.ts';
import { BAKERY } from '../../support/bakery.ts';

const bakery = readProblem(BAKERY).problem;
const now = () => useSession.getState();
const reviewed = () => reviewPlans(now().problem, now().plans, now().whatIfs);
const dropOven = () => addWhatIfs(closing(bakery, { kind: 'row', index: 0 }));

function keep(name: string) {
  const { problem, limits } = now();
  const asked = { reference: [400, 100, 100], weights: [0.5, 0.25, 0.25], sigma: 1e-4, limits };
  const flows = new Float64Array(columnCount(problem)).fill(20);
  keepPlan(problem, { ...asked, wholeUnits: false, objectives: [240, 220, 180], flows }, name);
}

beforeEach(() => {
  openWork({ problem: bakery });
  keep('Plain');
  dropOven();
  setLimits([null, 250, null]);
  keep('Bold');
});

test('a what-if is no edit: plans from before it and under it all stay current', () => {
  expect(reviewed()).toMatchObject([
    { outdated: false, elsewhere: true },
    { outdated: false, elsewhere: false },
  ]);
  expect(reviewed().map(conditionsOf)).toEqual([[], ['oven dropped', 'Gas at most 250']]);
});

test('resuming restores a plan’s what-ifs and limits, or their absence', () => {
  const supposed = fingerprintOf(now().problem);
  resumeFrom(now().plans[0], [0, 0, 0]);
  expect([fingerprintOf(now().problem), now().limits]).toEqual([fingerprintOf(bakery), undefined]);
  resumeFrom(now().plans[1], [0, 0, 0]);
  expect([fingerprintOf(now().problem), now().limits]).toEqual([supposed, [null, 250, null]]);
});

test('a save keeps the dropped constraint, so that it can be taken back after opening', () => {
  useSession.setState({ reservation: [100, 300, 300] });
  const before = now();
  openWork(readSavedWork(writeSavedWork(takeSnapshot())));
  const { plans, whatIfs, limits, reservation } = before;
  expect(now()).toMatchObject({ whatIfs, limits, reservation, plans: [{}, plans[1]] });
  expect(fingerprintOf(now().problem)).toBe(fingerprintOf(before.problem));
  setWhatIfs([]);
  expect(fingerprintOf(now().problem)).toBe(fingerprintOf(bakery));
  expect(reviewed().map(({ outdated }) => outdated)).toEqual([false, false]);
});

test('what-ifs that are made permanent outdate the plans without them, until that is undone', () => {
  adoptWhatIfs();
  expect(reviewed().map(({ outdated }) => outdated)).toEqual([true, false]);
  undo();
  expect(now().whatIfs).toHaveLength(1);
  expect(reviewed().map(({ outdated }) => outdated)).toEqual([false, false]);
});

test('the aspiration that the view offered stays where it is through a change', () => {
  useDeciding.setState({ offered: [1, 2, 3] });
  setWhatIfs([]);
  expect(now().reference).toEqual([1, 2, 3]);
});

test('the CSV of a program names its variables, and each plan’s conditions', () => {
  const plans = reviewed().map((plan) => ({ ...plan, conditions: conditionsOf(plan) }));
  const rows = csvParseRows(plansCsv(now().problem, plans));
  expect(rows).toContainEqual(['Conditions', '', '', 'oven dropped; Gas at most 250']);
  expect(rows).toContainEqual(['Limit: Gas', '', '', '250']);
  expect(rows.at(-1)).toEqual(['Value', 'cakes', '20', '20']);
});

test('a network’s fingerprint is the one that the first release stored with its plans', () => {
  const flour = readProblem(readFileSync('public/examples/flour.min')).problem;
  expect(fingerprintOf(flour)).toBe('1rem9mk-1n2jylh');
});
