import { Random } from '../../src/generators/random.ts';
import { tidied } from '../../src/model/optional-lists.ts';
import type { Multicommodity, Network } from '../../src/index.ts';
import { withObjectives } from '../../src/model/objectives.ts';

/** A plan as its planner would list it. Amounts are by product, and costs by objective. */
export interface Planning {
  senses: ('min' | 'max')[];
  sites: { amounts: number[]; atMost: boolean[]; limit: number; costs: number[] }[];
  routes: {
    from: number;
    to: number;
    least: number;
    most: number;
    costs: number[];
    status: 0 | 1 | 2;
    twoWay: boolean;
    mode: string;
  }[];
}

/** Plants, depots and customers with every feature. About two in three have a plan. */
export function randomPlanning(seed: number, products = 1): Planning {
  const random = new Random(seed);
  const oneIn = (count: number) => random.between(1, count) === 1;
  const scale = oneIn(3) ? 10 : 1;
  const amount = (low: number, high: number) => random.between(low * scale, high * scale) / scale;
  const costs = () => [random.between(1, 900) / 100, random.between(1, 30)];
  const each = <T>(make: () => T) => Array.from({ length: products }, make);
  const site = (amounts: () => number, atMost: () => boolean, isLimited: boolean) => ({
    amounts: each(amounts),
    atMost: each(atMost),
    limit: isLimited ? amount(10 * products, 45 * products) : Infinity,
    costs: oneIn(2) ? costs() : [0, 0],
  });
  const several = <T>(low: number, high: number, make: () => T) =>
    Array.from({ length: random.between(low, high) }, make);
  const sites = [
    ...several(2, 3, () =>
      site(
        () => amount(15, 40),
        () => !oneIn(7),
        oneIn(3),
      ),
    ),
    ...several(1, 3, () =>
      site(
        () => 0,
        () => false,
        !oneIn(4),
      ),
    ),
    ...several(2, 4, () =>
      site(
        () => -amount(3, 14),
        () => oneIn(4),
        oneIn(5),
      ),
    ),
  ];
  const routes = several(20, 30, () => {
    const from = random.between(0, sites.length - 2);
    return {
      from,
      to: random.between(from + 1, sites.length - 1),
      least: oneIn(15) ? amount(1, 4) : 0,
      most: amount(5 * products, 30 * products),
      costs: costs(),
      status: (oneIn(6) ? random.between(1, 2) : 0) as 0 | 1 | 2,
      twoWay: oneIn(4),
      mode: ['Road', 'Rail', ''][random.between(0, 2)],
    };
  });
  return { senses: [oneIn(5) ? 'max' : 'min', 'min'], sites, routes };
}

export function modelOf({ senses, sites, routes }: Planning): Network | Multicommodity {
  const arcs = routes.flatMap((route, r) => {
    const out = { ...route, id: `R${r + 1}`, back: 0 };
    return route.twoWay
      ? [out, { ...out, from: route.to, to: route.from, least: 0, back: 1 }]
      : [out];
  });
  const graph = {
    name: 'Plan',
    flowUnit: 't',
    firstNodeNumber: 1 as const,
    nodeCount: sites.length,
    nodeNames: sites.map((_, node) => `Site ${String.fromCharCode(65 + node)}`),
    coordinates: Float64Array.from(sites.flatMap((_, node) => [48 + node / 2, (node % 3) - 1.25])),
    throughput: Float64Array.from(sites, ({ limit }) => limit),
    tail: Int32Array.from(arcs, ({ from }) => from),
    head: Int32Array.from(arcs, ({ to }) => to),
    lower: Float64Array.from(arcs, ({ least }) => least),
    capacity: Float64Array.from(arcs, ({ most }) => most),
    arcStatus: Uint8Array.from(arcs, ({ status }) => status),
    wayBack: Uint8Array.from(arcs, ({ back }) => back),
    arcIds: arcs.map(({ id }) => id),
    arcModes: arcs.map(({ mode }) => mode),
  };
  const supplies = sites[0].amounts.map((_, k) => ({
    supply: Float64Array.from(sites, ({ amounts }) => amounts[k]),
    atMost: Uint8Array.from(sites, ({ atMost }) => Number(atMost[k])),
  }));
  const objectives = senses.map((sense, q) => ({
    name: ['Cost', 'CO2'][q],
    unit: ['€/t', 'kg/t'][q],
    sense,
    cost: Float64Array.from(supplies.flatMap(() => arcs.map(({ costs }) => costs[q]))),
    siteCost: Float64Array.from(supplies.flatMap(() => sites.map(({ costs }) => costs[q]))),
  }));
  if (supplies.length === 1)
    return tidied<Network>({ kind: 'network', ...graph, ...supplies[0], objectives });
  const capacity = graph.capacity.map(() => Infinity);
  const commodities = supplies.map((own, k) => ({
    name: `Product ${k + 1}`,
    ...own,
    capacity,
    cost: capacity,
  }));
  return tidied(
    withObjectives<Multicommodity>({ kind: 'multicommodity', ...graph, commodities }, objectives),
  );
}

/**
 * The same in CPLEX LP, written from the planner's words and by none of our code: a variable for
 * each shipment, for what each site makes or takes, and for what arrives there.
 */
export function programByHand({ senses, sites, routes }: Planning, weights = [1, 0]): string {
  const products = sites[0].amounts.map((_, k) => k);
  const price = (costs: number[]) => costs[0] * weights[0] + costs[1] * weights[1];
  const ways = routes.flatMap((route, r) => {
    if (route.status !== 0) return [];
    const out = { ...route, name: `out${r}` };
    return route.twoWay
      ? [out, { ...route, name: `back${r}`, from: route.to, to: route.from, least: 0 }]
      : [out];
  });
  const [goal, rows, bounds]: string[][] = [[], [], []];
  const term = (factor: number, name: string) =>
    `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${name}`;
  for (const { name, least, most, costs } of ways) {
    const together = products.map((k) => `+ ${name}_${k}`).join(' ');
    rows.push(`${together} >= ${least}`, `${together} <= ${most}`);
    goal.push(...products.map((k) => term(price(costs), `${name}_${k}`)));
  }
  sites.forEach(({ amounts, atMost, limit, costs }, s) => {
    const handled = products.map((k) => {
      const [own, arrives] = [`own${s}_${k}`, `arrives${s}_${k}`];
      const taking = (end: 'from' | 'to') =>
        ways
          .filter((way) => way[end] === s)
          .map(({ name }) => `- ${name}_${k}`)
          .join(' ');
      const makes = amounts[k] > 0;
      rows.push(
        `${arrives} ${taking('to')} = 0`,
        `${arrives} ${makes ? '+' : '-'} ${own} ${taking('from')} = 0`,
      );
      bounds.push(`${own} ${atMost[k] ? '<=' : '='} ${Math.abs(amounts[k])}`);
      goal.push(term(price(costs), makes ? own : arrives));
      return makes ? `+ ${arrives} + ${own}` : `+ ${arrives}`;
    });
    if (limit < Infinity) rows.push(`${handled.join(' ')} <= ${limit}`);
  });
  const sense = senses[weights[0] ? 0 : 1] === 'min' ? 'Minimize' : 'Maximize';
  const named = rows.map((row, i) => `c${i}: ${row}`);
  return [
    sense,
    `goal: ${goal.join('\n')}`,
    'Subject To',
    ...named,
    'Bounds',
    ...bounds,
    'End',
    '',
  ].join('\n');
}
