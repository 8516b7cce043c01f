import { registerSW } from 'virtual:pwa-register';
import { notify } from './notices.ts';
import { workStored } from './saving/autosave.ts';

/** The service worker looks in this cache too: see vite.config.ts. */
const EARLIER_VERSIONS = 'earlier-versions';
const OPEN_TABS = 'central-path:open';

/** Where the browser allows no service worker, the page works all the same while online. */
export function keepForOffline(): void {
  if (!('serviceWorker' in navigator)) return;
  void forgetEarlierVersionsIfAlone();
  const takeOver = registerSW({
    immediate: true,
    // Each tab reloads when its own user says so: one may be in the middle of a lecture.
    onNeedReload: () => undefined,
    onNeedRefresh: () =>
      notify({
        tone: 'info',
        title: 'A newer version of Central Path is ready',
        action: { label: 'Reload', run: () => void reloadInto(takeOver) },
      }),
  });
}

/** A plain reload would keep the old version, unless another tab has let the new one in. */
async function reloadInto(takeOver: () => Promise<void>): Promise<void> {
  await workStored();
  const registration = await navigator.serviceWorker.getRegistration();
  if (!registration?.waiting) return location.reload();
  await keepThisVersion().catch(() => undefined); // Full storage must not bar the update.
  navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
  await takeOver();
}

/** The new version deletes the old one's files, and other tabs have yet to load some of them. */
async function keepThisVersion(): Promise<void> {
  const earlier = await caches.open(EARLIER_VERSIONS);
  for (const name of await caches.keys()) {
    if (!name.includes('precache')) continue;
    const files = await caches.open(name);
    for (const request of await files.keys()) {
      const response = request.url.includes('/assets/') && (await files.match(request));
      if (response) await earlier.put(request, response);
    }
  }
}

async function forgetEarlierVersionsIfAlone(): Promise<void> {
  await navigator.locks.request(OPEN_TABS, { ifAvailable: true }, async (alone) => {
    if (alone) await caches.delete(EARLIER_VERSIONS).catch(() => undefined);
  });
  await navigator.locks.request(OPEN_TABS, { mode: 'shared' }, () => new Promise(() => undefined));
}
