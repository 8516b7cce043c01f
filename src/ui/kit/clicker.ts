import { useEffect } from 'react';
import { currentStop, lastStop, seek, step } from '../../state/playback.ts';
import { useRun } from '../../state/run.ts';

const TURNS = new Map<string, 1 | -1>([
  ['PageDown', 1],
  ['PageUp', -1],
]);

/** A clicker's two buttons, heard before the shell's own keys. */
export function useClicker(onTurn: ((by: 1 | -1) => void) | undefined): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const by = TURNS.get(event.key);
      const isCovered = document.querySelector('dialog[open]');
      if (!by || !onTurn || event.ctrlKey || event.metaKey || isCovered) return;
      event.preventDefault();
      onTurn(by);
    };
    addEventListener('keydown', onKey, { capture: true });
    return () => removeEventListener('keydown', onKey, { capture: true });
  }, [onTurn]);
}

/** A problem opens at its answer, and a clicker has no Home key: so the start follows the end. */
export function stepRound(by: 1 | -1): void {
  if (by === 1 && currentStop() === lastStop(useRun.getState())) seek(0);
  else step(by);
}
