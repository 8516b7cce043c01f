import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readLink, writeLink } from '../../../src/state/saving/link.ts';
import { readSavedWork, writeSavedWork } from '../../../src/state/saving/saved-work.ts';
import { modelOf, randomPlanning } from '../../support/planning.ts';

const work = readSavedWork(readFileSync('test/fixtures/saved/v1.json', 'utf8'));

it.each([1, 3])(
  'keeps all that a planner said of %i products in files and links',
  async (products) => {
    const problem = modelOf(randomPlanning(1, products));
    expect(readSavedWork(writeSavedWork({ ...work, problem })).problem).toEqual(problem);
    expect((await readLink((await writeLink({ ...work, problem }))!)).problem).toEqual(problem);
  },
);
