import { components, ground } from '../../graph/components.ts';
import { dot } from '../../linalg/vector.ts';
import { type Decimals, nearestDouble, toDecimals, withPlaces } from '../../model/decimal.ts';
import { hasFloatingData } from '../../model/exact-network.ts';
import type { Network } from '../../model/network.ts';
import type { Accuracy } from '../../model/solution.ts';
import { checkCycle } from '../../proofs/network-certificates.ts';
import { checkFloatingOptimum } from '../../proofs/network-floating.ts';
import { checkShortOptimum } from '../../proofs/network-short-decimals.ts';
import { checkOptimum } from '../../proofs/network-optimum.ts';
import { balance } from './exact/balance.ts';
import { ExactFlow } from './exact/exact-flow.ts';
import { refine } from './exact/refine.ts';
import type { FlowOptimum, PreparedNetwork } from './flow-problem.ts';
import { forUnroundedCosts } from './unrounded-costs.ts';
import { userFlows, userPotentials } from './user-units.ts';
import { noOptimum, stopped, type FlowVerdict } from './verdict.ts';

/** The prepared problem's optimum as an answer to the user's, if the independent check agrees. */
export function optimum(prepared: PreparedNetwork, found: FlowOptimum): FlowVerdict {
  const { network } = prepared;
  const [objective] = prepared.objectives;
  if (!prepared.exact && hasFloatingData(network, objective)) {
    const answer =
      closely(prepared, found) ?? closely(prepared, forUnroundedCosts(prepared, found));
    if (answer) return answer;
  }
  const { primal, dual } = inUserUnits(prepared, found);
  const cost = checkShortOptimum(network, objective, primal, dual);
  if (cost !== null) return exactly(cost, primal, dual);

  const [flows, potentials] = [toDecimals(primal), toDecimals(dual)];
  const verdict = judge(network, objective, flows, potentials);
  const wasRounded = !prepared.exact || Boolean(network.longNumbers?.length);
  if (verdict.status === 'optimal' || !wasRounded) return verdict;
  return restoreDigits(network, objective, new ExactFlow(network, flows), potentials);
}

function inUserUnits(
  prepared: PreparedNetwork,
  { flow, potential }: FlowOptimum,
): { primal: Float64Array; dual: Float64Array } {
  const grounded = potential.slice();
  ground(components(prepared), grounded);
  return { primal: userFlows(prepared, flow), dual: userPotentials(prepared, grounded) };
}

/** The answer for data in floating point, if doubles can show that it is within the tolerance. */
function closely(prepared: PreparedNetwork, found: FlowOptimum): FlowVerdict | null {
  const { network, objectives } = prepared;
  const { primal, dual } = inUserUnits(prepared, found);
  const accuracy = checkFloatingOptimum(network, objectives[0], primal, dual);
  if (!accuracy) return null;
  const objective = dot(network.objectives[objectives[0]].cost, primal);
  return {
    status: 'optimal',
    objective,
    exactObjective: null,
    primal,
    dual,
    ...inFloatingPoint(accuracy),
  };
}

/** From the optimum of the rounded data to that of the user's own. */
function restoreDigits(
  network: Network,
  objective: number,
  flow: ExactFlow,
  start: Decimals,
): FlowVerdict {
  const cut = balance(network, flow);
  if (cut) return cut;
  const { potentials, cycle } = refine(network, objective, flow, start);
  if (cycle) return noOptimum('unbounded', checkCycle(network, objective, cycle));
  return judge(network, objective, flow, potentials);
}

function judge(
  network: Network,
  objective: number,
  flows: Decimals,
  potentials: Decimals,
): FlowVerdict {
  const check = checkOptimum(network, objective, flows, potentials);
  const [primal, dual] = [toDoubles(flows), toDoubles(potentials)];
  const { tolerance, ...errors } = check.accuracy;
  const floating = hasFloatingData(network, objective);
  const close = Object.values(errors).every((error) => error <= tolerance);
  if (!check.exact && !(floating && close)) return stopped('proof-failed');
  const answer = exactly(check.objective, primal, dual);
  if (floating) return { ...answer, ...inFloatingPoint(check.accuracy), exactObjective: null };
  // The cost keeps every digit even where the flows, as doubles, cannot.
  return holdsEveryDigit(primal, flows)
    ? answer
    : { ...answer, ...inFloatingPoint(check.accuracy) };
}

function exactly(cost: string, primal: Float64Array, dual: Float64Array): FlowVerdict {
  return { status: 'optimal', objective: Number(cost), exactObjective: cost, primal, dual };
}

function inFloatingPoint(accuracy: Accuracy): Pick<FlowVerdict, 'accuracy' | 'notes'> {
  return { accuracy, notes: ['floating-point-data'] };
}

function toDoubles({ digits, places }: Decimals): Float64Array {
  return Float64Array.from(digits, (value) => nearestDouble(value, places));
}

function holdsEveryDigit(doubles: Float64Array, exact: Decimals): boolean {
  const held = toDecimals(doubles);
  const places = Math.max(held.places, exact.places);
  const wanted = withPlaces(exact, places);
  return withPlaces(held, places).every((value, k) => value === wanted[k]);
}
