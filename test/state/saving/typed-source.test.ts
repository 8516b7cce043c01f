import { expect, it } from 'vitest';
import { parse } from '../../../src/index.ts';
import { readInput } from '../../../src/state/opening/read-input.ts';
import { readLink, writeLink } from '../../../src/state/saving/link.ts';
import {
  problemText,
  readSavedWork,
  toSnapshot,
  writeSavedWork,
} from '../../../src/state/saving/saved-work.ts';
import { openWork, useSession } from '../../../src/state/session.ts';

const TYPED = '% Lecture "3"\n\\max\\ 3x_1 + 2x_2 \\\\\n x_1 + x_2 \\le 4\nEnd\nFREE x_1\n';

function opened() {
  const reading = readInput(new TextEncoder().encode(TYPED), 'slide.tex');
  if (reading.kind !== 'opened') throw new Error('It was not opened.');
  openWork(reading.work);
  const { id, ...snapshot } = useSession.getState();
  return snapshot;
}

it('keeps the typed text and what was assumed in a saved file, a link and storage', async () => {
  const snapshot = opened();
  const stored = new TextEncoder().encode(problemText(snapshot.problem));
  expect(snapshot.problem).toHaveProperty('typed', TYPED);
  for (const back of [
    readSavedWork(writeSavedWork(snapshot)),
    await readLink((await writeLink(snapshot))!),
    toSnapshot(snapshot, stored),
  ]) {
    expect(back.problem).toEqual(snapshot.problem);
    expect(back.warnings).toEqual(snapshot.warnings);
  }
});

it('saves it as a comment of a plain LP file', () => {
  const { problem } = opened();
  expect(parse(problemText(problem))).toEqual({
    format: 'lp',
    problem: { ...problem, typed: undefined },
    warnings: [],
  });
});
