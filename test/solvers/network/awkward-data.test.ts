import { describe, expect, it } from 'vitest';
import { readDimacs } from '../../../src/formats/dimacs/read.ts';
import { buildNetwork, networkMethods, solveWith } from '../../support/networks.ts';

describe.each(networkMethods)('%s', (method) => {
  /** Lines of a DIMACS file, between semicolons. */
  const solve = (lines: string) =>
    solveWith(readDimacs(lines.replaceAll('; ', '\n')).problem, { method }).solution;

  it('balances 0.1 + 0.2 against 0.3', () => {
    const solution = solve(
      'p min 3 2; n 1 0.1; n 2 0.2; n 3 -0.3; a 1 2 0 1 0.7; a 2 3 0 0.3 0.01',
    );
    expect(solution).toMatchObject({ exactObjective: '0.073', primal: Float64Array.of(0.1, 0.3) });
    expect(solution.notes).toBeUndefined();
  });

  it('solves printed doubles in floating point, and says so', () => {
    const solution = solve(
      'p min 3 2; n 1 0.1; n 2 0.2; n 3 -0.30000000000000004; a 1 2 0 1 3; a 2 3 0 1 1',
    );
    expect(solution).toMatchObject({ exactObjective: null, notes: ['floating-point-data'] });
    expect(solution.objective).toBeCloseTo(0.6, 12);
    expect(solution.accuracy!.primalResidual).toBeLessThanOrEqual(solution.accuracy!.tolerance);
  });

  it('keeps the digits of a cost that no double holds', () => {
    const solution = solve(
      'p min 2 2; n 1 3; n 2 -3; a 1 2 0 5 9007199254740993; a 1 2 0 2 9007199254740992',
    );
    expect(solution).toMatchObject({
      exactObjective: '27021597764222977',
      primal: Float64Array.of(1, 2),
    });
  });

  it('fills a huge finite cycle without losing the small flows beside it', () => {
    const solution = solve(
      'p min 3 3; n 1 5; n 3 -5; a 1 2 0 9223372036854775807 -2; a 2 1 0 inf 1; a 2 3 0 9 1',
    );
    expect(solution).toMatchObject({
      exactObjective: '-9223372036854775807',
      notes: ['floating-point-data'],
    });
    expect(solution.primal![2]).toBe(5);
  });

  it('finds a small cut beside a huge cycle', () => {
    const { certificate } = solve(
      'p min 3 3; n 1 5; n 3 -5; a 1 2 0 1e30 -2; a 2 1 0 inf 1; a 2 3 0 4 1',
    );
    expect(certificate).toMatchObject({
      side: 'demand',
      nodes: Int32Array.of(2),
      needed: 5,
      available: 4,
    });
  });

  it('finds a small gain around an unlimited cycle beside a huge cost', () => {
    const solution = solve('p min 2 3; a 1 2 0 inf -3; a 2 1 0 inf 2; a 2 1 0 1 1e25');
    expect(solution).toMatchObject({ status: 'unbounded', certificate: { costPerUnit: -1 } });
  });

  it('keeps within the capacities of a free cycle when nothing needs to flow', () => {
    const solution = solve('p min 3 4; a 1 2 0 1 0; a 2 3 0 9 0; a 3 1 0 9 0; a 2 1 0 9 1');
    expect(solution).toMatchObject({ status: 'optimal', exactObjective: '0' });
  });

  it('tells apart costs that differ only in a double’s last digits', () => {
    const solution = solve(
      'p min 3 4; n 1 4; n 2 -4; a 1 2 0 inf 0.3333333433333333; a 1 2 0 inf 0.3333333333333333; ' +
        'a 1 2 0 3 0.3333333233333333; a 2 3 0 1 1e9',
    );
    expect(solution).toMatchObject({
      primal: Float64Array.of(0, 1, 3, 0),
      notes: ['floating-point-data'],
    });
  });

  it('finds a cut that falls short only in the twentieth digit', () => {
    const [supply, capacity] = ['10000000000000000002', '10000000000000000001'];
    const { certificate } = solve(
      `p min 3 2; n 1 ${supply}; n 3 -${supply}; a 1 2 0 inf 1; a 2 3 0 ${capacity} 1`,
    );
    expect(certificate).toMatchObject({ kind: 'cut', arcs: Int32Array.of(1) });
  });

  it('calls a network infeasible rather than unbounded when it is both', () => {
    expect(solve('p min 2 1; n 1 1; n 2 -1; a 1 1 0 inf -1').status).toBe('infeasible');
  });

  it.each([
    ['9', '-7', 2],
    ['0.1', '-0.3', -0.2],
    ['100000000000000001', '-100000000000000000', 1],
  ])('says by how much %s and %s are out of balance', (supply, demand, imbalance) => {
    const solution = solve(`p min 2 1; n 1 ${supply}; n 2 ${demand}; a 1 2 0 inf 1`);
    expect(solution).toMatchObject({ status: 'infeasible', certificate: { imbalance } });
  });

  it('answers a maximum flow with its value, or with its unlimited path', () => {
    const start = 'p max 3 3; n 1 s; n 3 t; a 1 2 inf; a 1 3 2.5';
    expect(solve(`${start}; a 2 3 4`).exactObjective).toBe('6.5');
    expect(solve(`${start}; a 2 3 inf`).status).toBe('unbounded');
  });

  it('names an arc whose bounds cross', () => {
    const { solution } = solveWith(buildNetwork([0, 0], [[0, 1, 3, 2, 1]]), { method });
    expect(solution).toMatchObject({
      status: 'infeasible',
      certificate: { kind: 'bounds', index: 0 },
    });
  });
});
