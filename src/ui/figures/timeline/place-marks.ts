import { clamp } from '../../../linalg/clamp.ts';
import { boxAt } from '../../kit/box.ts';
import { LabelPlacer } from '../../kit/label-placer.ts';
import { textWidth } from '../../kit/text-width.ts';

export interface TimelineMark {
  readonly stop: number;
  readonly label: string;
  /** Where labels crowd, this one is placed right after the current stop's. */
  readonly isKey?: boolean;
}

interface PlacedMark extends TimelineMark {
  readonly side: 'below' | 'above';
  /** Of the label, in rem from the track's start; missing where the label has no room. */
  readonly centre?: number;
}

interface Track {
  readonly last: number;
  readonly stop: number;
  /** In rem. */
  readonly width: number;
}

const FONT = 0.71875;
const SPACING = 0.6;
const OVERHANG = 1.7;
/** A label may slide sideways by these shares of its reach, and still be at its mark. */
const SLIDES = [0, -0.5, 0.5, -1, 1];

/** One mark a stop, on alternate sides where they crowd. The current stop's label always shows. */
export function placeMarks(marks: readonly TimelineMark[], track: Track): PlacedMark[] {
  const words = new Map<number, string[]>();
  for (const { stop, label } of marks) words.set(stop, [...(words.get(stop) ?? []), label]);
  const merged = [...words].map(([stop, labels]) => ({ stop, label: labels.join(' · ') }));
  const inOrder = place(merged, track);
  const keys = new Set(marks.filter(({ isKey }) => isKey).map(({ stop }) => stop));
  const matters = (stop: number): boolean => stop === track.stop || keys.has(stop);
  if (inOrder.every(({ stop, centre }) => centre !== undefined || !matters(stop))) return inOrder;
  const distance = ({ stop }: TimelineMark): number =>
    Math.min(Math.abs(stop - track.stop), keys.has(stop) ? 0.5 : Infinity);
  return place(
    merged.toSorted((a, b) => distance(a) - distance(b)),
    track,
  );
}

function place(marks: readonly TimelineMark[], { last, width }: Track): PlacedMark[] {
  const placer = new LabelPlacer({ low: [-Infinity, 0], high: [Infinity, 2] });
  return marks.map((mark) => {
    const half = (textWidth(mark.label, FONT) + SPACING) / 2;
    const x = last ? (width * mark.stop) / last : 0;
    const spots = SLIDES.flatMap((share) => {
      const wanted = x + share * Math.max(half - SPACING, 0);
      const centre = clamp(wanted, half - OVERHANG, width + OVERHANG - half);
      return (['below', 'above'] as const).map((side, row) => {
        return { side, centre, boxes: [boxAt([centre, row + 0.5], [2 * half, 1])] };
      });
    });
    const { side = 'below', centre } = placer.place(spots) ?? {};
    return { ...mark, side, centre };
  });
}
