import { expose } from 'comlink';
import { overviewOf } from '../src/layout/overview.ts';
import { arcOf } from '../src/model/datum.ts';
import type { Multicommodity } from '../src/model/multicommodity.ts';
import { givenArcCount, type Network } from '../src/model/network.ts';
import type { Datum, Saving } from '../src/model/sensitivity.ts';
import type { Solution } from '../src/model/solution.ts';
import { Analysis } from '../src/solvers/sensitivity/analysis.ts';
import { finish } from '../src/solvers/solver.ts';

const api = {
  overviewOf,
  bottlenecks(
    problem: Network | Multicommodity,
    solution: Solution,
    objective: number,
    most: number,
  ): Saving[] {
    const isCapacity = (datum: Datum): boolean =>
      datum.kind === 'upper' &&
      arcOf(problem, datum) >= 0 &&
      arcOf(problem, datum) < givenArcCount(problem);
    return finish(new Analysis(problem, solution, objective).worthRaising(most, isCapacity));
  },
};

export type OverviewApi = typeof api;

expose(api);
