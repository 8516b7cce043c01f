import { useMemo } from 'react';
import { useStable } from '../use-stable.ts';
import { commoditiesScene } from './commodities.ts';
import { iterateScene } from './iterate.ts';
import { litScene } from './lit.ts';
import { minimumCutScene } from './minimum-cut.ts';
import { differenceScene, planScene } from './plan.ts';
import { withPlanning } from './planning.ts';
import type { NetworkScene } from './scene.ts';
import type { Drawable, Shown } from './shown.ts';
import { certificateScene, structureScene } from './structure.ts';
import { nodeLook } from './wording.ts';

/** The same scene for the whole of a step's animation. */
export function useScene(problem: Drawable, shown: Shown, commodity?: number): NetworkScene {
  const ends = useStable(shown.kind === 'iterate' ? { ...shown.blend, t: 1 } : undefined);
  const stable = useStable(shown.kind === 'iterate' && ends ? { ...shown, blend: ends } : shown);
  return useMemo(() => sceneOf(problem, stable, commodity), [problem, stable, commodity]);
}

/** With several commodities, `commodity` is the one to draw alone. */
export function sceneOf(problem: Drawable, shown: Shown, commodity?: number): NetworkScene {
  const own = flowScene(problem, shown, commodity);
  const base =
    commodity === undefined
      ? own
      : {
          ...own,
          node: (node: number) => ({ ...own.node(node), ...nodeLook(problem, node, commodity) }),
        };
  const objective =
    shown.kind === 'structure' || shown.kind === 'iterate' ? (shown.objective ?? 0) : undefined;
  return withPlanning(problem, base, { flows: flowsOf(shown), objective, commodity });
}

function flowScene(problem: Drawable, shown: Shown, commodity?: number): NetworkScene {
  switch (shown.kind) {
    case 'structure': {
      const base = structureScene(problem, shown.objective, commodity);
      return shown.certificate ? certificateScene(problem, base, shown.certificate) : base;
    }
    case 'plan':
      if (problem.kind === 'network') return planScene(problem, shown.flows);
      return commoditiesScene(problem, shown.flows, shown.flows, commodity);
    case 'difference':
      return differenceScene(problem, shown.before, shown.after, commodity);
    case 'iterate':
      if (problem.kind === 'network' && shown.cut)
        return minimumCutScene(problem, iterateScene(problem, shown), shown.cut);
      if (problem.kind === 'network') return litScene(problem, iterateScene(problem, shown), shown);
      return commoditiesScene(problem, shown.blend.from.x, shown.blend.to.x, commodity);
  }
}

function flowsOf(shown: Shown): Float64Array | undefined {
  if (shown.kind === 'iterate') return shown.blend.to.x;
  return shown.kind === 'plan' ? shown.flows : undefined;
}
