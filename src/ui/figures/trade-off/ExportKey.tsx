import type { ReactElement } from 'react';
import { HiddenKey, type KeyLine } from '../../kit/HiddenKey.tsx';
import { keptInScene, type TradeOffScene } from './scene.ts';

/** What the marks of any trade-off chart mean, for a reader who has the exported figure alone. */
export function ExportKey({ scene }: { readonly scene: TradeOffScene }): ReactElement {
  const { question, shown } = scene.decision;
  const entries: (KeyLine | false | undefined)[] = [
    { name: 'Efficient plans', colour: 'var(--active)', shape: 'line' },
    { name: 'Aspiration', colour: 'var(--mu)', shape: 'diamond' },
    shown && { name: 'This plan', colour: 'var(--full)' },
    !!question.reservation && {
      name: 'Barely acceptable',
      colour: 'var(--mu)',
      shape: 'diamond',
      hollow: true,
    },
    question.limits.some((limit) => limit !== null) && {
      name: 'Limit',
      colour: 'var(--danger)',
      shape: 'line',
    },
    scene.ghost && { name: 'Without the what-ifs', colour: 'var(--empty)', shape: 'dashes' },
    !!scene.neighbours?.length && { name: 'Neighbour', colour: 'var(--tree)', hollow: true },
    ...keptInScene(scene).map(([, { letter, name }]) => ({
      name: `${letter}: ${name}`,
      colour: 'var(--ink)',
    })),
  ];
  return <HiddenKey entries={entries.filter((entry) => !!entry)} />;
}
