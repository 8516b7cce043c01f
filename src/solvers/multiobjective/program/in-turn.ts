import { joined } from '../../../linalg/vector.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import { signOf } from '../../../model/network.ts';
import type { LimitedAnswer } from '../../../model/objective-limits.ts';
import { weightedCost } from '../../../model/objectives.ts';
import type { Problem } from '../../../model/problem.ts';
import type { Limits } from '../../../model/trade-off.ts';
import { objectiveValues } from '../../../proofs/program-achievement.ts';
import { SimplexEngine } from '../../lp/simplex/engine.ts';
import { provedOptimum, stopped, type Verdict } from '../../lp/verdict.ts';
import { finish, type Run } from '../../solver.ts';
import { breakTies, keepOptimal } from './engines.ts';
import {
  asMultiobjective,
  ceilingHeight,
  ceilingOn,
  limitCeilings,
  limitedObjectives,
  withCeilings,
  withinProgram,
} from './extend.ts';
import { type Level, levelOfOne, levelsOf } from './levels.ts';
import { byObjective, whyNoPlan } from './over-limits.ts';

/**
 * One objective within limits on any of them or, with no objective named, each level of priority in
 * turn. `runMethod` solves the first program, and simplex pivots go on from its answer.
 */
export function solveInTurn(
  problem: Problem,
  objective: number | undefined,
  limits: Limits,
  runMethod: (program: LinearProgram) => Run,
): Run {
  const model = asMultiobjective(problem);
  const { objectives, program } = model;
  const levels =
    objective === undefined ? levelsOf(objectives) : [levelOfOne(objectives, objective)];
  const [{ name, sense, cost, constant }] = levels;
  const first = {
    ...withCeilings(program, limitCeilings(objectives, limits)),
    objectiveName: name,
    sense,
    cost,
    constant,
  };
  const isLimited = limitedObjectives(limits).length > 0;
  const path = runMethod(first);

  return (function* (): Run {
    let step = path.next();
    for (; !step.done; step = path.next()) {
      yield isLimited ? withinProgram(step.value, program) : step.value;
    }
    const { primal, dual, certificate, accuracy, ...work } = step.value;
    if (certificate?.kind === 'farkas' && isLimited)
      return { ...work, ...whyNoPlan(model, limits, certificate.multipliers) };
    if (!primal || !dual) return step.value;

    const named = objective ? { optimised: objective } : {};
    if (objective !== undefined && !isLimited) return { ...step.value, ...named };

    const engine = engineAt(first, levels, primal, dual);
    const { verdict, optima } = descend(engine, levels);
    if (!verdict.primal) return { ...work, ...verdict };
    // The best plan under a limit is efficient once the other objectives have settled its ties.
    const others = objectives.filter((_, q) => objective !== undefined && q !== objective);
    const tied = breakTies(
      engine,
      others.map((other) => weightedCost([other], [1])),
    );
    const top = provedOptimum(first, others.length > 0 ? tied : verdict.primal, dual);
    const values = top?.primal ?? verdict.primal;
    const reached = objectiveValues(levels, values);
    const { rowCount } = program.matrix;
    const found: LimitedAnswer = {
      ...named,
      objectives: objectiveValues(objectives, values),
      ...(isLimited && { limits: objectives.map((_, q) => limits[q] ?? null) }),
      ...(isLimited && top && { limitPrices: byObjective(model, limits, dual.subarray(rowCount)) }),
      ...(objective === undefined && {
        levels: levels.map((level, k) => ({
          objectives: level.objectives,
          optimum: optima[k],
          value: reached[k],
        })),
      }),
    };
    // Once the top level has given something up, its dual values no longer belong to the plan.
    const proof = { dual: top?.dual?.slice(0, rowCount), accuracy: (top ?? verdict).accuracy };
    return { ...work, objective: reached[0], primal: values, ...proof, ...found };
  })();
}

/** An engine at the first level's optimum, with a row for each level that is as yet no bound. */
function engineAt(
  first: LinearProgram,
  levels: readonly Level[],
  primal: Float64Array,
  dual: Float64Array,
): SimplexEngine {
  const free = levels.map((level) => ({ ...ceilingOn(level, 0), most: Infinity }));
  const cost = weightedCost([levels[0]], [1]);
  const engine = new SimplexEngine({
    ...withCeilings(first, free),
    sense: 'min',
    cost,
    constant: 0,
  });
  const duals = joined([dual.map((y) => signOf(first.sense) * y), new Float64Array(levels.length)]);
  finish(engine.startFrom(primal, duals));
  return engine;
}

/** Each level's optimum is proved before the next may trade on it. */
function descend(
  engine: SimplexEngine,
  levels: readonly Level[],
): { verdict: Verdict; optima: number[] } {
  const optima: number[] = [];
  for (let k = 0; ; k++) {
    const level = levels[k];
    engine.setCosts(weightedCost([level], [1]));
    const verdict = engine.verdict(engine.solve());
    if (verdict.status === 'infeasible') return { verdict: stopped('numerical-trouble'), optima };
    if (!verdict.primal) return { verdict, optima };
    const [optimum] = objectiveValues([level], verdict.primal);
    if (optima.push(optimum) === levels.length) return { verdict, optima };
    const slack = Math.max(level.absoluteTolerance, level.relativeTolerance * Math.abs(optimum));
    const row = engine.columnCount + engine.rowCount - levels.length + k;
    if (slack > 0) engine.setBounds(row, -Infinity, ceilingHeight(level, optimum) + slack);
    else keepOptimal(engine);
  }
}
