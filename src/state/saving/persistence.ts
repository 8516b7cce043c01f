import { create } from 'zustand';

const TOLD = 'central-path:told-of-eviction';

/** Whether the header warns that the browser may delete what is stored. */
export const useEvictionWarning = create<boolean>(() => false);

let hasAsked = false;

/** Called once there is work to lose. A refusal is told once in each browser; Open repeats it. */
export async function askToKeepStorage(): Promise<void> {
  if (hasAsked) return;
  hasAsked = true;
  // A page that is not served over HTTPS has no storage manager.
  if ((await navigator.storage?.persist().catch(() => false)) || localStorage.getItem(TOLD)) return;
  localStorage.setItem(TOLD, 'yes');
  useEvictionWarning.setState(true, true);
}
