import { proxy } from 'comlink';
import { create } from 'zustand';
import type { FilesApi } from '../../workers/files.ts';
import type { TableFile } from '../formats/table/preview.ts';
import type { Diagnostic } from '../model/input-error.ts';
import { objectiveCount } from '../model/problem-facts.ts';
import { createFileWorker } from './file-worker.ts';
import { gallery } from '../model/gallery.ts';
import type { WorkerTask } from './latest-worker.ts';
import { clearNotices, dismiss, messageOf, notify, type Notice } from './notices.ts';
import type { Opened, InputReading } from './opening/read-input.ts';
import { stage } from './saving/snapshot.ts';
import { openWork, useSession, type Session, type Work } from './session.ts';
import { firstLook } from './opening/first-look.ts';

interface Opening {
  /** What is being read, and how far it has come where that is known. */
  readonly reading?: { readonly name: string; readonly fraction?: number };
  /** Tables that wait for the user to confirm their columns. */
  readonly tables?: readonly TableFile[];
}

/** Past any limit of the readers, and so refused before it is loaded into memory. */
const MOST_FILE_BYTES = 2 ** 30;
const MOST_WARNINGS_SHOWN = 4;
const PASTED = 'Pasted text';

export const useOpening = create<Opening>(() => ({}));

const worker = createFileWorker();

export async function openFiles(files: readonly File[]): Promise<void> {
  const failure = await tryToOpen(files);
  if (failure) notify(failure);
}

/** Returns what went wrong, for the caller to show beside the text. */
export function openText(text: string): Promise<Notice | undefined> {
  return tryToOpen([new File([text], PASTED)], { onlyCopy: true });
}

export async function openExample(id: string, work: Partial<Work> = {}): Promise<void> {
  try {
    const failure = await tryToOpen([await fetchExample(id)], work);
    if (failure) notify(failure);
  } catch (error) {
    notify(couldNotOpen('the example', messageOf(error)));
  }
}

export async function fetchExample(id: string): Promise<File> {
  const example = gallery.find((entry) => entry.id === id);
  if (!example) throw new Error(`There is no example "${id}".`);
  const response = await fetch(example.file);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return new File([await response.blob()], example.title);
}

/** Runs a reading job with progress on show. Undefined if it was cancelled or overtaken. */
export async function read<Result>(
  name: string,
  task: WorkerTask<FilesApi, Result>,
): Promise<Result | undefined> {
  useOpening.setState({ reading: { name } });
  try {
    return await worker.request(task);
  } finally {
    if (useOpening.getState().reading?.name === name) useOpening.setState({ reading: undefined });
  }
}

export function cancelReading(): void {
  worker.cancel();
}

/** Puts what was read on the workbench. */
export function show({ step, layers, viewpoint, ...work }: Opened & Partial<Session>): void {
  clearNotices();
  openWork({ ...whereToShow(work), ...work });
  stage({ step, layers, viewpoint });
  // What was assumed stands beside the answer.
  const remarks = work.warnings?.filter(({ assumed }) => !assumed);
  if (remarks?.length) notify(warningNotice(remarks));
}

export function couldNotOpen(what: string, cause: string): Notice {
  return { tone: 'error', title: `Could not open ${what}`, details: [cause] };
}

export function located({ message, line }: Diagnostic): string {
  return line === undefined ? message : `Line ${line}: ${message}`;
}

async function tryToOpen(
  files: readonly File[],
  work: Partial<Session> = {},
): Promise<Notice | undefined> {
  const [first] = files;
  const name = first.name === PASTED ? 'the pasted text' : first.name;
  try {
    const reading = await readFile(first);
    if (reading?.kind === 'refused') {
      const { line, excerpt } = reading;
      const refusal = couldNotOpen(name, located(reading));
      return line && excerpt ? { ...refusal, excerpt: { line, text: excerpt } } : refusal;
    }
    if (reading?.kind === 'table') {
      // While tables are on show, a further one joins them.
      const added = await Promise.all(files.map(loaded));
      useOpening.setState(({ tables = [] }) => ({ tables: [...tables, ...added] }));
    }
    if (reading?.kind === 'opened') {
      useOpening.setState({ tables: undefined });
      show({ ...(first.name === PASTED && firstLook(reading.work)), ...reading.work, ...work });
      if (reading.hasSpareRows) offerSpareRows(first, work);
      if (files.length > 1)
        notify({ tone: 'info', title: `One problem at a time: opened ${name}` });
    }
    return undefined;
  } catch (error) {
    return couldNotOpen(name, messageOf(error));
  }
}

/** Under the extension .mop, every N row of an MPS file is an objective. */
function offerSpareRows(file: File, work: Partial<Session>): void {
  const asMop = new File([file], file.name.replace(/(\.[a-z]{1,6})?(\.gz)?$/i, '.mop'));
  const run = (): void =>
    void tryToOpen([asMop], { ...work, view: 'decide' }).then((fault) => fault && notify(fault));
  const title = 'This file has more than one N row';
  const offer: Notice = { tone: 'info', title, action: { label: 'Take them as objectives', run } };
  notify(offer);
  const opened = useSession.getState().id;
  const unsubscribe = useSession.subscribe(({ id }) => {
    if (id === opened) return;
    dismiss(offer);
    unsubscribe();
  });
}

function readFile(file: File): Promise<InputReading | undefined> {
  if (file.size > MOST_FILE_BYTES) throw new Error('It is over 1 GB, far past what can be read.');
  return read<InputReading>(file.name, (api, isCurrent) => {
    const onProgress = (fraction: number): void => {
      const underWay = isCurrent() && useOpening.getState().reading;
      if (underWay) useOpening.setState({ reading: { name: file.name, fraction } });
    };
    return api.read(file, proxy(onProgress));
  });
}

async function loaded(file: File): Promise<TableFile> {
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

/** The user stays where they are, if the new problem has something to show there. */
function whereToShow({ problem }: Opened): Partial<Work> {
  const { view } = useSession.getState();
  const canDecide = objectiveCount(problem) > 1;
  return { view: view === 'lessons' || (view === 'decide' && !canDecide) ? 'solve' : view };
}

function warningNotice(warnings: readonly Diagnostic[]): Notice {
  const ranked = warnings.toSorted(
    (a, b) => Number(b.serious ?? false) - Number(a.serious ?? false),
  );
  const details = ranked.slice(0, MOST_WARNINGS_SHOWN).map(located);
  if (ranked.length > details.length) details.push(`… and ${ranked.length - details.length} more.`);
  return ranked[0].serious
    ? { tone: 'error', title: 'This may not be the problem that you meant', details }
    : { tone: 'warning', title: 'Opened, with remarks', details };
}
