export interface Example {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly group: string;
  /** Relative to the site's root. */
  readonly file: string;
}

type Entry = readonly [file: string, title: string, description: string];

const GROUPS: Readonly<Record<string, readonly Entry[]>> = {
  Networks: [
    [
      'four-nodes.min',
      'Four nodes',
      "The PDNET paper's example, small enough to draw as a polygon.",
    ],
    ['transport.min', 'Transport', 'Three plants ship to four towns at least cost.'],
    ['assignment.asn', 'Assignment', 'Five crews, five jobs, and the fewest hours in all.'],
    ['max-flow.max', 'Maximum flow', 'How much water can the mains bring to the city?'],
    [
      'regional.min',
      'Regional distribution',
      'Plants, hubs and shops, joined by a few hundred roads.',
    ],
    [
      'commodities.mcfmin',
      'Shared railway',
      'Grain, timber and steel compete for the same tracks.',
    ],
  ],
  'Several objectives': [
    ['flour.min', 'Flour deliveries', 'Three mills supply three districts: cost against CO₂.'],
    ['freight.min', 'Container freight', 'Barge, rail or lorry from the ports: cost against time.'],
    ['relief.min', 'Flood relief', 'Supplies for four camps: cost, time and risk.'],
    ['balanced-diet.lp', 'Balanced diet', 'A day of meals: cost, CO₂ and protein.'],
    ['forest.lp', 'Timber or old forest', 'When to fell six stands: revenue against old forest.'],
    ['energy-mix.lp', 'Energy mix', 'Which power stations to build: cost, CO₂ and land.'],
  ],
  'Linear programs': [
    ['workshop.lp', 'Workshop', 'Tables and chairs: two variables, and a polygon to watch.'],
    [
      'open-region.lp',
      'Open region',
      'Two feeds to blend. The region has no end, but the cost has.',
    ],
    ['diet.lp', 'Diet', 'The cheapest day of meals that meets every need.'],
    [
      'klee-minty.lp',
      'Klee–Minty cube',
      'Three variables, and a simplex walk that visits every corner.',
    ],
  ],
  'Awkward cases': [
    ['ties.min', 'Ties', 'Many routes cost the same, and the central path favours none.'],
    ['infeasible.min', 'Bridge closed', 'More is needed than can arrive: a cut proves it.'],
    ['unbounded.min', 'Arbitrage', 'A cycle that pays on every lap, with no limit.'],
    [
      'infeasible-order.lp',
      'Rush order',
      'The workshop with an order too many: its polygon is empty.',
    ],
    [
      'klee-minty-10.lp',
      'Klee–Minty in ten dimensions',
      'Dantzig’s rule visits all 1,024 corners.',
    ],
    ['infeasible-lp.lp', 'Overbooked', 'Orders that no production plan can meet, and the proof.'],
  ],
};

export const gallery: readonly Example[] = Object.entries(GROUPS).flatMap(([group, entries]) =>
  entries.map(([file, title, description]) => ({
    id: file.slice(0, file.indexOf('.')),
    title,
    description,
    group,
    file: `examples/${file}`,
  })),
);
