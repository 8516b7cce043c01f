import type { MethodName } from '../model/solution.ts';
import type { ParameterValues } from '../solvers/check-parameters.ts';
import type { Lit, Layer } from '../model/figure-parts.ts';

export type Operator = '+' | '-' | '*' | '/' | '<' | '<=' | '=' | '>=' | '>' | 'and' | 'or';

export type Expression =
  | { readonly kind: 'number'; readonly value: number }
  | {
      readonly kind: 'quantity';
      readonly name: string;
      readonly at?: Expression;
      readonly run?: string;
    }
  | {
      readonly kind: 'operation';
      readonly operator: Operator;
      readonly left: Expression;
      readonly right: Expression;
    };

export type Span =
  | { readonly kind: 'words' | 'emphasis' | 'formula'; readonly text: string }
  /** With a noun, a count: "1 arc", "2 arcs". */
  | { readonly kind: 'value'; readonly expression: Expression; readonly noun?: string }
  | { readonly kind: 'bold'; readonly spans: readonly Span[] }
  | { readonly kind: 'link'; readonly address: string; readonly spans: readonly Span[] }
  /** Numbered, if it has a start. */
  | { readonly kind: 'list'; readonly start?: number; readonly items: readonly Span[][] };

/** A paragraph and when it is shown, or a choice and when it is right. */
export interface LessonPassage {
  readonly spans: readonly Span[];
  readonly when?: Expression | 'otherwise';
}

export interface LessonQuestion {
  readonly spans: readonly Span[];
  readonly choices: readonly LessonPassage[];
}

export const PANELS = [
  'drawing',
  'geometry',
  'numbers',
  'trade-offs',
  'figures',
  'convergence',
  'complementarity',
  'residuals',
  'timeline',
  'step',
] as const;
export type LessonPanel = (typeof PANELS)[number];

/** How a page sets up the workbench. */
export interface PageSettings {
  /** From the gallery. Without one, the page uses the problem that is open. */
  readonly example?: string;
  readonly use: string;
  readonly show: readonly LessonPanel[];
  readonly layers?: readonly Layer[];
  readonly at?: Expression;
  readonly play?: boolean;
  readonly light?: Lit;
  /** The name of a stage in the step panel. */
  readonly stage?: string;
  readonly select?: Expression;
  readonly mu?: Expression;
  readonly weight?: Expression;
  readonly reference?: readonly Expression[];
}

export interface LessonPage extends PageSettings {
  readonly title: string;
  readonly paragraphs: readonly LessonPassage[];
  /** The next page gives the answer. */
  readonly question?: LessonQuestion;
}

/** A method and its parameters, under a name by which pages refer to it. */
export interface LessonRun {
  readonly method: MethodName;
  readonly parameters: ParameterValues;
  readonly start?: Float64Array;
}

export interface Lesson {
  readonly title: string;
  readonly summary: string;
  readonly runs: ReadonlyMap<string, LessonRun>;
  readonly pages: readonly LessonPage[];
}
