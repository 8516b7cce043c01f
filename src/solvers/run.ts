import type { Watch } from '../model/frame.ts';
import { InputError } from '../model/input-error.ts';
import type { Network } from '../model/network.ts';
import type { ValuesOf } from '../model/parameter.ts';
import { objectiveCount } from '../model/problem-facts.ts';
import type { Problem } from '../model/problem.ts';
import type { MethodName } from '../model/solution.ts';
import { checkParameters, type ParameterValues } from './check-parameters.ts';
import { affine, powerSeries } from './lp/affine/affine.ts';
import { barrier } from './lp/barrier/barrier.ts';
import { pathFollowing } from './lp/path-following/path-following.ts';
import { mehrotra } from './lp/mehrotra/mehrotra.ts';
import { simplex } from './lp/simplex/simplex.ts';
import { defaultMethod, isMethodName, methodNames, methods, whyNot } from './methods.ts';
import { referencePoint } from './multiobjective/reference-point.ts';
import { pdnet } from './network/pdnet/pdnet.ts';
import { runLowered } from './network/run-lowered.ts';
import { networkSimplex } from './network/simplex/network-simplex.ts';
import { pdnetTuned } from './network/tuned/pdnet-tuned.ts';
import type { Aspiration, Run, Settings } from './solver.ts';

export interface RunOptions extends Partial<Aspiration> {
  readonly method?: MethodName;
  readonly parameters?: ParameterValues;
  /** Which of a network's objectives to optimise, from 0. */
  readonly objective?: number;
  readonly watch?: Watch;
  readonly start?: Float64Array;
}

/** Checks the options, at once, and returns the method's generator, not yet started. */
export function run(problem: Problem, options: RunOptions = {}): Run {
  const method = chooseMethod(problem, options);
  const objective = chooseObjective(problem, options.objective ?? 0);
  const { watch = 'figures', start, reference = 'ideal', weights } = options;
  const settings = <Name extends MethodName>(
    name: Name,
  ): Settings<ValuesOf<(typeof methods)[Name]['parameters']>> => ({
    parameters: checkParameters<(typeof methods)[Name]['parameters']>(
      methods[name].parameters,
      options.parameters,
    ),
    objective,
    watch,
    start,
  });
  const network = problem as Network; // chooseMethod has seen to that, for those that need one
  switch (method) {
    case 'pdnet':
      return runLowered(pdnet, network, settings(method));
    case 'pdnet-tuned':
      return runLowered(pdnetTuned, network, settings(method));
    case 'network-simplex':
      return runLowered(networkSimplex, network, settings(method));
    case 'reference-point':
      return runLowered(
        (plain, own) => referencePoint(plain, { reference, weights }, own),
        network,
        settings(method),
      );
    case 'mehrotra':
      return mehrotra(problem, settings(method));
    case 'simplex':
      return simplex(problem, settings(method));
    case 'path-following':
      return pathFollowing(problem, settings(method));
    case 'barrier':
      return barrier(problem, settings(method));
    case 'affine':
      return affine(problem, settings(method));
    case 'affine-2':
      return powerSeries(problem, settings(method));
  }
}

function chooseMethod(problem: Problem, options: RunOptions): MethodName {
  const aspiring = options.reference !== undefined;
  const method: string = options.method ?? (aspiring ? 'reference-point' : defaultMethod(problem));
  if (!isMethodName(method)) {
    throw new InputError(`There is no method "${method}". Choose from: ${methodNames.join(', ')}.`);
  }
  if (aspiring && method !== 'reference-point') {
    throw new InputError(`${method} optimises one objective, and takes no reference point.`);
  }
  if (options.weights && method !== 'reference-point') {
    throw new InputError('Weights go with a reference point.');
  }
  const obstacle = whyNot(method, problem);
  if (obstacle) throw new InputError(`The method ${method} ${obstacle}.`);
  return method;
}

function chooseObjective(problem: Problem, objective: number): number {
  const count = objectiveCount(problem);
  if (Number.isInteger(objective) && objective >= 0 && objective < count) return objective;
  throw new InputError(`There is no objective ${objective + 1}: this problem has ${count}.`);
}
