import type { Frame } from '../../model/frame.ts';
import { affineStages } from './affine.ts';
import { mehrotraStages } from './mehrotra.ts';
import { networkStages } from './network.ts';
import { certificateStage, crossoverStage, outlineStage } from './outline.ts';
import { simplexStages } from './simplex.ts';
import type { ShownIterate, Stage } from './stage.ts';
import { startStage } from './start.ts';
import { stoppingStages } from './stopping.ts';

/** The stages of the step that led to this iterate. There is always at least one. */
export function stagesOf(iterate: ShownIterate, previous: Frame | undefined): Stage[] {
  const { frame } = iterate;
  const { detail } = frame;
  if (frame.phase === 'certificate') return [certificateStage(frame)];
  if (frame.events.includes('crossover')) return [crossoverStage(iterate)];
  // A method that tries again begins with another frame that no step led to.
  if (!previous || frame.primalStep + frame.dualStep === 0) {
    return [startStage(iterate), ...stoppingStages(iterate)];
  }
  const step = { ...iterate, previous };
  switch (detail?.kind) {
    case 'network':
      return [...networkStages(step, detail), ...stoppingStages(iterate)];
    case 'simplex':
      return simplexStages(step, detail);
    case 'mehrotra':
      return mehrotraStages(step, detail);
    case 'affine':
      return affineStages(step, detail);
    case undefined:
      return [outlineStage(step)];
  }
}
