import type { Problem } from '../../model/problem.ts';
import { withoutWhatIfs } from '../../model/what-if.ts';
import { createFileWorker } from '../file-worker.ts';
import { copyToSend } from '../hand-over.ts';
import { messageOf, notify } from '../notices.ts';
import { usePlayback } from '../playback.ts';
import { describeSize } from '../../text/size.ts';
import { newId, useSession } from '../session.ts';
import { saveToFile } from './downloads.ts';
import { rememberKey } from './last-key.ts';
import { askToKeepStorage } from './persistence.ts';
import { takeSnapshot, type Snapshot } from './snapshot.ts';
import { tidyStored, writeStored, type StoredEntry } from './storage.ts';
import { SAVE_VERSION } from './version.ts';

/** Where one session's work is stored, and what is there. */
interface Slot {
  key: string;
  revision: number;
  untouched: boolean;
  readonly opened: Problem;
  stored?: Snapshot;
}

/** Between writes, so that a drag does not write for every move. */
const BREATH_MILLISECONDS = 150;

const worker = createFileWorker();
/** By session. Work waits here until it is written, even when another problem has been opened. */
const waiting = new Map<string, { readonly slot: Slot; readonly snapshot: Snapshot }>();
let current: { readonly id: string; readonly slot: Slot } | undefined;
let writing: Promise<void> | undefined;
let failing = false;

/** From now on, every change is written to browser storage. */
export function startAutosave(): void {
  useSession.subscribe(noteChange);
  usePlayback.subscribe((now, before) => now.target !== before.target && noteChange());
  addEventListener('beforeunload', (event) => {
    if (hasUnsavedWork()) event.preventDefault();
  });
  noteChange();
}

/** Resolves once nothing waits to be written. */
export async function workStored(): Promise<void> {
  await writing;
}

/** The session with this id was read from that entry, and goes on writing to it. */
export function resumeEntry(id: string, entry: StoredEntry, stored: Snapshot): void {
  const { key, revision, untouched } = entry;
  current = { id, slot: { key, revision, untouched, opened: stored.problem, stored } };
  rememberKey(key);
}

/** A write cannot finish while the page closes, so the user is asked to wait for it. */
function hasUnsavedWork(): boolean {
  if (!current || current.slot.untouched) return false;
  const { problem, plans } = useSession.getState();
  return problem !== current.slot.stored?.problem || plans !== current.slot.stored.plans;
}

function noteChange(): void {
  const { id, problem, plans, onlyCopy } = useSession.getState();
  if (current?.id !== id) {
    current = { id, slot: { key: id, revision: 0, untouched: true, opened: problem } };
  }
  const { slot } = current;
  slot.untouched &&= problem === slot.opened && plans.length === 0 && !onlyCopy;
  waiting.set(id, { slot, snapshot: takeSnapshot() });
  writing ??= writeAll();
}

async function writeAll(): Promise<void> {
  await Promise.resolve(); // Changes that belong together arrive in one task.
  for (const [id, { slot, snapshot }] of waiting) {
    waiting.delete(id);
    if (slot.stored && isSame(slot.stored, snapshot)) continue;
    await write(slot, snapshot).then(() => (failing = false), reportFailure);
    await new Promise((resolve) => setTimeout(resolve, BREATH_MILLISECONDS));
  }
  writing = undefined;
}

function isSame(stored: Snapshot, snapshot: Snapshot): boolean {
  const fields = Object.keys(snapshot) as (keyof Snapshot)[];
  return fields.every((field) => stored[field] === snapshot[field]);
}

async function write(slot: Slot, snapshot: Snapshot): Promise<void> {
  const { problem, ...choices } = snapshot;
  const { key, untouched } = slot;
  const revision = slot.revision + 1;
  const changed = problem !== slot.stored?.problem;
  const bytes = changed
    ? await worker.request(async (api) =>
        api.problemBytes(await copyToSend(withoutWhatIfs(problem, choices.whatIfs))),
      )
    : undefined;
  const about = { name: problem.name, size: describeSize(problem), savedAt: Date.now() };
  const entry = { version: SAVE_VERSION, key, revision, untouched, ...about };
  if (!(await writeStored({ entry, choices, problem: bytes }))) return writeCopy(slot, snapshot);
  Object.assign(slot, { revision, stored: snapshot });
  if (slot === current?.slot) rememberKey(key);
  if (!untouched) void askToKeepStorage();
  if (revision === 1) await tidyStored();
}

function writeCopy(slot: Slot, snapshot: Snapshot): Promise<void> {
  Object.assign(slot, { key: newId(), revision: 0, stored: undefined });
  if (!slot.untouched) {
    notify({
      tone: 'warning',
      title: 'This problem was also changed in another tab',
      details: ['Nothing was overwritten: this tab now has a copy of its own, under Open.'],
    });
  }
  return write(slot, snapshot);
}

function reportFailure(error: unknown): void {
  if (failing) return;
  failing = true;
  const isStorage = error instanceof DOMException;
  const state = isStorage && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
  const risk = 'Your work is still on this page, but will not survive a reload.';
  notify({
    tone: 'warning',
    title: isStorage ? `This browser’s storage is ${state}` : 'The last change could not be stored',
    details: isStorage ? [risk] : [messageOf(error), `${risk} The next change will try again.`],
    action: { label: 'Save to a file', run: () => void saveToFile() },
  });
}
