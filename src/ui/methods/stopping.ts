import { sum } from 'd3-array';
import { ArcClass } from '../../model/frame.ts';
import { lowered } from '../../model/lowering.ts';
import type { Network } from '../../model/network.ts';
import type { MaxFlowTest, TreeTest } from '../../model/step-detail.ts';
import { formatNumber } from '../../text/numbers.ts';
import { plural } from '../../text/plural.ts';
import { numeralsApart, tex } from './tex.ts';
import type { ShownIterate, Stage } from './stage.ts';
import { arcName } from '../../model/problem-facts.ts';

/** PDNET's two ways from an interior point to an exact flow, as tried at this iterate. */
export function stoppingStages({ problem, method, frame }: ShownIterate): Stage[] {
  if (method !== 'pdnet' || problem.kind !== 'network' || frame.detail?.kind !== 'network')
    return [];
  const { treeTest, maxFlowTest } = frame.detail;
  return [
    ...(treeTest ? [treeStage(problem, treeTest)] : []),
    maxFlowTest ? maxFlowStage(maxFlowTest) : maxFlowWaiting(frame.mu),
  ];
}

function treeStage(network: Network, test: TreeTest): Stage {
  const { formula, verdict } =
    test.outcome === 'out-of-bounds' ? brokenBound(network, test) : pricedFlow(test);
  return {
    name: 'Tree test',
    lit: 'tree-test',
    formulas: [
      tex`A_{\asTree{T}}\, x^*_{\asTree{T}} = b - \textstyle\sum_{\asFull{\text{full}}} u_a A_a`,
      formula,
    ],
    words: `Put each arc off the heaviest tree at the bound that it leans to, and let the tree balance the nodes. ${verdict}`,
    symbols: ['tree', 'A', 'b', 'u'],
  };
}

interface Finding {
  readonly formula: string;
  readonly verdict: string;
}

function brokenBound(network: Network, { flows, violatedArcs }: TreeTest): Finding {
  const [arc] = violatedArcs;
  const flow = flows[arc];
  const { plain } = lowered(network);
  const [lower, capacity] = [plain.lower[arc], plain.capacity[arc]];
  const others = violatedArcs.length - 1;
  const also = others > 0 ? `, and ${plural(others, 'other arc')} would break a bound too` : '';
  // The method may work with a smaller capacity than the user's: one that no optimum exceeds.
  const [relation, fault] =
    flow < lower
      ? [tex`< ${lower}`, 'less than its lower bound']
      : flow > capacity
        ? [tex`> ${capacity}`, 'more than its capacity']
        : ['', 'more than any optimum needs'];
  return {
    formula: tex`x^*_a = \asResidual{${flow}} ${relation}`,
    verdict: `It fails: ${arcName(network, arc)} would carry ${formatNumber(flow)}, ${fault}${also}.`,
  };
}

function pricedFlow({ outcome, cost = NaN, bound = NaN }: TreeTest): Finding {
  const [value, limit] = numeralsApart(cost, bound);
  const gap = Math.abs(cost - bound);
  const formula = tex`|c\T x^* - \text{bound}| = |${value} - ${limit}| = \asGap{${gap}}`;
  if (outcome === 'not-proved') {
    const verdict =
      'That flow is feasible, but the tree’s prices leave room for a better one: no proof yet.';
    return { formula, verdict };
  }
  const verdict =
    gap === 0
      ? 'That flow is feasible, and the tree’s prices give a bound equal to its cost: it is optimal.'
      : 'That flow is feasible, and nearer the bound than two corners’ costs can be: it is optimal.';
  return { formula, verdict };
}

function maxFlowStage({ outcome, restricted, required, routed }: MaxFlowTest): Stage {
  const free = sum(restricted, (kind) => Number(kind === ArcClass.active));
  const [carried, needed] = numeralsApart(routed, required);
  const verdict =
    outcome === 'optimal'
      ? 'They carry all that is left, so flow and prices are complementary: both are optimal.'
      : 'No optimal flow is found on them, so these prices prove nothing yet.';
  return {
    name: 'Flow test',
    lit: 'max-flow-test',
    formulas: [
      tex`\asActive{\text{free}}\colon\ c_{ij} - y^*_i + y^*_j = 0`,
      tex`\text{maximum flow: } ${carried} \text{ of } ${needed} \text{ needed}`,
    ],
    words:
      'Price the nodes along the active arcs, and fix each arc with a reduced cost at its bound. ' +
      `The restricted network has ${plural(free, 'free arc')}. ${verdict}`,
    symbols: ['c', 'y'],
  };
}

function maxFlowWaiting(mu: number): Stage {
  return {
    name: 'Flow test',
    formulas: [tex`\asMu{\mu} = \asMu{${mu}}`],
    words:
      'The maximum-flow test was not tried here. It costs more than the tree test, so it waits until ' +
      'μ or the relative gap is small, and the stopping rule must allow it.',
    symbols: ['mu'],
  };
}
