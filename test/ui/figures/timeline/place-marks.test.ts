import { describe, expect, it } from 'vitest';
import { placeMarks } from '../../../../src/ui/figures/timeline/place-marks.ts';

const crowd = [4, 5, 6, 7, 8, 9].map((stop) => ({ stop, label: 'a rather long label' }));

describe('the timeline’s marks', () => {
  it('joins the events of one stop', () => {
    const marks = ['one', 'two'].map((label) => ({ stop: 1, label }));
    expect(placeMarks(marks, { last: 2, stop: 0, width: 30 })).toEqual([
      { stop: 1, label: 'one · two', side: 'below', centre: 15 },
    ]);
  });

  it('always labels the current stop, however crowded', () => {
    for (const { stop } of crowd) {
      const placed = placeMarks(crowd, { last: 50, stop, width: 20 });
      expect(placed.find((mark) => mark.stop === stop)?.centre).toBeDefined();
      expect(placed.some((mark) => mark.centre === undefined)).toBe(true);
    }
  });
});
