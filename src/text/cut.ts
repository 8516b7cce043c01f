/** Why a network's supplies and demands cannot be met. */
import { hasSurplus, imbalance } from '../model/edit-balance.ts';
import { helpsCut } from '../model/lifting.ts';
import { arcLabel, isOpen, nodeLabel, type Graph, type Network } from '../model/network.ts';
import { isAssignment } from '../model/posed-answer.ts';
import type { Problem } from '../model/problem.ts';
import { suppliesOf, type FlowModel } from '../model/sites.ts';
import type { CutCertificate, Status } from '../model/solution.ts';
import { listed } from './lists.ts';
import { figure } from './numbers.ts';
import { plural } from './plural.ts';

export function explainCut(network: Network, cut: CutCertificate): string {
  if (cut.imbalance) return explainExcess(network, cut.imbalance);
  const cause = isAssignment(network) ? explainLackOfPartners : explainShortage;
  return [cause(network, cut), ...explainObstacles(network, cut)].join(' ');
}

/** The first commodity whose totals do not match, if there is one. */
export function explainImbalance(problem: Problem): string | undefined {
  if (problem.kind === 'lp') return;
  const excesses = suppliesOf(problem).map(imbalance);
  const k = excesses.findIndex((excess) => excess !== 0);
  return k < 0 ? undefined : explainExcess(problem, excesses[k], k);
}

/** For the command line and the library, where no button can offer it. */
export function adviseOnSupply(problem: Problem, status: Status): string[] {
  return status === 'infeasible' && hasSurplus(problem)
    ? ['If the supplies are capacities that need not all be used, add --supply at-most.']
    : [];
}

/** What the page offers where the totals do not match. */
export function balancingOffer(problem: FlowModel): string {
  if (problem.kind === 'network' && isAssignment(problem)) return 'Let some stay unpaired';
  return hasSurplus(problem) ? 'Supply at most these amounts' : 'Let some demand go unmet';
}

function explainExcess(problem: FlowModel, excess: number, commodity = 0): string {
  if (problem.kind === 'network' && isAssignment(problem)) {
    const sides = [1, -1].map((sign) =>
      figure(problem.supply.filter((amount) => amount === sign).length),
    );
    return `The two sides have ${sides[0]} and ${sides[1]} nodes, so they cannot all be paired.`;
  }
  const name = problem.kind === 'network' ? '' : problem.commodities[commodity].name;
  const subject =
    excess > 0
      ? `Supply${name && ` of ${name}`} exceeds demand`
      : `Demand${name && ` for ${name}`} exceeds supply`;
  const rule = suppliesOf(problem)[commodity].atMost ? '' : ' The two must be equal.';
  return `${subject} by ${figure(Math.abs(excess), problem.flowUnit)}.${rule}`;
}

function explainShortage(network: Network, cut: CutCertificate): string {
  const [needed, available] = [cut.needed, cut.available].map((value) =>
    figure(value, network.flowUnit),
  );
  if (cut.nodes.length === 0) {
    const excess = figure(cut.needed - cut.available, network.flowUnit);
    return `The routes’ minimum amounts are ${excess} more than can pass.`;
  }
  const many = cut.nodes.length > 1;
  const names = listed(cut.nodes, (node) => nodeLabel(network, node));
  const [nodes, them] = many
    ? [`These nodes (${names})`, 'them']
    : [nodeTitle(network, cut.nodes[0]), 'it'];
  const verb = (stem: string): string => (many ? stem : `${stem}s`);
  if (cut.available < 0 || cut.needed <= 0) {
    const [net, way] = cut.side === 'demand' ? ['demand', 'inflow'] : ['supply', 'outflow'];
    return `${nodes} ${many ? 'have' : 'has'} a net ${net} of ${needed}, and the arcs' bounds allow a net ${way} of at most ${available}.`;
  }
  const isShort = cut.side === 'demand';
  const isNet = cut.nodes.some(
    (node) => network.atMost?.[node] && network.supply[node] > 0 === isShort,
  );
  const beyond = isNet ? ` more than they can ${isShort ? 'supply' : 'take'}` : '';
  return isShort
    ? `${nodes} ${verb('need')} ${needed}${beyond}, and at most ${available} can reach ${them}.`
    : `${nodes} ${verb('hold')} ${needed}${beyond}, and at most ${available} can leave ${them}.`;
}

/** What a planner could change, other than a capacity. */
function* explainObstacles(network: Network, cut: CutCertificate): Generator<string> {
  const { limitedSites: sites = [] } = cut;
  const limitAt = (node: number): string =>
    `${nodeLabel(network, node)} (${figure(network.throughput?.[node] ?? Infinity, network.flowUnit)})`;
  if (sites.length > 0)
    yield `That counts the throughput limit${sites.length > 1 ? 's' : ''} of ${listed(sites, limitAt)}.`;
  const helps = helpsCut(network, cut);
  const shut = cut.arcs.filter((arc) => !isOpen(network, arc) && helps(arc));
  if (shut.length > 0)
    yield `${listed(shut, (arc) => arcLabel(network, arc))} ${shut.length > 1 ? 'are' : 'is'} not open.`;
}

/** Hall's condition. Their partners lie inside the cut, or at the far end of an arc across it. */
function explainLackOfPartners(network: Network, cut: CutCertificate): string {
  const side = cut.side === 'supply' ? 1 : -1;
  const seekers = cut.nodes.filter(
    (node) => network.supply[node] === side && !network.atMost?.[node],
  );
  const partners = seekers.length - cut.needed + cut.available;
  if (seekers.length === 1) return `${nodeTitle(network, seekers[0])} has no possible partner.`;
  const names = listed(seekers, (node) => nodeLabel(network, node));
  return `These ${plural(seekers.length, 'node')} (${names}) have at most ${plural(partners, 'possible partner')} between them.`;
}

function nodeTitle(graph: Graph, node: number): string {
  return graph.nodeNames?.[node] || `Node ${nodeLabel(graph, node)}`;
}
