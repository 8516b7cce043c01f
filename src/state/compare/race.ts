import { create } from 'zustand';
import { messageOf } from '../notices.ts';
import { sameMathematics } from '../../model/problem-facts.ts';
import { runOptions, type RunState } from '../run.ts';
import type { Contender, Work } from '../session.ts';
import { createSolveClient } from '../solve-client.ts';
import { keyOf } from './contenders.ts';
import { timedHeat, watchedHeat } from './heats.ts';

/** Every contender is timed; those that are drawn run once more, and keep their iterates. */
type Purpose = 'timed' | 'watched';

interface Entry {
  readonly id: string;
  readonly contender: Contender;
  readonly purpose: Purpose;
}

export interface Race {
  readonly work?: Work;
  /** In the order in which they run. */
  readonly entries: readonly Entry[];
  /** By entry. One that has no run yet is waiting. */
  readonly runs: Readonly<Partial<Record<string, RunState>>>;
}

const HEATS = { timed: timedHeat, watched: watchedHeat };

export const useRace = create<Race>(() => ({ entries: [], runs: {} }));

const client = createSolveClient();
/** The heat in the worker: a new object for each, so that a late word from an old one is known. */
let current: { readonly id: string } | undefined;

export function runOf(race: Race, contender: Contender, purpose: Purpose): RunState | undefined {
  return race.runs[entryFor(contender, purpose).id];
}

/** Runs, one after another, whatever has not yet been run for this question. */
export function startRace(
  work: Work,
  contenders: readonly Contender[],
  drawn: readonly Contender[],
): void {
  const entries = contenders.flatMap((contender) => [
    entryFor(contender, 'timed'),
    ...(drawn.includes(contender) ? [entryFor(contender, 'watched')] : []),
  ]);
  const before = useRace.getState();
  const valid = before.work && sameQuestion(before.work, work) ? before.runs : {};
  const runs = Object.fromEntries(entries.map(({ id }) => [id, valid[id]]));
  useRace.setState({ work, entries, runs });
  if (current && !runs[current.id]) abandonHeat();
  void runNext();
}

/** Frees the processor. The run that was under way starts afresh next time. */
export function leaveRace(): void {
  if (current) record(current.id, undefined);
  abandonHeat();
}

/** Cancels one contender's runs and goes on to the next, or with none given cancels them all. */
export function cancelRace(only?: Contender): void {
  const { entries, runs } = useRace.getState();
  for (const { id, contender } of entries) {
    if ((only && keyOf(only) !== keyOf(contender)) || isOver(runs[id])) continue;
    record(id, { status: 'cancelled', frames: runs[id]?.frames ?? [] });
    if (current?.id === id) abandonHeat();
  }
  void runNext();
}

export function restartRace(): void {
  abandonHeat();
  useRace.setState({ runs: {} });
  void runNext();
}

export function isRacing({ entries, runs }: Race): boolean {
  return entries.some(({ id }) => !isOver(runs[id]));
}

export function isOver(run: RunState | undefined): boolean {
  return run !== undefined && run.status !== 'running';
}

/** Whether runs made for one hold for the other. */
export function sameQuestion(a: Work, b: Work): boolean {
  const choices = ['objective', 'start', 'reference', 'weights'] as const;
  return sameMathematics(a.problem, b.problem) && choices.every((name) => a[name] === b[name]);
}

async function runNext(): Promise<void> {
  const { work, entries, runs } = useRace.getState();
  const entry = entries.find(({ id }) => !runs[id]);
  if (current || !work || !entry) return;
  const { id, purpose, contender } = entry;
  const { method, parameters } = contender;
  const heat = (current = { id });
  const report = (run: RunState): void => {
    if (current === heat) record(id, run);
  };
  report({ status: 'running', frames: [] });
  try {
    const options = runOptions({ ...work, method, parameters: { [method]: parameters } });
    const run = await HEATS[purpose](client, { problem: work.problem, options, report });
    if (run) report(run);
  } catch (error) {
    report({ status: 'failed', frames: [], error: messageOf(error) });
  }
  if (current !== heat) return;
  current = undefined;
  void runNext();
}

function abandonHeat(): void {
  current = undefined;
  client.cancel();
}

function record(id: string, run: RunState | undefined): void {
  useRace.setState(({ runs }) => ({ runs: { ...runs, [id]: run } }));
}

function entryFor(contender: Contender, purpose: Purpose): Entry {
  return { id: `${purpose} ${keyOf(contender)}`, contender, purpose };
}
