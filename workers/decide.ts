import { expose } from 'comlink';
import { objectiveCount } from '../src/model/problem-facts.ts';
import type { Problem } from '../src/model/problem.ts';
import type { Compromise } from '../src/model/solution.ts';
import type { ObjectiveWish, NoPlan, ObjectivePoint, Plan, Wish } from '../src/model/trade-off.ts';
import { Decider } from '../src/solvers/multiobjective/decider.ts';
import {
  solveAspiration,
  type AspirationQuestion,
} from '../src/solvers/multiobjective/solve-aspiration.ts';
import { nearestWholePlan } from '../src/solvers/multiobjective/whole-units.ts';
import type { PlanSurvey } from '../src/state/decision/survey.ts';

/** Every question is about the problem that was opened last. */
let problem: Problem;
let decider: Decider;
let surveys: Generator<PlanSurvey, void>;
let surveyed: PlanSurvey;

function* surveying(): Generator<PlanSurvey, void> {
  if (objectiveCount(problem) === 3) {
    for (const surface of decider.surfaces())
      yield { points: surface.corners, surface, done: false };
    return;
  }
  const points = [];
  for (const point of decider.samples()) {
    points.push(point);
    yield { points, done: false };
  }
}

function compromiseOf(outcome: Plan | NoPlan): Compromise {
  if (outcome.status === 'optimal') return outcome.compromise;
  throw new Error('No such plan could be proved.');
}

const api = {
  open(opened: Problem): void {
    problem = opened;
    decider = new Decider(problem);
    surveys = surveying();
    surveyed = { points: [], done: false };
  },
  tradeOffs: () => decider.tradeOffs(),
  plan: (wish: Wish) => decider.plan(wish),
  compromises: (wishes: readonly Wish[]) => wishes.map((wish) => compromiseOf(decider.plan(wish))),
  steer: (wish: Wish, from: ObjectivePoint, marks: readonly ObjectiveWish[]) =>
    compromiseOf(decider.steer(wish, from, marks)),
  limitPrices: (wish: Wish) => decider.limitPrices(wish),
  worthRaising: (wish: Wish, most: number) => decider.worthRaising(wish, most),
  nearestWholePlan: (flows: Float64Array) =>
    problem.kind === 'network' ? nearestWholePlan(problem, flows) : null,
  trail(question: Omit<AspirationQuestion, 'problem'>): readonly ObjectivePoint[] {
    const outcome = solveAspiration({ ...question, problem });
    return 'trail' in outcome ? outcome.trail : [];
  },
  /** Goes on with the survey for about so long. */
  survey(milliseconds: number): PlanSurvey {
    const deadline = performance.now() + milliseconds;
    do {
      const step = surveys.next();
      surveyed = step.done ? { ...surveyed, done: true } : step.value;
    } while (!surveyed.done && performance.now() < deadline);
    return surveyed;
  },
};

export type DecideApi = typeof api;

expose(api);
