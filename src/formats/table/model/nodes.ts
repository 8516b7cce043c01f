import type { Graph } from '../../../model/network.ts';
import { excerpt } from '../../reading.ts';
import { placeRest } from '../../dimacs/labels.ts';
import type { Role } from '../roles.ts';
import { refuse, type SiteFact, type SiteRegister } from './site-register.ts';

export interface Nodes {
  readonly graph: Omit<Graph, 'tail' | 'head'>;
  /** By site, in order of appearance: its index in the network. */
  readonly indices: Int32Array;
}

/** Keys that are just the numbers from 0 or 1 give the nodes' order, and are not names. */
export function nodesOf(sites: SiteRegister): Nodes {
  const { keys } = sites;
  const nodeCount = keys.length;
  const first = sites.find('0') === undefined ? 1 : 0;
  const numbered = keys.every(
    (_, node) => keys[sites.find(String(node + first)) ?? -1] === String(node + first),
  );
  const indices = Int32Array.from(keys, (key, site) => (numbered ? Number(key) - first : site));
  const nodeNames = numbered ? keys.map(() => '') : [...keys];
  for (const [site, name] of sites.names) nodeNames[indices[site]] = name;
  const [positions, coordinates] = [0, 1].map(() => new Float64Array(2 * nodeCount).fill(NaN));
  const throughput = new Float64Array(nodeCount).fill(Infinity);
  for (const [site, facts] of sites.facts) {
    const node = indices[site];
    const only = (role: Role): SiteFact | undefined => onlyOne(facts, role, keys[site]);
    const [x, y, latitude, longitude] = (['x', 'y', 'latitude', 'longitude'] as const).map(only);
    if (x && y) positions.set([Number(x.text), Number(y.text)], 2 * node);
    if (latitude && Math.abs(Number(latitude.text)) > 90)
      refuse(latitude, 'A latitude lies between −90 and 90.');
    if (longitude && Math.abs(Number(longitude.text)) > 180)
      refuse(longitude, 'A longitude lies between −180 and 180.');
    if (latitude && longitude)
      coordinates.set([Number(latitude.text), Number(longitude.text)], 2 * node);
    throughput[node] = Number(only('throughput')?.text ?? Infinity);
  }
  const graph = {
    nodeCount,
    firstNodeNumber: numbered ? first : 1,
    ...(nodeNames.some(Boolean) && { nodeNames }),
    ...(positions.some(Number.isFinite) && { positions: placeRest(positions) }),
    ...(coordinates.some(Number.isFinite) && { coordinates }),
    ...(throughput.some(Number.isFinite) && { throughput }),
  } as const;
  return { graph, indices };
}

/** A site's place and its limit hold for all its products together. */
function onlyOne(facts: readonly SiteFact[], role: Role, key: string): SiteFact | undefined {
  const [first, ...others] = facts.filter((fact) => fact.role === role);
  const rival = others.find(({ text }) => Number(text) !== Number(first.text));
  if (rival)
    refuse(
      rival,
      `${excerpt(key)} has ${rival.text} here and ${first.text} under ${excerpt(first.column.title)}. It can have only one such figure, for all products together.`,
    );
  return first;
}
