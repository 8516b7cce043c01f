import type { Frame } from '../../model/frame.ts';
import type { MethodName } from '../../model/solution.ts';
import type { StepDetail } from '../../model/step-detail.ts';
import { parameterValues, type Work } from '../../state/session.ts';
import { affine } from './affine.ts';
import { barrier } from './barrier.ts';
import { mehrotra } from './mehrotra.ts';
import { networkSimplex } from './network-simplex.ts';
import { certificateStage, crossoverStage, outlineStage, takeOverStage } from './outline.ts';
import { pathFollowing } from './path-following.ts';
import { pdnet, pdnetTuned, referencePoint } from './pdnet.ts';
import { simplex } from './simplex.ts';
import type { MethodDisplay, ShownIterate, Stage, StepSketch } from './stage.ts';

const displays: Record<MethodName, MethodDisplay> = {
  pdnet,
  'pdnet-tuned': pdnetTuned,
  'network-simplex': networkSimplex,
  simplex,
  mehrotra,
  affine,
  'affine-2': affine,
  'path-following': pathFollowing,
  barrier,
  'reference-point': referencePoint,
};

/** The stages of the step that led to this iterate. There is always at least one. */
export function stagesOf(iterate: ShownIterate, previous: Frame | undefined): Stage[] {
  const { frame, method } = iterate;
  const { detail } = frame;
  if (frame.phase === 'certificate') return [certificateStage(frame)];
  if (frame.events.includes('crossover')) return [crossoverStage(iterate)];
  if (frame.events.includes('take-over')) return [takeOverStage(frame)];
  const tests = displays[method].tests?.(iterate) ?? [];
  // A method that tries again begins with another frame that no step led to.
  if (!previous || frame.primalStep + frame.dualStep === 0)
    return [displays[method].start(iterate), ...tests];
  const step = { ...iterate, previous };
  const stages = detail && displayOf(detail, method)?.stages(step, detail);
  return stages ? [...stages, ...tests] : [outlineStage(step)];
}

export function sketchOf(frame: Frame | undefined, previous?: Frame): StepSketch {
  return (frame?.detail && displayOf(frame.detail)?.sketch?.(frame.detail, frame, previous)) ?? {};
}

export function takesStart({ method, parameters }: Work): boolean {
  return displays[method].takesStart?.(parameterValues(method, parameters[method])) ?? true;
}

/** A run may hold steps of another method, which has taken over from this one. */
function displayOf({ kind }: StepDetail, method?: MethodName): MethodDisplay | undefined {
  const own = method ? [displays[method]] : [];
  return [...own, ...Object.values(displays)].find((display) => display.kind === kind);
}
