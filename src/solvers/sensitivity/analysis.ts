import { capacityData, isLimit, rowDatum } from '../../model/datum.ts';
import { InputError } from '../../model/input-error.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import type { Problem } from '../../model/problem.ts';
import type { Datum, Ranges, Saving, ValueCurve } from '../../model/sensitivity.ts';
import type { Solution } from '../../model/solution.ts';
import { toLinearProgram } from '../../model/to-linear-program.ts';
import { Cone, type MoveCosts } from './cone.ts';
import { Face, type Reaches } from './face.ts';
import { Optimum, rounded } from './optimum.ts';
import { otherPlan } from './other-plan.ts';
import { boundRange, costRange } from './ranges.ts';
import { bestSavings } from './savings.ts';
import { dialOf } from './subject.ts';
import { asPart, mapped, type Task } from './task.ts';
import { trace } from './trace.ts';

const SAVINGS_IN_A_REPORT = 50;

/** The answers to "what if?" about one optimal plan. Finish or drop a task before asking again. */
export class Analysis {
  private readonly program: LinearProgram;
  private readonly optimum: Optimum;

  constructor(
    private readonly problem: Problem,
    { primal, dual }: Pick<Solution, 'primal' | 'dual'>,
    private readonly objective = 0,
  ) {
    if (!primal || !dual) throw new InputError('Only an optimal answer can be analysed.');
    this.program = toLinearProgram(problem, objective);
    this.optimum = new Optimum(this.program, primal, dual);
  }

  valueCurve(datum: Datum, mostPieces = 24): ValueCurve {
    const { optimum } = this;
    const dial = dialOf(this.program, datum);
    return {
      datum,
      value: dial.value,
      optimum: rounded(optimum.objective),
      planned: rounded(optimum.pair.value[dial.variable], optimum.unit[dial.variable]),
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
      .map((datum) => ({ datum, dial: dialOf(program, datum) }));
    return bestSavings(this.optimum, this.moves(), candidates, most);
  }

  *ranges(): Task<Ranges> {
    const { problem, program, objective } = this;
    const { pair, sign } = this.optimum;
    const moves = this.moves();
    const costs = yield* asPart(
      mapped([...program.cost.keys()], (index) =>
        costRange(pair, moves, dialOf(program, { kind: 'cost', of: 'column', index }), sign),
      ),
      0,
      0.5,
    );
    const reaches = this.reaches();
    const data = [...this.rowData(), ...capacityData(problem)];
    const bounds = yield* asPart(
      mapped(data, (datum) => boundRange(pair, reaches, dialOf(program, datum))),
      0.5,
      1,
    );
    const capacities = bounds.splice(program.matrix.rowCount);
    return { objective, costs, bounds, ...(problem.kind !== 'lp' && { capacities }) };
  }

  /** Null if the plan is the only optimal one, and undefined if that could not be settled. */
  otherPlan(seed = 0): Float64Array | null | undefined {
    return otherPlan(this.optimum, seed);
  }

  private rowData(): Datum[] {
    const activities = this.optimum.pair.value.subarray(this.program.cost.length);
    return Array.from(this.program.rowLower, (_, row) =>
      rowDatum(this.problem, this.program, row, activities[row]),
    );
  }

  private moves(): MoveCosts {
    this.optimum.returnHome();
    return new Cone(this.optimum, this.optimum.pair);
  }

  private reaches(): Reaches {
    this.optimum.returnHome();
    return new Face(this.optimum, this.optimum.pair);
  }
}

/** An optimal answer with its sensitivity report; any other as it is. */
export function* withRanges(problem: Problem, solution: Solution, objective = 0): Task<Solution> {
  if (solution.status !== 'optimal') return solution;
  const analysis = new Analysis(problem, solution, objective);
  const other = analysis.otherPlan();
  const ranges = yield* asPart(analysis.ranges(), 0, 0.85);
  const worthRaising = yield* asPart(analysis.worthRaising(SAVINGS_IN_A_REPORT), 0.85, 1);
  return { ...solution, ranges, worthRaising, unique: other === undefined ? other : !other };
}
