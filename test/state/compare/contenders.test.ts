import { expect, test } from 'vitest';
import { toLinearProgram } from '../../../src/model/to-linear-program.ts';
import { contendersOf, keyOf, labelOf } from '../../../src/state/compare/contenders.ts';
import { paperNetwork } from '../../support/networks.ts';

const methodsOf = (work: Parameters<typeof contendersOf>[0]) =>
  contendersOf(work).map(({ method }) => method);

test('a network opens with an interior point method against the simplex', () => {
  expect(methodsOf({ problem: paperNetwork })).toEqual([
    'pdnet',
    'network-simplex',
    'pdnet-tuned',
    'mehrotra',
  ]);
});

test('contenders that cannot take the problem give way', () => {
  const contenders = [{ method: 'pdnet', parameters: {} }] as const;
  expect(methodsOf({ problem: paperNetwork, contenders })).toEqual(['pdnet']);
  expect(methodsOf({ problem: toLinearProgram(paperNetwork), contenders })).toEqual([
    'mehrotra',
    'affine',
    'affine-2',
    'simplex',
    'path-following',
    'barrier',
  ]);
});

test('a contender is known by the parameters that it changes', () => {
  const pdnet = (parameters = {}) => ({ method: 'pdnet', parameters }) as const;
  expect(labelOf(pdnet({ centring: 0.5, stepFactor: 0.995 }))).toBe('PDNET (β₁ = 0.5)');
  expect(keyOf(pdnet({ centring: 0.1 }))).toBe(keyOf(pdnet()));
  expect(keyOf(pdnet({ centring: 0.5 }))).not.toBe(keyOf(pdnet()));
});
