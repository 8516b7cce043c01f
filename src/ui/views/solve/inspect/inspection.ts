import type { FrameVectors } from '../../../../model/frame.ts';
import type { Problem } from '../../../../model/problem.ts';
import type { Datum } from '../../../../model/sensitivity.ts';
import { tidy } from '../../../../model/tidy.ts';
import { MEANINGS } from '../../../figures/progress/meanings.ts';

interface InspectedFigure {
  readonly name: string;
  readonly meaning: string;
  readonly value: number;
}

export interface EditableField {
  readonly label: string;
  readonly value: number;
  readonly edit: (value: number) => Problem;
  readonly check?: (value: number) => string | null;
  readonly allowInfinite?: boolean;
  /** Where it makes sense to ask what if this number alone changed. */
  readonly datum?: Datum;
  /** The plan is held by it, so it is the first to ask about. */
  readonly binds?: boolean;
}

export interface Inspection {
  readonly title: string;
  readonly figures: readonly InspectedFigure[];
  readonly sentence?: string;
  readonly fields: readonly EditableField[];
}

export interface Inspected<Kind = Problem> {
  readonly problem: Kind;
  readonly objective: number;
  readonly vectors?: FrameVectors;
  readonly atAnswer: boolean;
}

/** By `ArcClass`. */
export const CLASS_SENTENCES = [
  'Active: pressed against neither bound.',
  'Inactive: held at its lower bound.',
  'Inactive: held at its upper bound.',
];

export function columnFigures(
  { vectors, atAnswer }: Inspected,
  j: number,
  cost: number,
): InspectedFigure[] {
  const symbols = ['x', 's', 'z', 'w', ...(atAnswer ? [] : ['theta' as const])] as const;
  return symbols.map((symbol) => ({
    name: symbol === 'theta' ? 'θ' : symbol,
    meaning: MEANINGS[symbol],
    value: tidy(
      vectors?.[symbol][j] ?? NaN,
      atAnswer && 'zw'.includes(symbol) ? 1 + Math.abs(cost) : 0,
    ),
  }));
}

export function boundFields(lower: EditableField, upper: EditableField): EditableField[] {
  const crossed = 'The lower bound must not be above the upper one.';
  return [
    { ...lower, check: (value) => (value <= upper.value && value < Infinity ? null : crossed) },
    {
      ...upper,
      allowInfinite: true,
      check: (value) => (value >= lower.value && value > -Infinity ? null : crossed),
    },
  ];
}
