import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import * as library from '../../src/index.ts';
import { exampleText } from '../formats/samples.ts';

const { InputError, frontier, iterate, parse, solve } = library;
const flour = parse(exampleText('flour.min')).problem as library.Network;

it('exports what it promises, and no more', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'ArcClass InputError frontier iterate otherPlan parse solve valueCurve write writeSolution',
  );
  const source = readFileSync(new URL('../../src/index.ts', import.meta.url), 'utf8');
  const lists = [...source.matchAll(/^export (type )?\{([^}]*)\}/gm)].flatMap(
    ([, allTypes, list]) => list.split(',').filter((name) => allTypes || name.includes('type ')),
  );
  const declared = source.match(/^export (type|interface) \w+/gm)!;
  const types = [...lists, ...declared].map((words) => words.trim().split(' ').at(-1));
  expect(types.sort().join(' ')).toBe(
    'Certificate Datum Diagnostic FormatName Frame Frontier IterateOptions LinearProgram MethodName Multicommodity Network ParseOptions Parsed Problem Solution SolutionFormat SolveOptions ValueCurve',
  );
});

it('yields frames, with vectors on request, and returns the answer', () => {
  const frames = iterate(flour, { vectors: true });
  let step = frames.next();
  expect(step.value).toMatchObject({ iteration: 0 });
  while (!step.done) step = frames.next();
  expect(step.value).toEqual(solve(flour));
});

it('leaves the problem as it was', () => {
  const copy = structuredClone(flour);
  solve(flour, { reference: 'ideal' });
  frontier(flour);
  expect(flour).toEqual(copy);
});

it.each([
  [{ problem: flour }, 'parse returns { problem }'],
  [{ ...flour, supply: [1] }, 'supply must be of type Float64Array'],
  [{ ...flour, head: flour.head.map(() => 99) }, 'head[0] must be a node'],
])('names the field that is wrong in a model built by hand', (model, message) => {
  expect(() => solve(model as library.Problem)).toThrow(InputError);
  expect(() => solve(model as library.Problem)).toThrow(message);
});
