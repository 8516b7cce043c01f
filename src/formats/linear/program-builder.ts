import { fromTriplets } from '../../linalg/sparse-matrix.ts';
import { InputError } from '../../model/input-error.ts';
import { checkLimit } from '../../model/limits.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import type { Sense } from '../../model/network.ts';
import { withObjectives } from '../../model/objectives.ts';
import { excerpt, type Reading, Warnings } from '../reading.ts';
import { plural } from '../../text/plural.ts';
import { annotatedText, type Annotation, parseAnnotation } from '../text/annotation.ts';
import { NumberList } from '../text/number-list.ts';
import { columnAsConstants, CONSTANT_COLUMN } from './constant-column.ts';
import { restoreNames } from './names.ts';
import { type DraftObjective, finishObjective } from './objectives.ts';

/** As in most solvers, a bound of this size or more is no bound. */
const NO_BOUND = 1e20;

export function asBound(value: number): number {
  return Math.abs(value) >= NO_BOUND ? value * Infinity : value;
}

/** Collects a linear program as a reader comes upon its parts. */
export class ProgramBuilder {
  name = '';
  sense: Sense = 'min';
  readonly objectives: DraftObjective[] = [];
  readonly warnings = new Warnings();
  readonly annotations: Annotation[] = [];
  readonly columns = new Map<string, number>();
  readonly integers = new Set<number>();
  readonly rowNames: string[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  /** NaN until the file gives one. */
  readonly columnLower: number[] = [];
  readonly columnUpper: number[] = [];
  private readonly entries = {
    row: new NumberList(),
    column: new NumberList(),
    value: new NumberList(),
  };

  /** Keeps the comment if it is an annotation, and says whether it was. */
  annotate(comment: string, line: number): boolean {
    const annotation = parseAnnotation(comment, line);
    if (annotation) this.annotations.push(annotation);
    return annotation !== null;
  }

  addObjective(name: string, line: number): DraftObjective {
    checkLimit('objectives', this.objectives.length + 1, line);
    if (this.objectives.some((other) => other.name === name))
      throw new InputError(`Two objectives are named ${excerpt(name)}.`, line);
    const objective: DraftObjective = { name, unit: '', constant: 0, cost: [], rank: {} };
    this.objectives.push(objective);
    return objective;
  }

  addCost({ cost }: DraftObjective, column: number, value: number): void {
    cost[column] = (cost[column] ?? 0) + value;
  }

  addRow(name: string, line: number): number {
    checkLimit('rows', this.rowNames.length + 1, line);
    this.rowLower.push(-Infinity);
    this.rowUpper.push(Infinity);
    return this.rowNames.push(name) - 1;
  }

  /** The column of this name, which is added if it is new. */
  column(name: string, line: number): number {
    const known = this.columns.get(name);
    if (known !== undefined) return known;
    checkLimit('columns', this.columns.size + 1, line);
    checkLimit('costs', (this.columns.size + 1) * this.objectives.length, line);
    this.columns.set(name, this.columns.size);
    this.columnLower.push(NaN);
    return this.columnUpper.push(NaN) - 1;
  }

  addEntry(row: number, column: number, value: number): void {
    this.entries.row.push(row);
    this.entries.column.push(column);
    this.entries.value.push(value);
  }

  /** By column, 1 if it has an entry in some row. */
  inRows(): Uint8Array {
    const flags = new Uint8Array(this.columns.size);
    for (const column of this.entries.column.view()) flags[column] = 1;
    return flags;
  }

  warnOfRepeat(column: string, line: number): void {
    const message = `${excerpt(column)} occurs twice in one row. Its coefficients were summed.`;
    this.warnings.add('repeat', { message, line });
  }

  /** Refuses bounds that no number can meet, as opposed to ones that merely contradict. */
  checkBounds(lower: number, upper: number, line: number): void {
    if (lower !== Infinity && upper !== -Infinity) return;
    throw new InputError('Nothing can be at least +infinity, or at most −infinity.', line);
  }

  /** The formats differ on a variable that has only a negative upper bound. */
  settleNegativeUppers(lower: number, consequence: string): void {
    for (const [name, j] of this.columns) {
      if (!(Number.isNaN(this.columnLower[j]) && this.columnUpper[j] < 0)) continue;
      this.columnLower[j] = lower;
      const message = `${excerpt(name)} has a negative upper bound and no lower bound, so ${consequence}.`;
      this.warnings.add('negative upper bound', { message });
    }
  }

  build(fileName: string): Reading<LinearProgram> {
    const { annotations, entries } = this;
    const columnNames = [...this.columns.keys()];
    if (this.objectives.length === 0) this.addObjective('obj', 1);
    const file = { sense: this.sense, columns: columnNames.length, annotations };
    const objectives = this.objectives.map((draft) => finishObjective(draft, file));
    const [{ name, sense, cost }] = objectives;
    const objectiveName = annotatedText(annotations, 'objective-name') ?? name;
    const program: LinearProgram = {
      kind: 'lp',
      name: annotatedText(annotations, 'name') ?? (this.name || fileName),
      sense,
      objectiveName,
      cost,
      constant: 0,
      matrix: fromTriplets(this.rowNames.length, columnNames.length, {
        row: new Int32Array(entries.row.view()),
        column: new Int32Array(entries.column.view()),
        value: entries.value.view(),
      }),
      rowLower: Float64Array.from(this.rowLower),
      rowUpper: Float64Array.from(this.rowUpper),
      columnLower: Float64Array.from(this.columnLower, (l) => (Number.isNaN(l) ? 0 : l)),
      columnUpper: Float64Array.from(this.columnUpper, (u) => (Number.isNaN(u) ? Infinity : u)),
      rowNames: restoreNames(this.rowNames, annotations, 'row'),
      columnNames: restoreNames(columnNames, annotations, 'column'),
      ...(this.integers.size > 0 && { integerColumns: [...this.integers].sort((a, b) => a - b) }),
    };
    const problem = columnAsConstants(
      { ...withObjectives(program, objectives), objectiveName },
      annotatedText(annotations, CONSTANT_COLUMN),
    );
    if (this.integers.size > 0) {
      const message = `The model has ${plural(this.integers.size, 'integer variable')}. Its linear relaxation is solved, so values may be fractional.`;
      this.warnings.add('integer', { message });
    }
    return { problem, warnings: this.warnings.list() };
  }
}
