import { expose, transfer } from 'comlink';
import type { FormatName } from '../src/formats/formats.ts';
import { writeSolution } from '../src/formats/solution/write-solution.ts';
import { writeProblem } from '../src/formats/write.ts';
import { generate } from '../src/generators/generate.ts';
import type { Problem } from '../src/model/problem.ts';
import { givenAway } from '../src/state/hand-over.ts';
import { readInput, type InputReading } from '../src/state/opening/read-input.ts';
import { readLink, writeLink } from '../src/state/saving/link.ts';
import {
  checkVersion,
  problemText,
  toSnapshot,
  writeSavedWork,
} from '../src/state/saving/saved-work.ts';
import type { Snapshot } from '../src/state/saving/snapshot.ts';
import type { StoredWork } from '../src/state/saving/storage.ts';

const api = {
  async read(file: File, onProgress: (fraction: number) => void): Promise<InputReading> {
    return givenAway(readInput(new Uint8Array(await file.arrayBuffer()), file.name, onProgress));
  },
  readStored({ entry, choices, problem }: Required<StoredWork>): Snapshot {
    checkVersion(entry.version);
    return toSnapshot(choices, problem);
  },
  problemBytes(problem: Problem): Uint8Array {
    const bytes = new TextEncoder().encode(problemText(problem));
    return transfer(bytes, [bytes.buffer]);
  },
  problemFile: (problem: Problem, format: FormatName): Blob =>
    new Blob([writeProblem(problem, format)]),
  solutionFile: (...what: Parameters<typeof writeSolution>): Blob =>
    new Blob([writeSolution(...what)]),
  savedFile: (snapshot: Snapshot): Blob => new Blob([writeSavedWork(snapshot)]),
  readLink,
  writeLink,
  generate,
};

export type FilesApi = typeof api;

expose(api);
