import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse, write } from '../../src/index.ts';
import { objectivesOf } from '../../src/model/objectives.ts';
import { dataPath, expectedRows } from '../support/corpus.ts';

it.each(expectedRows('molp'))(
  '$file is read, and survives our writers',
  ({ file, senses, status }) => {
    const read = () => parse(readFileSync(dataPath('molp', file)), { name: file });
    if (status === 'unsupported') return expect(read).toThrow('cone');
    const { problem, warnings } = read();
    expect(objectivesOf(problem).map(({ sense }) => sense)).toEqual(senses.split(','));
    expect(warnings.filter(({ serious }) => serious)).toEqual([]);
    for (const format of ['lp', 'mps'] as const)
      expect(parse(write(problem, format)).problem).toEqual(problem);
  },
);
