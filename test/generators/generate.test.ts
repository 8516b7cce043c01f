import { describe, expect, it } from 'vitest';
import { formatsFor } from '../../src/formats/formats.ts';
import { families, familyNames } from '../../src/generators/families.ts';
import { generate } from '../../src/generators/generate.ts';
import { frontier, type Network, parse, solve, write } from '../../src/index.ts';

describe.each(familyNames)('%s', (family) => {
  it('depends on the seed alone', () => {
    expect(generate(family, { seed: 7 })).toEqual(generate(family, { seed: 7 }));
    expect({ ...generate(family, { seed: 8 }), name: '' }).not.toEqual({
      ...generate(family, { seed: 7 }),
      name: '',
    });
  });

  it('has an optimum, from the smallest size up', () => {
    const least = Object.entries(families[family].parameters).map(([name, { min }]) => [name, min]);
    const smallest = Object.fromEntries(least);
    for (let seed = 0; seed < 8; seed++) {
      expect(
        solve(generate(family, { ...smallest, seed, size: smallest.size + seed })).status,
      ).toBe('optimal');
    }
    expect(solve(generate(family)).status).toBe('optimal');
  });

  it('comes back whole from its file', () => {
    const problem = generate(family);
    expect(parse(write(problem, formatsFor(problem)[0])).problem).toEqual(problem);
  });
});

it.each(['netgen', 'grid', 'mesh'] as const)(
  '%s has any number of costs, which conflict',
  (family) => {
    expect((generate(family, { costs: 5 }) as Network).objectives).toHaveLength(5);
    const result = frontier(generate(family, { costs: 2 }));
    expect(result.status === 'optimal' && result.corners.length).toBeGreaterThan(2);
  },
);

it('makes commodities compete for arcs', () => {
  const problem = generate('multicommodity') as Network;
  const unshared = { ...problem, capacity: problem.capacity.map(() => Infinity) };
  expect(solve(unshared).objective).toBeLessThan(0.99 * solve(problem).objective!);
});

it('keeps the harvest of timber even', () => {
  const harvest = solve(generate('timber', { periods: 6 })).primal!.subarray(0, 6);
  expect(harvest[0]).toBeGreaterThan(1);
  for (let period = 1; period < 6; period++) {
    expect(Math.abs(harvest[period] / harvest[period - 1] - 1)).toBeLessThan(0.1 + 1e-6);
  }
});

it.each([
  [{ size: 3 }, 'size must be a whole number from 4'],
  [{ size: 1_000_000 }, 'arcs are too many'],
  [{ periods: 3 }, 'has no "periods"'],
])('refuses %j', (values, message) => expect(() => generate('netgen', values)).toThrow(message));
