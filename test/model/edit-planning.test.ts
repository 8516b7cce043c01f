import { expect, test } from 'vitest';
import { type Network, parse, solve, write } from '../../src/index.ts';
import {
  addArcs,
  addCommodity,
  addNode,
  removeArc,
  removeCommodity,
  removeNode,
  reverseArc,
  setTwoWay,
} from '../../src/model/edit-shape.ts';
import {
  addObjective,
  removeObjective,
  setArcStatus,
  setArcText,
  setAtMost,
  setCapacity,
  setCost,
  setSiteCost,
  setThroughput,
} from '../../src/model/edit.ts';
import { asTransportation } from '../../src/model/transportation.ts';
import { totalUnit } from '../../src/text/units.ts';
import { exampleText } from '../formats/samples.ts';
import { modelOf, type Planning, randomPlanning } from '../support/planning.ts';

const example = (name: string) => parse(exampleText(name)).problem as Network;

test.each([1, 2])(
  'an edit of %i products gives the model that its planner would have listed',
  (products) => {
    const planning = randomPlanning(1, products);
    const problem = modelOf(planning);
    const expectModel = (edited: typeof problem, changed: Partial<Planning>) =>
      expect({ ...edited, arcIds: [] }).toEqual({
        ...modelOf({ ...planning, ...changed }),
        arcIds: [],
      });
    const r = planning.routes.findIndex(({ twoWay }) => twoWay);
    const route = (change: object) => ({
      routes: planning.routes.with(r, { ...planning.routes[r], ...change }),
    });
    expectModel(setCapacity(problem, r + 1, 99), route({ most: 99 }));
    expectModel(setArcStatus(problem, r, 1), route({ status: 1 }));
    expectModel(setArcText(problem, 'arcModes', r, 'Barge'), route({ mode: 'Barge' }));
    expectModel(setTwoWay(problem, r, false), route({ twoWay: false }));
    expectModel(setTwoWay(setTwoWay(problem, r, false), r, true), {});
    expectModel(reverseArc(reverseArc(problem, r), r + 1), {});
    expectModel(removeArc(problem, r + 1), { routes: planning.routes.toSpliced(r, 1) });
    expectModel(removeObjective(addObjective(problem), 2), {});
    const { nodeCount } = problem;
    const longer = addArcs(addNode(problem), [{ tail: 0, head: nodeCount, capacity: 5, cost: 1 }]);
    expectModel(removeNode(longer, nodeCount), {});
    const smaller = removeNode(problem, 1);
    expect(parse(write(smaller, products > 1 ? 'multicommodity' : 'dimacs')).problem).toEqual(
      smaller,
    );
  },
);

test('a field that is set back leaves a plain problem', () => {
  const flour = example('flour.min');
  const edited = setSiteCost(setAtMost(setThroughput(flour, 3, 5), 0, true), 1, 0, 2);
  expect(setSiteCost(setAtMost(setThroughput(edited, 3, Infinity), 0, false), 1, 0, 0)).toEqual(
    flour,
  );
});

test('a network takes a second commodity, with costs of its own', () => {
  const two = setCost(addCommodity(example('flour.min')), 0, 0, 99, 1);
  expect(two.commodities.map(({ cost }) => cost[0])).toEqual([3, 99]);
  expect(solve(removeCommodity(two, 1)).objective).toBeCloseTo(615);
});

test('spare workers stay an assignment in a file', () => {
  const { problem } = parse('p asn 3 2\nn 1\nn 2\na 1 3 5\na 2 3 4', { supply: 'at-most' });
  expect(parse(write(problem, 'dimacs')).problem).toEqual(problem);
  expect(solve(problem).objective).toBe(4);
});

test('only a network without junctions or parallel arcs is a matrix', () => {
  const transport = example('transport.min');
  expect(asTransportation(transport)?.destinations).toEqual([3, 4, 5, 6]);
  expect(
    asTransportation(addArcs(transport, [{ tail: 0, head: 3, capacity: 1, cost: 1 }])),
  ).toBeUndefined();
  expect(asTransportation(example('flour.min'))).toBeUndefined();
});

test.each([
  ['€/t', 't', '€'],
  ['kg CO2 per tonne', '', 'kg CO2'],
  ['€ / pallet', 'pallets', '€'],
  ['$/box', 'boxes', '$'],
  ['€/t', 'tonnes/week', '€/week'],
  ['€/t', 'kg', '€/t × kg'],
  ['km', 't', 't·km'],
  ['€', 't', '€'],
])('%s for flows in %s sums to %s', (unit, flowUnit, total) => {
  expect(totalUnit(unit, flowUnit)).toBe(total);
});
