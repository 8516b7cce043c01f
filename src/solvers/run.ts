import type { Watch } from '../model/frame.ts';
import { InputError } from '../model/input-error.ts';
import type { Network } from '../model/network.ts';
import { hasPriorities } from '../model/objectives.ts';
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
import {
  COMPROMISE_METHOD,
  defaultMethod,
  isMethodName,
  methodNames,
  methods,
  whyNot,
} from './methods.ts';
import { checkLimits } from './multiobjective/achievement.ts';
import { limitedObjectives } from './multiobjective/program/extend.ts';
import { solveInTurn } from './multiobjective/program/in-turn.ts';
import { referencePoint } from './multiobjective/reference-point.ts';
import { pdnet } from './network/pdnet/pdnet.ts';
import { runLowered } from './network/run-lowered.ts';
import { networkSimplex } from './network/simplex/network-simplex.ts';
import { pdnetTuned } from './network/tuned/pdnet-tuned.ts';
import type { Aspiration, Run, Settings } from './solver.ts';

export interface RunOptions extends Partial<Aspiration> {
  readonly method?: MethodName;
  readonly parameters?: ParameterValues;
  /** Which objective to optimise, from 0. By default the first, or each priority in turn. */
  readonly objective?: number;
  readonly watch?: Watch;
  readonly start?: Float64Array;
}

/** Checks the options, at once, and returns the method's generator, not yet started. */
export function run(problem: Problem, options: RunOptions = {}): Run {
  const method = chooseMethod(problem, options);
  const objective = chooseObjective(problem, options.objective ?? 0);
  const { watch = 'figures', start, reference = 'ideal', weights, reservation, limits } = options;
  const isByPriority = options.objective === undefined && hasPriorities(problem);
  const isAnother = problem.kind === 'lp' && objective > 0;
  if (method !== COMPROMISE_METHOD && (isLimited(options) || isByPriority || isAnother)) {
    const own = { method, parameters: options.parameters, watch, start };
    const first = isByPriority ? undefined : objective;
    return solveInTurn(problem, first, limits ?? [], (program) => run(program, own));
  }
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
      return referencePoint(problem, { reference, weights, reservation, limits }, settings(method));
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
  if (options.limits !== undefined) checkLimits(options.limits, objectiveCount(problem));
  const usual = isLimited(options) ? 'mehrotra' : defaultMethod(problem);
  const method: string = options.method ?? (aspiring ? 'reference-point' : usual);
  if (!isMethodName(method)) {
    throw new InputError(`There is no method "${method}". Choose from: ${methodNames.join(', ')}.`);
  }
  if (aspiring && method !== 'reference-point') {
    throw new InputError(`${method} optimises one objective, and takes no reference point.`);
  }
  if (options.weights && method !== 'reference-point') {
    throw new InputError('Weights go with a reference point.');
  }
  if (options.reservation && method !== 'reference-point') {
    throw new InputError('Reservation levels go with a reference point.');
  }
  if (isLimited(options) && !(methods[method].takes as readonly string[]).includes('lp')) {
    throw new InputError(
      `A limit on an objective makes a network a general linear program, which ${method} cannot solve. Use mehrotra or simplex.`,
    );
  }
  const obstacle = whyNot(method, problem);
  if (obstacle) throw new InputError(`The method ${method} ${obstacle}.`);
  return method;
}

function isLimited({ limits = [] }: RunOptions): boolean {
  return limitedObjectives(limits).length > 0;
}

function chooseObjective(problem: Problem, objective: number): number {
  const count = objectiveCount(problem);
  if (Number.isInteger(objective) && objective >= 0 && objective < count) return objective;
  throw new InputError(`There is no objective ${objective + 1}: this problem has ${count}.`);
}
