import type { SimplexTolerances } from './ratio-tests.ts';
import { Shortlist } from './shortlist.ts';
import type { RevisedTableau } from './tableau.ts';

/** How pivoting ended, as far as its own arithmetic can tell. */
export type SimplexEnding = 'optimal' | 'infeasible' | 'unbounded' | 'stalled';

/** Yields after each pivot. */
export type Pivots = Generator<void, SimplexEnding, void>;

/** The result of one attempt: a pivot, a reason to try again, or the end. */
export type PivotAttempt = 'pivoted' | 'again' | SimplexEnding;

/** So many steps of length 0 in a row call for a perturbation. */
const PATIENCE = 40;
const SMALL_PIVOT = 1e-7;

/** The loop that the primal and the dual method share, with its safeguards. */
export abstract class Pivoting {
  /** The variable whose edge has no end, or whose bound cannot be reached. */
  culprit = -1;
  protected readonly shortlist: Shortlist;
  private idle = 0;

  constructor(
    protected readonly tableau: RevisedTableau,
    protected readonly tolerances: SimplexTolerances,
  ) {
    this.shortlist = new Shortlist(tableau.value.length);
  }

  /** The tableau's values and prices must be up to date. */
  *run(): Pivots {
    const { tableau } = this;
    this.idle = 0;
    this.review();
    for (let left = 1000 + 50 * tableau.value.length; left > 0; left--) {
      if (tableau.factor.isWorn) this.refactorise();
      const attempt = this.attempt();
      if (attempt === 'pivoted') yield;
      else if (attempt !== 'again') return attempt;
    }
    return 'stalled';
  }

  /** Shifts the data until the method's invariant holds, and fills the shortlist. */
  protected abstract review(): void;
  protected abstract attempt(): PivotAttempt;
  protected abstract perturb(): void;

  protected refactorise(): 'again' {
    this.tableau.factorise();
    this.tableau.computeValues();
    this.tableau.computePrices();
    this.review();
    return 'again';
  }

  /** Whether to make the pivot. If not, the factor is renewed, or else the candidate set aside. */
  protected isSound(entering: number, leaving: number, candidate: number): boolean {
    const { tableau } = this;
    const error = tableau.pivotError(entering, leaving);
    const isSmall = Math.abs(tableau.row.value[entering]) < SMALL_PIVOT;
    if (error < 1e-8 && !isSmall) return true;
    if (tableau.factor.updates > 0) {
      if (error > 1e-7 && tableau.factor.updates < 10) tableau.factor.beCareful();
      this.refactorise();
      return false;
    }
    if (error < 1e-4) return true;
    this.shortlist.set(candidate, 0, 0);
    return false;
  }

  protected pivoted(progress: number): 'pivoted' {
    this.idle = progress > this.tolerances.feasibility / 100 ? 0 : this.idle + 1;
    if (this.idle > PATIENCE) {
      this.perturb();
      this.idle = 0;
    }
    return 'pivoted';
  }
}
