import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { FormatName } from '../src/formats/formats.ts';
import { readProblem } from '../src/formats/read.ts';
import { writeProblem } from '../src/formats/write.ts';
import { InputError } from '../src/model/input-error.ts';
import type { Problem } from '../src/model/problem.ts';

export interface Input<Kind extends Problem = Problem> {
  readonly name: string;
  readonly path: string;
  readonly problem: Kind;
}

const scratch = mkdtempSync(join(tmpdir(), 'central-path-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

/** Writes the problem to a file that lasts as long as this process. */
export function saved<Kind extends Problem>(
  name: string,
  problem: Kind,
  format: FormatName,
): Input<Kind> {
  const path = join(scratch, `${name}.${format}`);
  writeFileSync(path, writeProblem(problem, format));
  return { name, path, problem };
}

/** The wanted problems in the folder's sub-folder of this name or, without one, in the folder. */
export function problemsIn<Kind extends Problem>(
  folder: string,
  subFolder: string,
  isWanted: (problem: Problem) => problem is Kind,
): Input<Kind>[] {
  const place = existsSync(join(folder, subFolder)) ? join(folder, subFolder) : folder;
  const files = readdirSync(place, { withFileTypes: true }).filter((entry) => entry.isFile());
  return files.flatMap((file) => {
    const path = join(place, file.name);
    const problem = readIfProblem(path);
    const name = basename(path).replace(/(\.\w+)?(\.gz)?$/, '');
    return problem && isWanted(problem) ? [{ name, path, problem }] : [];
  });
}

function readIfProblem(path: string): Problem | null {
  try {
    return readProblem(readFileSync(path)).problem;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
