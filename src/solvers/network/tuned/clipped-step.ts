import { addScaled } from '../../../linalg/vector.ts';
import type { LiveArcs } from './live-arcs.ts';

const BACKTRACK = 0.6;
const SHORTEST = 1e-6;
/** The flows take their whole step until the potentials' is shorter than this. */
const FULL_PRIMAL_FROM = 0.1;

/** A Newton direction, known by its Δy, and the rules for following it. */
interface NewtonCourse {
  readonly dy: Float64Array;
  readonly mu: number;
  readonly stepFactor: number;
}

export interface StepTaken {
  readonly primal: number;
  readonly dual: number;
  /** How many arcs the full step would have taken out of the interior. */
  readonly wavering: number;
}

/**
 * PDNET shortens the Newton step (12) on all arcs for the sake of the worst. This holds back only
 * those that would leave the interior. A flow that is cut short adds to ‖Ax − b‖, which the next
 * step mends. Where z or w would turn negative both are lifted alike, which keeps the point dual
 * feasible and adds to the gap. The step is the longest that leaves the gap below `mostGap`.
 */
export function takeClippedStep(live: LiveArcs, heading: NewtonCourse, mostGap: number): StepTaken {
  let wavering;
  for (let dual = 1; dual > SHORTEST; dual *= BACKTRACK) {
    const primal = Math.min(1, dual / FULL_PRIMAL_FROM);
    const trial = { gap: 0, wavering: 0 };
    tryStep(live, heading, primal, dual, trial);
    wavering ??= trial.wavering;
    if (!(trial.gap <= mostGap)) continue;
    live.acceptTrial();
    addScaled(live.point.y, dual, heading.dy);
    return { primal, dual, wavering };
  }
  return { primal: 0, dual: 0, wavering: Infinity };
}

/** Puts in `live.trial` the point that a step of these lengths reaches, and adds up the outcome. */
function tryStep(
  { tail, head, theta, point, trial }: LiveArcs,
  { dy, mu, stepFactor }: NewtonCourse,
  primal: number,
  dual: number,
  outcome: { gap: number; wavering: number },
): void {
  const { x: flows, s: rooms, z: lowerPrices, w: upperPrices } = point;
  const { x: nextX, s: nextS, z: nextZ, w: nextW } = trial;
  for (let a = 0; a < theta.length; a++) {
    const x = flows[a];
    const s = rooms[a];
    const z = lowerPrices[a];
    const w = upperPrices[a];
    const overX = 1 / x;
    const overS = 1 / s;
    const newton = theta[a] * (dy[tail[a]] - dy[head[a]] + mu * (overX - overS) - z + w);
    let dx = primal * newton;
    let dz = dual * ((mu - z * newton) * overX - z);
    let dw = dual * ((mu + w * newton) * overS - w);
    if (dz < -stepFactor * z || dw < -stepFactor * w) {
      const lift = Math.max(-stepFactor * z - dz, -stepFactor * w - dw);
      dz = Math.max(dz + lift, -stepFactor * z);
      dw = Math.max(dw + lift, -stepFactor * w);
      outcome.wavering++;
    } else if (dx < -x || dx > s) outcome.wavering++;
    if (dx < -stepFactor * x) dx = -stepFactor * x;
    else if (dx > stepFactor * s) dx = stepFactor * s;
    outcome.gap += (x + dx) * (z + dz) + (s - dx) * (w + dw);
    nextX[a] = x + dx;
    nextS[a] = s - dx;
    nextZ[a] = z + dz;
    nextW[a] = w + dw;
  }
}
