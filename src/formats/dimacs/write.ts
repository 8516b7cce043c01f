import { lowered } from '../../model/lowering.ts';
import type { Network } from '../../model/network.ts';
import { defaultLabel, graphComments } from './labels.ts';
import { networkNumbers } from '../network-numbers.ts';
import { isAssignment } from '../../model/posed-answer.ts';
import { quoted } from '../text/annotation.ts';
import { joinLines } from '../text/join-lines.ts';
import { routeComments, siteComments } from './planning-comments.ts';

type DimacsType = 'min' | 'max' | 'asn';

/** Any solver reaches the optimum from its lines, and the comments bring back how it was said. */
export function writeDimacs(network: Network): string {
  return joinLines(dimacsLines(network, lowered(network).plain));
}

/** For the editor: the user's own nodes and arcs alone, so that only the comments tell the rest. */
export function writeDimacsAsStated(network: Network): string {
  return joinLines(dimacsLines(network, network));
}

/** More programs know −1 than `inf`, but above a lower bound of −1 or less it would mean itself. */
export function unlimited(lower: number): string {
  return lower > -1 ? '-1' : 'inf';
}

/** The lines are those of `network`, which is `stated` or its lowering. */
function* dimacsLines(stated: Network, network: Network): Generator<string> {
  const { tail, head, lower, capacity } = network;
  const type = typeOf(network);
  const print = networkNumbers(network);
  const arcCount = tail.length - (type === 'max' ? 1 : 0);
  const isLowered = stated !== network;
  yield* graphComments(stated);
  yield* objectiveComments(network, type);
  yield* siteComments(stated);
  if (isLowered)
    yield `c @own ${stated.nodeCount} ${stated.tail.length}${isAssignment(stated) ? ' assignment' : ''}`;
  else if (lowered(stated).plain !== stated)
    yield 'c For other solvers, export this: they do not read the comments.';
  yield `p ${type} ${network.nodeCount} ${arcCount}`;
  if (type === 'max') yield* [`n ${head[arcCount] + 1} s`, `n ${tail[arcCount] + 1} t`];
  for (const [node, supply] of network.supply.entries()) {
    if (type === 'min' && supply !== 0) yield `n ${node + 1} ${print.supply(node)}`;
    if (type === 'asn' && supply > 0) yield `n ${node + 1}`;
  }
  for (let arc = 0; arc < arcCount; arc++) {
    yield* routeComments(stated, arc, isLowered);
    let line = `a ${tail[arc] + 1} ${head[arc] + 1}`;
    if (type === 'min') line += ` ${print.lower(arc)}`;
    if (type !== 'asn') {
      line += ` ${capacity[arc] === Infinity ? unlimited(lower[arc]) : print.capacity(arc)}`;
    }
    if (type !== 'max') for (const cost of print.costs) line += ` ${cost(arc)}`;
    yield line;
  }
}

function* objectiveComments(
  { objectives, flowUnit }: Network,
  type: DimacsType,
): Generator<string> {
  if (flowUnit) yield `c @flow-unit ${quoted(flowUnit)}`;
  const usual = defaultLabel(type, 0, 1);
  for (const [k, { name, unit, sense }] of objectives.entries()) {
    if (objectives.length === 1 && name === usual.name && sense === usual.sense && !unit) return;
    yield `c @objective ${k + 1} ${sense} ${quoted(name)} ${quoted(unit)}`;
  }
}

/** The type in which the problem was posed, if that can still say all there is to say. */
function typeOf(network: Network): DimacsType {
  const { posedAs, lower } = network;
  if (!posedAs || lower.some((bound) => bound !== 0)) return 'min';
  if (posedAs.kind === 'max-flow') return isMaximumFlow(network) ? 'max' : 'min';
  return isAssignment(network) ? 'asn' : 'min';
}

function isMaximumFlow({ tail, head, supply, capacity, objectives }: Network): boolean {
  const last = tail.length - 1;
  return (
    capacity[last] === Infinity &&
    tail[last] !== head[last] &&
    supply.every((amount) => amount === 0) &&
    objectives.length === 1 &&
    objectives[0].sense === 'max' &&
    objectives[0].cost.every((gain, arc) => gain === (arc === last ? 1 : 0))
  );
}
