import { expose } from 'comlink';
import {
  type ReportTable,
  sensitivityCsv,
  sensitivityReport,
} from '../src/formats/solution/sensitivity-report.ts';
import { answerVectors } from '../src/model/answer-vectors.ts';
import type { FrameVectors } from '../src/model/frame.ts';
import type { Problem } from '../src/model/problem.ts';
import type { Datum, Saving, ValueCurve } from '../src/model/sensitivity.ts';
import type { Solution } from '../src/model/solution.ts';
import { Analysis, withRanges } from '../src/solvers/sensitivity/analysis.ts';
import { withConflict } from '../src/solvers/sensitivity/conflict.ts';
import { otherAnswer } from '../src/solvers/sensitivity/other-answer.ts';
import type { Task } from '../src/solvers/sensitivity/task.ts';
import { explainNotes } from '../src/text/verdict.ts';

/** A solved problem. */
export interface SolvedProblem {
  readonly problem: Problem;
  readonly solution: Solution;
  readonly objective: number;
}

export interface PageReport {
  readonly unique?: boolean;
  readonly worthRaising: readonly Saving[];
  readonly tables: readonly ReportTable[];
  readonly csv: string;
  readonly warnings: readonly string[];
}

type OnProgress = (share: number) => void;

const PROGRESS_MILLISECONDS = 150;

const api = {
  report({ problem, solution, objective }: SolvedProblem, onProgress: OnProgress): PageReport {
    const ranged = follow(withRanges(problem, solution, objective), onProgress);
    const { unique, worthRaising = [] } = ranged;
    const [tables, csv] = [sensitivityReport(problem, ranged), sensitivityCsv(problem, ranged)];
    const warnings = explainNotes({ notes: ranged.notes?.slice(solution.notes?.length) });
    return { unique, worthRaising, tables, csv, warnings };
  },
  curve: ({ problem, solution, objective }: SolvedProblem, datum: Datum): ValueCurve =>
    new Analysis(problem, solution, objective).valueCurve(datum),
  otherPlan(
    { problem, solution, objective }: SolvedProblem,
    seed: number,
  ): { solution: Solution; answer?: FrameVectors } | null {
    const other = otherAnswer(problem, solution, objective, seed);
    return other && { solution: other, answer: answerVectors(problem, objective, other) };
  },
  conflict: ({ problem, solution }: SolvedProblem, onProgress: OnProgress): Solution =>
    follow(withConflict(problem, solution), onProgress),
};

function follow<Result>(task: Task<Result>, onProgress: OnProgress): Result {
  for (let told = performance.now(); ;) {
    const step = task.next();
    if (step.done) return step.value;
    if (performance.now() - told < PROGRESS_MILLISECONDS) continue;
    told = performance.now();
    onProgress(step.value);
  }
}

export type SensitivityApi = typeof api;

expose(api);
