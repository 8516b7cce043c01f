import type { OutputSheet } from './write.ts';

const _ = null;

/** A small plan that uses each kind of column, to be written over. */
export const TEMPLATE: readonly OutputSheet[] = [
  {
    name: 'Sites',
    sections: [
      {
        header: [
          'Site',
          'Supply at most (t)',
          'Demand (t)',
          'Throughput limit (t)',
          'Cost (€/t)',
          'Latitude',
          'Longitude',
        ],
        rows: [
          ['North mill', 400, _, _, 21, 53.55, 9.99],
          ['South mill', 350, _, _, 18, 48.14, 11.58],
          ['Depot', _, _, 300, 2, 51.31, 9.48],
          ['West town', _, 250, _, _, 50.94, 6.96],
          ['East town', _, 300, _, _, 51.34, 12.37],
        ],
      },
    ],
  },
  {
    name: 'Routes',
    sections: [
      {
        header: [
          'From',
          'To',
          'Mode',
          'Capacity (t)',
          'Cost (€/t)',
          'CO2 (kg/t)',
          'Status',
          'Two-way',
        ],
        rows: [
          ['North mill', 'Depot', 'Road', _, 14, 19, 'Open', 'no'],
          ['North mill', 'Depot', 'Rail', 200, 17, 6, 'Open', 'no'],
          ['North mill', 'West town', 'Road', 150, 29, 27, 'Open', 'no'],
          ['North mill', 'East town', 'Road', _, 26, 25, 'Closed', 'no'],
          ['South mill', 'Depot', 'Rail', 250, 20, 9, 'Open', 'no'],
          ['South mill', 'East town', 'Road', _, 25, 28, 'Open', 'no'],
          ['Depot', 'West town', 'Road', _, 11, 13, 'Open', 'no'],
          ['Depot', 'East town', 'Rail', 200, 13, 5, 'Open', 'no'],
          ['West town', 'East town', 'Rail', 100, 22, 10, 'Open', 'yes'],
        ],
      },
    ],
  },
  {
    name: 'How to fill it in',
    sections: [
      {
        title: 'Write your own sites and routes over ours, and drop the workbook on Central Path.',
        rows: [
          'Delete any column that you do not need. Only Site, From, To, a supply, a demand and a cost are required.',
          'Spell each site alike on both sheets. Units go in brackets.',
          'An empty capacity or throughput limit is unlimited.',
          'Head a column Supply, without "at most", for amounts that must all be sent.',
          'A site’s cost counts for each unit that it supplies or, if it has no supply, that arrives there.',
          'Each further column of figures under Routes is one more objective. End its heading with [max] to maximise it.',
          'For several products, add a column Product to Sites, and give each site a row for each of its products.',
        ].map((line) => [line]),
      },
    ],
  },
];
