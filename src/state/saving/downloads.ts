import type { FilesApi } from '../../../workers/files.ts';
import { CSV_BOM } from '../../formats/csv-text.ts';
import { createFileWorker } from '../file-worker.ts';
import type { WorkerTask } from '../latest-worker.ts';
import { messageOf, notify } from '../notices.ts';
import { located } from '../open.ts';
import { useRun } from '../run.ts';
import { useSession } from '../session.ts';
import { download } from './download.ts';
import { takeSnapshot } from './snapshot.ts';

const SOLUTION_FORMATS = { dimacs: 'sol', csv: 'csv', json: 'json' } as const;

const worker = createFileWorker();
let queue: Promise<unknown> = Promise.resolve();

export function saveToFile(): Promise<void> {
  const snapshot = takeSnapshot();
  return offer('.central-path.json', (api) => api.savedFile(snapshot));
}

export async function downloadSolution(format: keyof typeof SOLUTION_FORMATS): Promise<void> {
  const { problem, warnings } = useSession.getState();
  const { solution, milliseconds } = useRun.getState();
  if (!solution) return;
  const details = { warnings: warnings.map(located), solveMilliseconds: milliseconds };
  return offer(`-solution.${SOLUTION_FORMATS[format]}`, (api) =>
    api.solutionFile(problem, solution, format, details),
  );
}

/** The address that restores the page as it is, or null where the work is too big for one. */
export async function shareLink(): Promise<string | null> {
  const snapshot = takeSnapshot();
  const fragment = await inTurn((api) => api.writeLink(snapshot));
  return fragment ? `${location.href.split('#')[0]}#${fragment}` : null;
}

/** The open problem's name, with this ending. */
export function fileName(ending: string): string {
  return `${useSession.getState().problem.name || 'problem'}${ending}`;
}

export async function offer(ending: string, task: WorkerTask<FilesApi, Blob>): Promise<void> {
  const name = fileName(ending);
  try {
    const file = await inTurn(task);
    const mark = ending.endsWith('.csv') ? CSV_BOM : '';
    if (file) download(name, new Blob([mark, file]), 'application/octet-stream');
  } catch (error) {
    notify({ tone: 'error', title: `Could not write ${name}`, details: [messageOf(error)] });
  }
}

/** One after another, since a second download must not cancel the first. */
function inTurn<Result>(task: WorkerTask<FilesApi, Result>): Promise<Result | undefined> {
  const result = queue.then(() => worker.request(task));
  queue = result.catch(() => undefined);
  return result;
}
