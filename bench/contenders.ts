import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { RunOptions } from '../src/solvers/run.ts';
import { type Attempt, medianOf, needsRepeat, type Result, type Trial } from './trial.ts';

export interface Effort {
  readonly repeats: number;
  /** The time limit of each solve. */
  readonly seconds: number;
}

export interface HighsResult extends Result {
  readonly algorithm: 'simplex' | 'ipm';
}

const FAILED: Result = {
  status: 'failed',
  objective: null,
  milliseconds: NaN,
  firstMilliseconds: NaN,
};
/** The objectives of two solvers agree if they are this close, relative to their size. */
const AGREEMENT = 1e-6;

export function runOurs(paths: readonly string[], ours: RunOptions, effort: Effort): Result[] {
  const files = paths.map((path) => ({ path, seconds: effort.seconds }));
  return inFreshProcess({ solver: { ours }, files, repeats: effort.repeats });
}

/** By one of its algorithms, with a time limit for each file. */
export function runHighsBy(
  algorithm: HighsResult['algorithm'],
  paths: readonly string[],
  { repeats, seconds }: Effort,
  limits: number[] = [],
): HighsResult[] {
  const files = paths.map((path, k) => ({ path, seconds: limits[k] ?? seconds }));
  const results = inFreshProcess({ solver: { highs: algorithm }, files, repeats });
  return results.map((result) => ({ ...result, algorithm }));
}

/** The better of its two algorithms on each file. The second stops once it cannot be the better. */
export function runHighs(paths: readonly string[], effort: Effort): HighsResult[] {
  const ipm = runHighsBy('ipm', paths, effort);
  const slowest = (result: Result): number =>
    Math.max(result.milliseconds, result.firstMilliseconds);
  const simplex = runHighsBy(
    'simplex',
    paths,
    effort,
    ipm.map((best) => (isSolved(best) ? slowest(best) / 1000 + 0.1 : effort.seconds)),
  );
  return simplex.map((result, k) => {
    const wins = !isSolved(ipm[k]) || result.milliseconds < ipm[k].milliseconds;
    return isSolved(result) && wins ? result : ipm[k];
  });
}

/** LEMON's network simplex on a plain DIMACS file, by its own clock; null if it is not installed. */
export function runLemon(path: string, { repeats, seconds }: Effort): Result | null {
  const attempts: Attempt[] = [];
  while (needsRepeat(attempts, repeats)) {
    const options = { encoding: 'utf8', timeout: 1000 * seconds } as const;
    const { error, stdout, stderr } = spawnSync('dimacs-solver', ['-long', path], options);
    if (error && 'code' in error && error.code === 'ENOENT') return null;
    const time = /Run NetworkSimplex:.*real: (\S+)s/.exec(stdout + stderr);
    const cost = /Min flow cost: (\S+)/.exec(stdout + stderr);
    if (error)
      attempts.push({ status: 'time limit', objective: null, milliseconds: 1000 * seconds });
    else if (!time || !cost) return FAILED;
    else
      attempts.push({
        status: 'optimal',
        objective: Number(cost[1]),
        milliseconds: 1000 * Number(time[1]),
      });
  }
  return medianOf(attempts);
}

function isSolved(result: Result | null): boolean {
  return ['optimal', 'infeasible', 'unbounded'].includes(result?.status ?? '');
}

/** Says whether all who finished agree. If not, the benchmark ends with a failing exit status. */
export function checkAnswers(results: readonly (Result | null)[]): string {
  const [first, ...others] = results.filter((result) => result !== null).filter(isSolved);
  if (others.length === 0) return 'no second answer';
  const size = 1 + Math.abs(first.objective ?? 0);
  const agree = others.every(
    ({ status, objective }) =>
      status === first.status &&
      Math.abs((objective ?? 0) - (first.objective ?? 0)) <= AGREEMENT * size,
  );
  if (!agree) process.exitCode = 1;
  return agree ? 'agree' : '**DIFFER**';
}

function inFreshProcess(trial: Trial): Result[] {
  const child = [...process.execArgv, join(import.meta.dirname, 'child.ts')];
  const { status, stdout } = spawnSync(process.execPath, child, {
    input: JSON.stringify(trial),
    encoding: 'utf8',
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  return status === 0 ? (JSON.parse(stdout) as Result[]) : trial.files.map(() => FAILED);
}
