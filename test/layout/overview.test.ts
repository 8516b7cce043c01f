import { describe, expect, it } from 'vitest';
import { generate } from '../../src/generators/generate.ts';
import { overviewOf } from '../../src/layout/overview.ts';
import type { Network } from '../../src/model/network.ts';
import { run } from '../../src/solvers/run.ts';
import { finish } from '../../src/solvers/solver.ts';

describe.each([
  ['a tangle', generate('netgen', { size: 2500, degree: 4 })],
  ['a grid', generate('grid', { size: 48 })],
  ['a grid with no places', { ...generate('grid', { size: 48 }), positions: undefined }],
])('the overview of %s', (_, problem) => {
  const network = problem as Network;
  const flows = finish(run(network, { method: 'network-simplex' })).primal!;
  const graph = { ...network, flows };
  const whole = overviewOf(graph);

  it('puts every node that carries flow in one of a few dozen groups', () => {
    const busy = new Set(
      [...flows.keys()].flatMap((arc) =>
        flows[arc] ? [network.tail[arc], network.head[arc]] : [],
      ),
    );
    const members = whole.groups.flatMap((group) => [...group]);
    expect([members.length, new Set(members)]).toEqual([busy.size, busy]);
    expect(whole.idleNodes).toBe(network.nodeCount - busy.size);
    expect(whole.groups.length).toBeGreaterThan(11);
    expect(whole.groups.length).toBeLessThan(37);
    expect(whole.positions.every(Number.isFinite)).toBe(true);
  });

  it('sends from each group what its nodes supply, along corridors ranked by flow', () => {
    const supplies = whole.groups.map((group) =>
      group.reduce((sum, node) => sum + network.supply[node], 0),
    );
    expect([...whole.sent]).toEqual(supplies);
    const carried = whole.corridors.map(({ arcs }) =>
      arcs.reduce((sum, arc) => sum + flows[arc], 0),
    );
    expect(whole.corridors.map(({ flow }) => flow)).toEqual(carried.toSorted((a, b) => b - a));
  });

  it('opens down to single nodes, and shows the place of an arc', () => {
    let nodes = whole.groups[0];
    while (nodes.length > 1) {
      const { groups } = overviewOf(graph, { nodes });
      expect(groups.flatMap((group) => [...group]).sort()).toEqual([...nodes].sort());
      expect(groups[0].length).toBeLessThan(nodes.length);
      [nodes] = groups;
    }
    const arc = flows.findLastIndex(Boolean);
    expect(overviewOf(graph, { arc }).corridors.some(({ arcs }) => arcs.includes(arc))).toBe(true);
  });

  it('groups all nodes before there are flows', () => {
    expect(overviewOf(network).groups.flatMap((group) => [...group])).toHaveLength(
      network.nodeCount,
    );
  });
});
