import type { Objective } from './network.ts';

/** An objective's place in a solve by priorities, as Gurobi's and CPLEX's files state it. */
export interface Rank {
  /** Higher ones come first; 0 if missing. */
  readonly priority?: number;
  /** Its share of its level, 1 if missing. The sign is the file's: `sense` has taken it in. */
  readonly weight?: number;
  /** How far the level may worsen for the sake of later ones. */
  readonly absoluteTolerance?: number;
  readonly relativeTolerance?: number;
}

export interface ProblemObjective extends Objective {
  readonly constant?: number;
  readonly rank?: Rank;
}

/** For a problem that keeps its first objective in fields of its own. Use `objectivesOf`. */
export interface FurtherObjectives {
  /** Of the first objective. */
  readonly objectiveUnit?: string;
  readonly objectiveRank?: Rank;
  /** The second, the third and so on, with costs by column. */
  readonly moreObjectives?: readonly ProblemObjective[];
}
