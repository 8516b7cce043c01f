import { seek, step, togglePlay } from '../../state/playback.ts';
import { redo, undo, useSession } from '../../state/session.ts';
import { present, turnPanel, usePresenting } from './present/presenting.ts';

const TIMELINE_KEYS = new Map<string, () => void>([
  [' ', togglePlay],
  ['ArrowRight', () => step(1)],
  ['ArrowLeft', () => step(-1)],
  ['Home', () => seek(0)],
  ['End', () => seek(Infinity)],
]);

/** A clicker sends the page keys, and "b" or "." from its blank-screen button. */
const PRESENTING_KEYS = new Map<string, () => void>([
  ['PageDown', () => step(1)],
  ['PageUp', () => step(-1)],
  ['ArrowDown', () => turnPanel(1)],
  ['ArrowUp', () => turnPanel(-1)],
  ['b', () => turnPanel(1)],
  ['.', () => turnPanel(1)],
  ['Escape', () => present(false)],
]);

export function isTyping(target: EventTarget | null): boolean {
  return isIn(target, 'input:not([type=range], [type=checkbox]), textarea, [contenteditable=true]');
}

export function handleKey(event: KeyboardEvent): void {
  const covered = document.querySelector('dialog[open], .menu:popover-open');
  if (event.defaultPrevented || event.altKey || covered || isTyping(event.target)) return;
  const action = event.ctrlKey || event.metaKey ? editAction(event) : plainAction(event);
  if (!action) return;
  event.preventDefault();
  action();
}

function editAction({ key, shiftKey }: KeyboardEvent): (() => void) | undefined {
  if (key.toLowerCase() === 'z') return shiftKey ? redo : undo;
  return key === 'y' ? redo : undefined;
}

function plainAction({ key, target }: KeyboardEvent): (() => void) | undefined {
  const presentingAction = usePresenting.getState().on ? PRESENTING_KEYS.get(key) : undefined;
  if (presentingAction) return presentingAction;
  const owners = key === ' ' ? 'button, a, select, summary, [type=checkbox]' : 'select, input';
  const hasTimeline = ['solve', 'compare', 'lessons'].includes(useSession.getState().view);
  return hasTimeline && !isIn(target, owners) ? TIMELINE_KEYS.get(key) : undefined;
}

function isIn(target: EventTarget | null, selector: string): boolean {
  return target instanceof Element && target.closest(selector) !== null;
}
