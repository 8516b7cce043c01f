import { describe, expect, test } from 'vitest';
import { readDimacs } from '../../src/formats/dimacs/read.ts';
import { writeDimacs } from '../../src/formats/dimacs/write.ts';
import { absorbImbalance, imbalance } from '../../src/model/edit-balance.ts';
import { addArcs, addNode, removeArc, removeNode, reverseArc } from '../../src/model/edit-shape.ts';
import { sharingUnchanged } from '../../src/model/edit-sharing.ts';
import {
  addObjective,
  changeObjective,
  removeObjective,
  renameNode,
  setCapacity,
  setCost,
  setLower,
  setSupply,
  withNodeAt,
  withSupplies,
} from '../../src/model/edit.ts';
import type { Network } from '../../src/model/network.ts';

const read = (...lines: string[]) => readDimacs(lines.join('\n')).problem;
const dataLines = (network: Network) =>
  writeDimacs(network)
    .trim()
    .split('\n')
    .filter((line) => !line.startsWith('c'));

const triangle = read(
  'c @node 1 A 0 0',
  'c @node 2 B 120 0',
  'c @node 3 C 240 90',
  'p min 3 3',
  'n 1 5',
  'n 3 -5',
  'a 1 2 0 4 1',
  'a 2 3 0 6 2',
  'a 1 3 1 9 7',
);
const maxFlow = read('p max 4 3', 'n 2 s', 'n 4 t', 'a 1 2 7', 'a 2 3 5', 'a 3 4 4');

describe('edits of numbers and names', () => {
  test('change one entry, share the rest and leave the original alone', () => {
    const edited = setCost(setCapacity(setLower(triangle, 0, 2), 1, Infinity), 0, 2, -3);
    expect(dataLines(edited).slice(3)).toEqual(['a 1 2 2 4 1', 'a 2 3 0 -1 2', 'a 1 3 1 9 -3']);
    expect(edited.tail).toBe(triangle.tail);
    expect(edited.supply).toBe(triangle.supply);
    expect([...triangle.capacity]).toEqual([4, 6, 9]);
  });

  test('name a node of a network that had no names', () => {
    expect(renameNode(maxFlow, 2, 'Pump').nodeNames).toEqual(['', '', 'Pump', '']);
  });

  test('move a node to whole pixels', () => {
    expect([...withNodeAt(triangle.positions!, 1, [10.4, 19.6])]).toEqual([0, 0, 10, 20, 240, 90]);
  });

  test('give each new objective a name of its own, and keep the last one', () => {
    const two = removeObjective(addObjective(addObjective(triangle)), 1);
    const names = addObjective(two).objectives.map(({ name }) => name);
    expect(names).toEqual(['Cost', 'Objective 3', 'Objective 4']);
    expect(removeObjective(triangle, 0)).toBe(triangle);
    expect(changeObjective(two, 1, { sense: 'max' }).objectives[1].sense).toBe('max');
  });
});

describe('edits of shape', () => {
  test('remove a node with its arcs, and renumber what follows', () => {
    const rest = removeNode(triangle, 1);
    expect(dataLines(rest)).toEqual(['p min 2 1', 'n 1 5', 'n 2 -5', 'a 1 2 1 9 7']);
    expect(rest.nodeNames).toEqual(['A', 'C']);
    expect([...rest.positions!]).toEqual([0, 0, 240, 90]);
  });

  test('put a new node where no other is', () => {
    const { positions } = addNode(addNode(triangle));
    expect([...positions!.subarray(6)]).toEqual([240, 0, 360, 0]);
  });

  test('reverse an arc', () => {
    expect(dataLines(reverseArc(triangle, 0))[3]).toBe('a 2 1 0 4 1');
  });

  test('keep every digit of a long number with its arc', () => {
    const long = read('p min 2 2', 'a 1 2 0 1 1', 'a 2 1 0 1 0.12345678901234567891');
    expect(dataLines(removeArc(long, 0))[1]).toBe('a 2 1 0 1 0.12345678901234567891');
    expect(removeArc(long, 1).longNumbers).toEqual([]);
  });

  test('keep a maximum flow one, with its return arc last', () => {
    const edited = removeNode(addArcs(maxFlow, [{ tail: 1, head: 3, capacity: 2, cost: 1 }]), 0);
    expect(dataLines(edited)).toEqual([
      'p max 3 3',
      'n 1 s',
      'n 3 t',
      'a 1 2 5',
      'a 2 3 4',
      'a 1 3 2',
    ]);
    expect(edited.posedAs).toEqual({ kind: 'max-flow', source: 0, sink: 2 });
  });

  test('make a plain network of a maximum flow that loses its sink or gains a supply', () => {
    expect(removeNode(maxFlow, 3).posedAs).toBeUndefined();
    expect(setSupply(maxFlow, 0, 1).posedAs).toBeUndefined();
  });
});

describe('balance', () => {
  test.each([
    [[0.1, 0.2, -0.3], 0],
    [[0.1, 0.2, -0.25], 0.05],
    [[1e15, 1 - 1e15], 1],
    [[], 0],
  ])('supplies %j leave %d', (supply, expected) => {
    expect(imbalance({ supply: Float64Array.from(supply) })).toBe(expected);
  });

  test('a surplus stays at the sources, with no node to take it', () => {
    const balanced = absorbImbalance(setSupply(triangle, 0, 8));
    expect(imbalance(balanced)).toBe(0);
    expect([...balanced.atMost!]).toEqual([1, 0, 0]);
  });

  test('in a shortfall all that there is must be delivered', () => {
    const balanced = absorbImbalance(withSupplies(setSupply(triangle, 2, -7), 'at-most'));
    expect([...balanced.atMost!]).toEqual([0, 0, 1]);
    expect(absorbImbalance(balanced)).toBe(balanced);
  });
});

test('a problem that is read anew shares all that is unchanged', () => {
  const text = writeDimacs(triangle);
  expect(sharingUnchanged(triangle, read(text))).toBe(triangle);
  const edited = sharingUnchanged(triangle, read(text.replace('0 6 2', '0 8 2')));
  expect([...edited.capacity]).toEqual([4, 8, 9]);
  expect(edited.objectives).toBe(triangle.objectives);
  expect(edited.tail).toBe(triangle.tail);
});
