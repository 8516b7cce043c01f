import { capacityData, checkDatum, isLimit, rowDatum } from '../../model/datum.ts';
import { InputError } from '../../model/input-error.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { isOpen, type Network } from '../../model/network.ts';
import { statedObjectives } from '../../model/objectives.ts';
import type { Problem } from '../../model/problem.ts';
import {
  type Datum,
  type Interval,
  type Ranges,
  type Saving,
  SAVINGS_IN_A_REPORT,
  type ValueCurve,
} from '../../model/sensitivity.ts';
import { tidy } from '../../model/tidy.ts';
import type { Solution } from '../../model/solution.ts';
import { toLinearProgram } from '../../model/to-linear-program.ts';
import { Cone, type MoveCosts } from './cone.ts';
import { Face, type Reaches } from './face.ts';
import { NetworkMoves } from './network-moves.ts';
import { NetworkReaches } from './network-reaches.ts';
import { Optimum } from './optimum.ts';
import { otherPlan } from './other-plan.ts';
import { boundRange, costRange } from './ranges.ts';
import { bestSavings } from './savings.ts';
import { type Subject, subjectOf } from './subject.ts';
import { asPart, mapped, type Task } from './task.ts';
import { trace } from './trace.ts';

/** Pivots times the program's size, for all its costs and again for its bounds: some minutes. */
const MOST_WORK = 8e9;

/** The answers to "what if?" about one optimal plan. Finish or drop a task before asking again. */
export class Analysis {
  /** Whether some question was too hard, and got an answer that is safe but may be too narrow. */
  isIncomplete = false;
  private readonly program: LinearProgram;
  private readonly answer: readonly [primal: Float64Array, dual: Float64Array];
  private readonly dialOf: Subject['dialOf'];
  private readonly optimum: Optimum;
  /** Where the program is a network's balances and nothing else. */
  private readonly graph?: Network;

  constructor(
    private readonly problem: Problem,
    { primal, dual }: Pick<Solution, 'primal' | 'dual'>,
    private readonly objective = 0,
  ) {
    if (!primal || !dual) throw new InputError('Only an optimal answer can be analysed.');
    if (!statedObjectives(problem)[objective])
      throw new InputError(`There is no objective ${objective + 1}.`);
    this.program = toLinearProgram(problem, objective);
    if (
      primal.length !== this.program.cost.length ||
      dual.length !== this.program.rowLower.length
    ) {
      throw new InputError('This is not the optimum of one of the problem’s objectives alone.');
    }
    this.answer = [primal, dual];
    const subject = subjectOf(problem, objective, { program: this.program, primal, dual });
    this.dialOf = subject.dialOf;
    this.optimum = new Optimum(subject.program, subject.primal, subject.dual);
    const isPlain = problem.kind === 'network' && !problem.atMost && !problem.throughput;
    if (isPlain && subject.program === this.program && primal.length > 0) this.graph = problem;
  }

  valueCurve(datum: Datum, mostPieces = 24): ValueCurve {
    const { optimum } = this;
    checkDatum(this.problem, this.objective, datum);
    const dial = this.dialOf(datum);
    return {
      datum,
      value: dial.value,
      optimum: tidy(optimum.objective),
      planned: tidy(optimum.pair.value[dial.variable], optimum.unit[dial.variable]),
      below: trace(optimum, dial, -1, mostPieces),
      above: trace(optimum, dial, 1, mostPieces),
    };
  }

  worthRaising(most = Infinity, among?: (datum: Datum) => boolean): Task<Saving[]> {
    const { problem, program } = this;
    const bounds = [...program.cost.keys()]
      .flatMap((index): Datum[] => [
        { kind: 'lower', of: 'column', index },
        { kind: 'upper', of: 'column', index },
      ])
      .concat(this.rowData());
    const candidates = bounds
      .filter(among ?? ((datum) => isLimit(problem, program, datum)))
      .map((datum) => ({ datum, dial: this.dialOf(datum) }));
    return bestSavings(this.optimum, this.moves(), candidates, most);
  }

  *ranges(mostWork = MOST_WORK): Task<Ranges> {
    const { problem, objective, dialOf } = this;
    const { pair, sign } = this.optimum;
    const { cost, siteCost = [] } = statedObjectives(problem)[objective];
    const priced = (of: Datum['of'], length: number): Datum[] =>
      Array.from({ length }, (_, index) => ({ kind: 'cost', of, index }));
    const moves = this.moves(mostWork);
    const ofCosts = mapped(
      [...priced('column', cost.length), ...priced('row', siteCost.length)],
      (datum) => costRange(pair, moves, dialOf(datum), sign),
    );
    const costs = yield* asPart(ofCosts, 0, 0.6);
    const siteCosts = costs.splice(cost.length);

    const reaches = this.reaches(mostWork);
    const ofBounds = mapped([...this.rowData(), ...capacityData(problem)], (datum) =>
      boundRange(pair, reaches, dialOf(datum)),
    );
    const bounds = yield* asPart(ofBounds, 0.6, 1);
    if (problem.kind === 'lp') return { objective, costs, bounds };
    const capacities = bounds
      .splice(this.program.matrix.rowCount)
      .map((range, arc): Interval => (isOpen(problem, arc) ? range : [0, Infinity]));
    return { objective, costs, bounds, capacities, ...(siteCosts.length > 0 && { siteCosts }) };
  }

  /** Null if the plan is the only optimal one, and undefined if that could not be settled. */
  otherPlan(seed = 0): Float64Array | null | undefined {
    const { program, optimum } = this;
    // The columns that the subject adds could move where the user's cannot.
    return otherPlan(
      optimum.program === program ? optimum : new Optimum(program, ...this.answer),
      seed,
    );
  }

  private rowData(): Datum[] {
    const activities = this.optimum.pair.value.subarray(this.optimum.program.cost.length);
    return Array.from(this.program.rowLower, (_, row) =>
      rowDatum(this.problem, this.program, row, activities[row]),
    );
  }

  private moves(mostWork = Infinity): MoveCosts {
    const { graph, optimum } = this;
    optimum.returnHome();
    const moves = graph
      ? new NetworkMoves(graph, optimum.pair)
      : new Cone(optimum, optimum.pair, this.budget(mostWork));
    return { costOfMoving: (k, way) => this.noted(moves.costOfMoving(k, way)) };
  }

  private reaches(mostWork: number): Reaches {
    const { graph, optimum } = this;
    optimum.returnHome();
    const face = graph
      ? new NetworkReaches(graph, optimum.pair)
      : new Face(optimum, optimum.pair, this.budget(mostWork));
    return { reach: (k, way, limit) => this.noted(face.reach(k, way, limit)) };
  }

  /** Once the work is spent, a range is that of one basis. */
  private budget(mostWork: number): () => boolean {
    const { engine, unit, program } = this.optimum;
    const last = engine.pivots + mostWork / (unit.length + program.matrix.value.length);
    return () => {
      this.isIncomplete ||= engine.pivots >= last;
      return engine.pivots < last;
    };
  }

  private noted(result: number): number {
    this.isIncomplete ||= Number.isNaN(result);
    return result;
  }
}

/** An optimal answer with its sensitivity report; any other as it is. */
export function* withRanges(problem: Problem, solution: Solution, objective = 0): Task<Solution> {
  if (solution.status !== 'optimal') return solution;
  const analysis = new Analysis(problem, solution, objective);
  const other = analysis.otherPlan();
  const ranges = yield* asPart(analysis.ranges(), 0, 0.85);
  const worthRaising = yield* asPart(analysis.worthRaising(SAVINGS_IN_A_REPORT), 0.85, 1);
  const found = { ...solution, ranges, worthRaising, unique: other === undefined ? other : !other };
  if (!analysis.isIncomplete && other !== undefined) return found;
  return { ...found, notes: [...(solution.notes ?? []), 'incomplete-ranges'] };
}
