import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readDimacs } from '../../src/formats/dimacs/read.ts';
import { renameNode, setCost } from '../../src/model/edit.ts';
import { sameMathematics } from '../../src/model/problem-facts.ts';
import { editProblem, openWork, redo, undo, useSession } from '../../src/state/session.ts';

const flour = readDimacs(
  readFileSync(new URL('../../public/examples/flour.min', import.meta.url), 'utf8'),
).problem;

describe('the session', () => {
  it('undoes and redoes edits, but never into the problem before', () => {
    openWork({ problem: flour });
    const dearer = setCost(flour, 0, 0, 9);
    editProblem(dearer);
    undo();
    undo();
    expect(useSession.getState().problem).toBe(flour);
    redo();
    expect(useSession.getState().problem).toBe(dearer);
  });

  it('lets go of choices that an edit has made impossible', () => {
    openWork({ problem: flour, method: 'reference-point', objective: 1, reference: [1, 2] });
    editProblem({ ...flour, objectives: flour.objectives.slice(0, 1) });
    expect(useSession.getState()).toMatchObject({
      method: 'pdnet',
      objective: 0,
      reference: undefined,
    });
  });

  it('tells a change of looks from a change of the mathematics', () => {
    expect(sameMathematics(flour, renameNode(flour, 0, 'Mill'))).toBe(true);
    expect(sameMathematics(flour, setCost(flour, 0, 0, 9))).toBe(false);
  });
});
