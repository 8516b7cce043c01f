import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type FormatName, parse, type Problem, write } from '../../src/index.ts';
import { linearProgram, multicommodity, network, richProgram } from './arbitraries.ts';
import { exampleText, file } from './samples.ts';

const cases: [FormatName, fc.Arbitrary<Problem>][] = [
  ['dimacs', network],
  ['csv', network.map((problem) => ({ ...problem, name: '' }))],
  ['multicommodity', multicommodity],
  ['lp', linearProgram],
  ['mps', linearProgram],
  ['lp', richProgram],
  ['mps', richProgram],
  ['algebra', linearProgram],
  ['algebra', richProgram],
];

describe('writing and then reading', () => {
  it.each(cases)('changes nothing in %s', (format, problems) => {
    const survives = fc.property(problems, (problem) => {
      const read = parse(write(problem, format));
      expect(read.format).toBe(format);
      expect(read.problem).toEqual(problem);
    });
    fc.assert(survives, { seed: 6, numRuns: 250 });
  });

  it.each(['max-flow.max', 'assignment.asn'])('keeps the question that %s asks', (example) => {
    const { problem } = parse(exampleText(example));
    expect(problem).toHaveProperty('posedAs');
    expect(parse(write(problem, 'dimacs')).problem).toEqual(problem);
  });

  it.each(['dimacs', 'csv'] as const)('keeps digits that a double cannot hold in %s', (format) => {
    const text =
      'p min 2 1 / n 1 9007199254740993 / n 2 -9007199254740993 / a 1 2 0 -1 0.10000000000000001';
    const { problem } = parse(file(text));
    expect(problem).toHaveProperty('longNumbers.length', 3);
    expect(parse(write(problem, format)).problem).toEqual(problem);
  });

  it('refuses to make a network of a linear program', () => {
    const { problem } = parse(exampleText('diet.lp'));
    expect(() => write(problem, 'dimacs')).toThrow('cannot become a network');
  });
});
