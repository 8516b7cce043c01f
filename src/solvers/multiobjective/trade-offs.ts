import { InputError } from '../../model/input-error.ts';
import { liftCertificate, liftFrontier } from '../../model/lifting.ts';
import { lowered } from '../../model/lowering.ts';
import type { Network } from '../../model/network.ts';
import type { NoTradeOffs, TradeOffs } from '../../model/trade-off.ts';
import { checkCycle } from '../../proofs/network-certificates.ts';
import { optimum } from '../network/answer.ts';
import type { FlowOptimum, PreparedNetwork } from '../network/flow-problem.ts';
import { prepare } from '../network/prepare.ts';
import type { FlowVerdict } from '../network/verdict.ts';
import { traceFrontier } from './frontier.ts';
import { lexicographicOptima, payoffTable } from './payoff.ts';

/** The pay-off table, with each ideal value proved; for two objectives, the frontier too. */
export function analyseTradeOffs(network: Network): TradeOffs | NoTradeOffs {
  if (network.objectives.length < 2) {
    throw new InputError('Trade-offs need two or more objectives, and this network has one.');
  }
  const prepared = prepareAll(network);
  if ('status' in prepared) return explain(network, prepared);
  const optima = lexicographicOptima(prepared);
  if ('status' in optima) return explain(network, optima);
  for (const [q, best] of optima.entries()) {
    const verdict = proveBest(prepared, q, best);
    if (verdict.status !== 'optimal') return explain(network, verdict, q);
  }
  return {
    status: 'optimal',
    exact: prepared.exact,
    payoff: payoffTable(prepared, optima),
    ...(optima.length === 2 && { frontier: liftFrontier(network, traceFrontier(prepared)) }),
  };
}

/** The plain network that stands for this one, with all its objectives. */
export function prepareAll(network: Network): PreparedNetwork | FlowVerdict {
  return prepare(lowered(network).plain, [...network.objectives.keys()], { assumeFeasible: true });
}

function proveBest(prepared: PreparedNetwork, q: number, best: FlowOptimum): FlowVerdict {
  const cost = prepared.costs[q];
  const costExponents = [prepared.costExponents[q]];
  return optimum({ ...prepared, objectives: [q], cost, costs: [cost], costExponents }, best);
}

function explain(
  network: Network,
  { status, certificate }: FlowVerdict,
  objective = 0,
): NoTradeOffs {
  if (certificate?.kind !== 'cycle') {
    return {
      status: status === 'infeasible' ? status : 'stopped',
      objective,
      certificate: certificate && liftCertificate(network, certificate),
    };
  }
  const { plain } = lowered(network);
  const q = plain.objectives.findIndex((_, k) => checkCycle(plain, k, certificate.arcs));
  return { status: 'unbounded', objective: q, certificate };
}
