import { dismiss, notify, type Notice } from '../notices.ts';
import { saveToFile } from './downloads.ts';

const TOLD = 'central-path:told-of-eviction';
/** It comes in the middle of an edit, so it leaves by itself. The Open dialog repeats it. */
const SHOWN_MILLISECONDS = 15_000;

let hasAsked = false;

/** Called once there is work to lose. A refusal is told once in each browser. */
export async function askToKeepStorage(): Promise<void> {
  if (hasAsked) return;
  hasAsked = true;
  // A page that is not served over HTTPS has no storage manager.
  if ((await navigator.storage?.persist().catch(() => false)) || localStorage.getItem(TOLD)) return;
  localStorage.setItem(TOLD, 'yes');
  const notice: Notice = {
    tone: 'info',
    title: 'Your work is stored in this browser, which has not promised to keep it',
    details: [
      'Safari deletes it after seven days without a visit, and other browsers when they run short of space. A file lasts.',
    ],
    action: { label: 'Save to a file', run: () => void saveToFile() },
  };
  notify(notice);
  setTimeout(() => dismiss(notice), SHOWN_MILLISECONDS);
}
