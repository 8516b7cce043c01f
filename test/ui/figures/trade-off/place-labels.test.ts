import { expect, test } from 'vitest';
import { placeLabels } from '../../../../src/ui/figures/trade-off/place-labels.ts';

const label = { at: [50, 10], clearance: 4, side: [1, 0] } as const;
const labels = [
  { ...label, text: 'nadir (estimate)' },
  { ...label, text: 'iterates', optional: true },
];
const placedIn = (area: { left: number; right: number; top: number; bottom: number }) =>
  placeLabels(labels, { marks: [], lines: [] }, area, 12).map(({ text }) => text);

test('an optional label moves aside where there is room, and is left out where there is none', () => {
  expect(placedIn({ left: -200, right: 200, top: -50, bottom: 50 })).toHaveLength(2);
  expect(placedIn({ left: 40, right: 170, top: 2, bottom: 18 })).toEqual(['nadir (estimate)']);
});
