import { useMemo } from 'react';
import { useStable } from '../use-stable.ts';
import { commoditiesScene } from './commodities.ts';
import { iterateScene } from './iterate.ts';
import { litScene } from './lit.ts';
import { differenceScene, planScene } from './plan.ts';
import type { Scene } from './scene.ts';
import type { Drawable, Shown } from './shown.ts';
import { certificateScene, structureScene } from './structure.ts';

/** The same scene for the whole of a step's animation. */
export function useScene(problem: Drawable, shown: Shown): Scene {
  const ends = useStable(shown.kind === 'iterate' ? { ...shown.blend, t: 1 } : undefined);
  const stable = useStable(shown.kind === 'iterate' && ends ? { ...shown, blend: ends } : shown);
  return useMemo(() => sceneOf(problem, stable), [problem, stable]);
}

export function sceneOf(problem: Drawable, shown: Shown): Scene {
  switch (shown.kind) {
    case 'structure': {
      const base = structureScene(problem, shown.objective);
      return shown.certificate ? certificateScene(problem, base, shown.certificate) : base;
    }
    case 'plan':
      return planScene(problem, shown.flows);
    case 'difference':
      return differenceScene(problem, shown.before, shown.after);
    case 'iterate':
      if (problem.kind === 'multicommodity') return commoditiesScene(problem, shown);
      return litScene(problem, iterateScene(problem, shown), shown);
  }
}
