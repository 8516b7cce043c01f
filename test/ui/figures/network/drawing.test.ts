import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readDimacs } from '../../../../src/formats/dimacs/read.ts';
import { Random } from '../../../../src/generators/random.ts';
import { mapLayout } from '../../../../src/layout/geography.ts';
import { layOut } from '../../../../src/layout/layout.ts';
import { ArcClass } from '../../../../src/model/frame.ts';
import type { Network } from '../../../../src/model/network.ts';
import type { NetworkScene } from '../../../../src/ui/figures/network/scene/scene.ts';
import { sceneOf } from '../../../../src/ui/figures/network/scene/use-scene.ts';
import { distance, fitted } from '../../../../src/ui/figures/network/sheet/camera.ts';
import {
  castInView,
  everyIndex,
  isLegibleWhole,
  ranked,
} from '../../../../src/ui/figures/network/sheet/cast.ts';
import { placeLabels } from '../../../../src/ui/figures/network/sheet/labels.ts';
import { pointAlong } from '../../../../src/ui/figures/network/sheet/route.ts';
import { pick, sheetOf } from '../../../../src/ui/figures/network/sheet/sheet.ts';
import { overlap } from '../../../../src/ui/kit/box.ts';

const read = (...lines: string[]) => readDimacs(lines.join('\n')).problem;
const row = read('p min 3 3', 'n 1 9', 'n 3 -9', 'a 1 2 0 10 1', 'a 2 3 0 5 1', 'a 1 3 0 8 4');
const paints = (scene: NetworkScene, arc: number) =>
  scene.strokes(arc, 1).map(({ paint, pattern }) => (pattern ? `${paint} ${pattern}` : paint));

function sheetFor(network: Network, positions = layOut(network), width = 850) {
  const cast = { nodes: everyIndex(network.nodeCount), arcs: everyIndex(network.tail.length) };
  const camera = fitted(positions, { width, height: 320, rem: 16 });
  return sheetOf(network, positions, cast, camera, { node: 1, arc: 1 });
}

function iterate(x: number[], classes: number[], tree: number[], z = [0, 0, 0]) {
  const zeros = new Float64Array(3);
  return {
    ...{ x: Float64Array.from(x), s: row.capacity.map((most, arc) => most - x[arc]) },
    ...{ y: zeros, z: Float64Array.from(z), w: zeros, theta: zeros },
    ...{ classes: Uint8Array.from(classes), tree: Uint8Array.from(tree) },
  };
}

describe('scenes', () => {
  const from = iterate([4, 4, 5], [0, 0, 0], [1, 1, 0]);
  const to = iterate([5, 5, 0.001], [0, ArcClass.atUpper, 0], [1, 0, 1], [0, 0, 3]);
  const blend = { from, to, t: 1 };

  test('an iterate shows classes, nearness and the changes of its tree', () => {
    const scene = sceneOf(row, { kind: 'iterate', blend });
    expect(paints(scene, 0)).toEqual(['tree-halo', 'pipe', 'active', 'card beads']);
    expect(paints(scene, 1)).toEqual(
      expect.arrayContaining(['tree hatched', 'full', 'card hatched']),
    );
    expect(paints(scene, 2)).toEqual(['tree', 'pipe', 'active', 'empty']);
    expect(scene.label(0, 0.5)).toMatchObject({ value: '4.5', rest: '/10 · 1' });
    expect(scene.legend.slice(0, 3).map(({ count }) => count)).toEqual([2, 1, 0]);
  });

  test('the step is blocked by the arc that used most of its room', () => {
    const scene = sceneOf(row, { kind: 'iterate', blend, lit: 'step' });
    expect([0, 1, 2].filter((arc) => scene.label(arc, 1))).toEqual([1]);
    expect(scene.legend[0].label).toContain('100% of the way to its capacity');
  });

  test('a difference labels what is gained and lost, and nothing else', () => {
    const [before, after] = [Float64Array.of(5, 5, 4), Float64Array.of(2, 5 + 1e-12, 7)];
    const scene = sceneOf(row, { kind: 'difference', before, after });
    expect([0, 1, 2].map((arc) => scene.label(arc, 1)?.value)).toEqual(['−3', undefined, '+3']);
  });

  test('a cut marks its nodes and the arcs that limit them', () => {
    const [nodes, arcs] = [Int32Array.of(2), Int32Array.of(1, 2)];
    const certificate = {
      kind: 'cut',
      side: 'demand',
      nodes,
      arcs,
      needed: 20,
      available: 13,
    } as const;
    const scene = sceneOf(row, { kind: 'structure', certificate });
    expect([0, 1, 2].map((arc) => paints(scene, arc).includes('danger'))).toEqual([
      false,
      true,
      true,
    ]);
    expect([0, 1, 2].map((node) => scene.node(node).marked)).toEqual([false, false, true]);
    expect(scene.caption).toBe('the ringed node needs 20, and at most 13 can reach it');
  });

  test('the return arc of a maximum flow is not counted', () => {
    const maxFlow = read('p max 2 1', 'n 1 s', 'n 2 t', 'a 1 2 4');
    const { legend } = sceneOf(maxFlow, { kind: 'plan', flows: Float64Array.of(4, 4) });
    expect(legend.map(({ count }) => count)).toEqual([0, 1, 0]);
  });
});

describe('sheets', () => {
  test('parallel arcs, opposite arcs and loops can each be picked', () => {
    const arcs = ['1 2', '1 2', '2 1', '2 2', '2 2'].map((ends) => `a ${ends} 0 1 1`);
    const sheet = sheetFor(read('p min 2 5', ...arcs));
    for (const index of sheet.arcs)
      expect(pick(sheet, pointAlong(sheet.route(index), 0.5), 3)).toEqual({ kind: 'arc', index });
    expect(pick(sheet, sheet.point(1), 3)).toEqual({ kind: 'node', index: 1 });
    expect(pick(sheet, [1, 1], 3)).toBeUndefined();
  });

  test('an arc goes round a node in its way', () => {
    const sheet = sheetFor(row, Float64Array.of(0, 0, 200, 0, 400, 0));
    expect(distance(pointAlong(sheet.route(2), 0.5), sheet.point(1))).toBeGreaterThan(sheet.radius);
  });

  test.each(['a 1 3 0 8 4', 'a 3 1 0 8 4'])('twins go round a node together: %s', (twin) => {
    const network = read('p min 3 2', 'a 1 3 0 8 4', twin);
    const sheet = sheetFor(network, Float64Array.of(0, 0, 200, 5, 400, 0));
    const middles = [0, 1].map((arc) => pointAlong(sheet.route(arc), 0.5));
    for (const at of middles) expect(distance(at, sheet.point(1))).toBeGreaterThan(sheet.radius);
    expect(distance(middles[0], middles[1])).toBeGreaterThan(20);
  });

  test('labels never overlap, and shorten where there is little room', () => {
    const flour = read(readFileSync('public/examples/flour.min', 'utf8'));
    const scene = sceneOf(flour, { kind: 'structure' });
    const [wide, narrow] = [850, 340].map((width) =>
      placeLabels(sheetFor(flour, undefined, width), scene),
    );
    expect([wide.extent, wide.arcs.size, narrow.extent]).toEqual(['long', 18, 'short']);
    for (const { names, arcs } of [wide, narrow]) {
      const boxes = [...names.values(), ...arcs.values()];
      expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
    }
  });

  test('arcs are ranked by weight, and those of none are left out', () => {
    const weights = [3, 0, 1e30, NaN, 0.002, Infinity, 40];
    expect([...ranked(7, { label: '', weight: (arc) => weights[arc] })]).toEqual([2, 5, 6, 0, 4]);
  });

  test('long arcs fade where there are many, and a map of short ones is shown whole', () => {
    const lines = Array.from({ length: 900 }, (_, k) => `a ${k + 1} ${k + 2} 0 1 1`);
    const path = read('p min 901 900', ...lines);
    const places = (order: (node: number) => number) =>
      Float64Array.from(
        [...everyIndex(901)].flatMap((node) => [order(node) / 30, order(node) % 30]),
      );
    const [tidy, tangled] = [places((node) => node), places((node) => (node * 377) % 901)];
    expect([tidy, tangled].map((at) => isLegibleWhole(path, at))).toEqual([true, false]);
    const { camera, nodes, arcs } = sheetFor(path, tangled);
    const strength = (shown: Int32Array) =>
      sheetOf(path, tangled, { nodes, arcs: shown }, camera, {
        node: 1,
        arc: 1,
        reach: 5,
      }).strength(0);
    expect([strength(arcs), strength(arcs.subarray(0, 3))]).toEqual([0.15, 1]);
  });

  test('a crowd of long arcs is cut short, unless all are asked for', () => {
    const crowd = read('p min 2 3000', ...Array<string>(3000).fill('a 1 2 0 1 1'));
    const positions = Float64Array.of(0, 0, 400, 0);
    const camera = fitted(positions, { width: 800, height: 400, rem: 16 });
    const drawn = (reach?: number) =>
      castInView(crowd, positions, everyIndex(3000), camera, reach).arcs;
    expect(drawn(50).length).toBeLessThan(500);
    expect(drawn()).toHaveLength(3000);
  });
});

describe('a planner’s drawing', () => {
  const depot = read(
    ...['c @at-most 1', 'c @throughput 2 4', 'p min 3 4', 'n 1 10', 'n 3 -7'],
    ...['c @route "" "Road"', 'a 1 2 0 -1 1', 'c @route "" "Road"', 'a 2 3 0 -1 1'],
    ...['c @route "" "Rail"', 'a 1 3 0 -1 5', 'c @route "" "Road"', 'c @closed', 'a 1 3 0 -1 1'],
  );

  test('shows ceilings, limits, modes and closures', () => {
    const scene = sceneOf(depot, { kind: 'plan', flows: Float64Array.of(4, 4, 3, 0) });
    expect(scene.node(0)).toMatchObject({ text: '≤10', notes: [{ text: '7 of 10' }] });
    expect(scene.node(1).notes).toEqual([{ text: '4 of 4', paint: 'full-text' }]);
    expect([1, 2, 3].map((arc) => scene.label(arc, 1))).toMatchObject([
      { value: '4' },
      { tag: ' Rail' },
      { value: 'closed' },
    ]);
    expect(scene.caption).toBe('unmarked routes: Road');
  });

  test('names sixty sites and gives every amount, in a laptop’s panel', () => {
    const random = new Random(3);
    const sites = Array.from({ length: 60 }, (_, k) => k + 1);
    const network = read(
      ...sites.map((n) => `c @node ${n} "Customer ${n}"`),
      ...sites.map(
        (n) => `c @place ${n} ${random.between(450, 540) / 10} ${random.between(0, 150) / 10}`,
      ),
      'p min 60 55',
      ...sites.map((n) => `n ${n} ${n <= 5 ? 1320 : -120}`),
      ...sites.slice(5).map((n) => `a ${1 + (n % 5)} ${n} 0 -1 1`),
    );
    const { positions } = mapLayout(network)!;
    const camera = fitted(positions, { width: 460, height: 450, rem: 16 }, true);
    const cast = { nodes: everyIndex(60), arcs: everyIndex(55) };
    const sheet = sheetOf(network, positions, cast, camera, { node: 0.3, arc: 0.4 });
    const flows = new Float64Array(55).fill(120);
    const { names, notes, arcs } = placeLabels(sheet, sceneOf(network, { kind: 'plan', flows }));
    expect(names.size).toBe(60);
    expect(arcs.size + [...notes.values()].filter(([note]) => note?.text === '120').length).toBe(
      55,
    );
    const boxes = [...names.values(), ...arcs.values()];
    expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
  });
});
