import { expect, it } from 'vitest';
import { parse, write } from '../../../src/index.ts';
import { modelOf, randomPlanning } from '../../support/planning.ts';
import { exampleText, file } from '../samples.ts';

it.each([1, 3])('carries all that planners say, with %i products', (products) => {
  for (let seed = 1; seed <= 25; seed++) {
    const problem = modelOf(randomPlanning(seed, products));
    expect(parse(write(problem, 'csv'), { name: problem.name }).problem).toEqual(problem);
  }
});

it('keeps products, modes and identifiers that a plain cell could not', () => {
  const { problem } = parse(exampleText('commodities.mcfmin'));
  if (problem.kind !== 'multicommodity') throw new Error('Expected several commodities.');
  const awkward = ['', 'all', ' a\n', '=1', '@text x'];
  const texts = Array.from(problem.tail, (_, arc) => awkward[arc % awkward.length]);
  const commodities = problem.commodities.map((each) => ({ ...each, name: 'All' }));
  const odd = { ...problem, name: '', commodities, arcIds: texts, arcModes: texts };
  expect(parse(write(odd, 'csv')).problem).toEqual(odd);
});

it('writes [min] after a name that is usually maximised', () => {
  const written = write(
    parse(file('From,To,Supply,Profit (€),Cost / a,,1,, / b,,-1,, / a,b,,1,2')).problem,
    'csv',
  );
  expect(written).toMatch(/^From,To,Supply,Capacity,Profit \(€\) \[min\],Cost\n/);
  expect(parse(written).warnings).toEqual([]);
});
