export interface Mark {
  readonly stop: number;
  readonly label: string;
}

export interface PlacedMark extends Mark {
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

const LETTER_WIDTH = 0.36;
const SPACING = 0.9;
const OVERHANG = 1.7;
/** A label may slide sideways by these shares of its reach, and still be at its mark. */
const SLIDES = [0, -0.5, 0.5, -1, 1];

/** One mark a stop, on alternate sides where they crowd. The current stop's label always shows. */
export function placeMarks(marks: readonly Mark[], track: Track): PlacedMark[] {
  const words = new Map<number, string[]>();
  for (const { stop, label } of marks) words.set(stop, [...(words.get(stop) ?? []), label]);
  const merged = [...words].map(([stop, labels]) => ({ stop, label: labels.join(' · ') }));
  const inOrder = place(merged, track);
  if (inOrder.every(({ stop, centre }) => centre !== undefined || stop !== track.stop))
    return inOrder;
  const distance = ({ stop }: Mark): number => Math.abs(stop - track.stop);
  return place(
    merged.toSorted((a, b) => distance(a) - distance(b)),
    track,
  );
}

function place(marks: readonly Mark[], { last, width }: Track): PlacedMark[] {
  const placed: PlacedMark[] = [];
  for (const mark of marks) {
    const half = halfWidth(mark);
    const x = last ? (width * mark.stop) / last : 0;
    const candidates = SLIDES.flatMap((share) => {
      const wanted = x + share * Math.max(half - SPACING, 0);
      const centre = Math.max(half - OVERHANG, Math.min(wanted, width + OVERHANG - half));
      return (['below', 'above'] as const).map((side) => ({ ...mark, side, centre }));
    });
    const free = candidates.find((one) => placed.every((other) => !collide(one, other)));
    placed.push(free ?? { ...mark, side: 'below' });
  }
  return placed;
}

function collide(a: PlacedMark, b: PlacedMark): boolean {
  if (a.side !== b.side || a.centre === undefined || b.centre === undefined) return false;
  return Math.abs(a.centre - b.centre) < halfWidth(a) + halfWidth(b);
}

function halfWidth({ label }: Mark): number {
  return (label.length * LETTER_WIDTH + SPACING) / 2;
}
