import type { FlowStanding } from '../pdnet/point.ts';
import type { StepTaken } from './clipped-step.ts';

/** The basis is as good as known once this share of the nodes outnumbers the arcs that waver. */
const FEW = 0.007;
/** Integer data leave nothing to tell apart below this gap per arc, nor doubles below this share. */
const LEAST_MEAN_GAP = 1e-3;
const LEAST_RELATIVE_GAP = 1e-12;
/** Progress is a gap below this share of the least so far, or half the least ‖Ax − b‖. */
const PROGRESS = 0.8;
/** So many iterations without progress are a stall. */
const PATIENCE = 10;
/** The relative gap below which arcs may be dropped. */
const STEADY_GAP = 0.05;

type Outlook = 'go' | 'near' | 'stalled';

/** Clipped steps carry no guarantee. This watches them, and says when the simplex should take over. */
export class Pace {
  private leastGap = Infinity;
  private leastInfeasibility = Infinity;
  /** Iterations without progress: in a row, and in all. */
  private setbacks = 0;
  private allSetbacks = 0;

  constructor(
    private readonly nodeCount: number,
    private readonly crossoverGap: number,
  ) {}

  /** How far the next step may raise the gap: less and less while there is no progress. */
  mostGap({ gap }: FlowStanding): number {
    return gap * (1 + 0.5 ** this.setbacks);
  }

  judge(
    { gap, relativeGap, infeasibility }: FlowStanding,
    step: StepTaken | null,
    arcCount: number,
  ): Outlook {
    if (gap <= LEAST_MEAN_GAP * arcCount || relativeGap < LEAST_RELATIVE_GAP) return 'near';
    // The less the path yields, the more is left to the simplex.
    const few = FEW * this.nodeCount * 2 ** this.allSetbacks;
    if (step && step.wavering <= few && relativeGap < this.crossoverGap) return 'near';
    if (step?.dual === 0) return 'stalled';
    const isBetter = gap < PROGRESS * this.leastGap || infeasibility < this.leastInfeasibility / 2;
    this.setbacks = isBetter ? 0 : this.setbacks + 1;
    if (isBetter) {
      this.leastGap = Math.min(this.leastGap, gap);
      this.leastInfeasibility = Math.min(this.leastInfeasibility, infeasibility);
    } else this.allSetbacks++;
    return this.setbacks < PATIENCE && Number.isFinite(gap) ? 'go' : 'stalled';
  }
}

/** Whether the potentials move so little that an arc dropped now will seldom have to come back. */
export function isSteady({ relativeGap }: FlowStanding, { dual }: StepTaken): boolean {
  return relativeGap < STEADY_GAP && dual === 1;
}
