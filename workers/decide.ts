import { expose } from 'comlink';
import * as method from '../src/solvers/multiobjective/solve-aspiration.ts';
import { analyseTradeOffs } from '../src/solvers/multiobjective/trade-offs.ts';
import { nearestWholePlan } from '../src/solvers/multiobjective/whole-units.ts';
import { explainVerdict } from '../src/text/verdict.ts';

function solveAspiration(question: method.Question): method.Solved {
  const outcome = method.solveAspiration(question);
  if ('status' in outcome) throw new Error(explainVerdict(question.problem, outcome));
  return outcome;
}

/** The question's answer for other reference points in turn, for as long as there is time. */
function solveAspirations(
  question: method.Question,
  references: readonly method.Question['reference'][],
  milliseconds = Infinity,
): method.Solved['compromise'][] {
  const deadline = performance.now() + milliseconds;
  return references.flatMap((reference) =>
    performance.now() > deadline ? [] : solveAspiration({ ...question, reference }).compromise,
  );
}

const api = { analyseTradeOffs, nearestWholePlan, solveAspiration, solveAspirations };

export type DecideApi = typeof api;

expose(api);
