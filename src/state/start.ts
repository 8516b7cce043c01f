import { create } from 'zustand';
import type { Problem } from '../model/problem.ts';
import { messageOf, notify, useNotices } from './notices.ts';
import { couldNotOpen, fetchExample } from './open.ts';
import { isLink, openLink } from './opening/open-link.ts';
import { followRuns } from './playback.ts';
import { followSession } from './run.ts';
import { lastKey } from './saving/last-key.ts';
import { emptyNetwork, openWork, useSession } from './session.ts';

/** Inside someone else's page: no header, and the visitor's own stored work is left alone. */
export const embedded = new URLSearchParams(location.hash.slice(1)).has('embed');

/** The copy for offline use is fetched once the page has what it needs for itself. */
const OFFLINE_DELAY_MILLISECONDS = 1500;

export const useStartUp = create<'opening' | 'drawing' | 'drawn'>(() => 'opening');

/** The example with which a visitor who brought nothing is greeted. */
export const useGreeted = create<{ readonly example?: Problem }>(() => ({}));

export async function start(): Promise<void> {
  let following = openFirstProblem();
  // A link may be set while the first problem is still on its way.
  addEventListener('hashchange', () => (following = following.then(followAddress)));
  await following;
  useStartUp.setState('drawing', true);
  await painted();
  useStartUp.setState('drawn', true);
  followSession();
  if (import.meta.env.PROD) setTimeout(prepareForOffline, OFFLINE_DELAY_MILLISECONDS);
  if (!embedded) (await import('./saving/autosave.ts')).startAutosave();
}

function prepareForOffline(): void {
  // With the host out of reach there is nothing to copy.
  import('./offline.ts').then(
    ({ keepForOffline }) => keepForOffline(),
    () => undefined,
  );
}

/** Opens what the address asks for, else what was open last, else the first example. */
async function openFirstProblem(): Promise<void> {
  followRuns();
  const key = embedded ? null : lastKey();
  await followAddress();
  const nothingOpen = (): boolean => useSession.getState().problem === emptyNetwork;
  if (key && nothingOpen()) await restore(key);
  if (nothingOpen()) await openFirstExample();
}

/** A drawing measures its box in one frame and appears in the next. A hidden tab paints none. */
async function painted(): Promise<void> {
  for (let frames = 0; frames < 3 && !document.hidden; frames++) {
    await new Promise(requestAnimationFrame);
  }
}

async function followAddress(): Promise<void> {
  const fragment = location.hash.slice(1);
  if (!isLink(fragment)) return;
  // Otherwise a reload would open the link anew, over what has been done since.
  if (!embedded) history.replaceState(null, '', location.pathname + location.search);
  await openLink(fragment);
}

async function restore(key: string): Promise<void> {
  const { openStored } = await import('./opening/open-stored.ts');
  const complaints = useNotices.getState(); // about a bad link, which opening would clear;
  await openStored(key);
  complaints.forEach(notify);
}

/** Read here, so that the first picture need not wait for a worker. */
async function openFirstExample(): Promise<void> {
  try {
    const [{ readDimacs }, file] = await Promise.all([
      import('../formats/dimacs/read.ts'),
      fetchExample('flour'),
    ]);
    const { problem } = readDimacs(await file.text());
    useGreeted.setState({ example: problem });
    openWork({ problem });
  } catch (error) {
    notify(couldNotOpen('the example', messageOf(error)));
  }
}
