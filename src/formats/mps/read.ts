import { InputError } from '../../model/input-error.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { applyBound, numberIn, parseBound, rowBounds } from './bounds.ts';
import { MpsComments } from './comments.ts';
import {
  dataFields,
  dropComment,
  markerKind,
  type MpsLayout,
  sectionOpened,
  withoutCardNumbers,
} from './fields.ts';
import type { ParseOptions } from '../format.ts';
import { ATTRIBUTES, attributeFault, TOLERANCE_ORDER } from '../linear/objectives.ts';
import { asBound, ProgramBuilder } from '../linear/program-builder.ts';
import { excerpt, nameFromFile, type Reading } from '../reading.ts';
import { LineScanner } from '../text/line-scanner.ts';

/** In place of the index of an N row that is no objective. Objective k has the index ~k. */
const IGNORED = -Infinity;
/** A COLUMNS line indented this far has left its name field blank. */
const BLANK_NAME_INDENT = 12;

/** Reads free MPS or, failing that, fixed. If both fail, the one that got further knows why. */
export function readMps(text: string, options: ParseOptions = {}): Reading<LinearProgram> {
  const faults: InputError[] = [];
  for (const layout of ['free', 'fixed'] as const) {
    try {
      const lines = new LineScanner(withoutCardNumbers(text), options.onProgress);
      const reader = new MpsReader(lines, layout, options.allObjectives);
      const reading = reader.read().build(nameFromFile(options));
      return reader.hasSpareRows ? { ...reading, hasSpareRows: true } : reading;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error);
    }
  }
  throw (faults[1].line ?? 0) > (faults[0].line ?? 0) ? faults[1] : faults[0];
}

class MpsReader {
  hasSpareRows = false;
  private readonly model = new ProgramBuilder();
  private section = '';
  private readonly rows = new Map<string, number>();
  private readonly rowTypes: string[] = [];
  private readonly sides = new Map<number, { value: number; line: number }>();
  private readonly ranges = new Map<number, string>();
  /** By row and by objective, the last column with an entry there. */
  private readonly lastColumn: number[] = [];
  private readonly lastCost: number[] = [];
  private column = { name: '', index: -1 };
  private marked = false;
  private wantedObjective = '';
  private senseStated = false;
  private readonly comments = new MpsComments();
  /** By section, the set that counts and the set that a blank name continues. */
  private readonly sets = new Map<string, { first: string; current: string }>();

  constructor(
    private readonly lines: LineScanner,
    private readonly layout: MpsLayout,
    private readonly allObjectives = false,
  ) {}

  read(): ProgramBuilder {
    const { lines } = this;
    while (lines.next()) {
      if (this.isComment()) {
        this.readComment();
        continue;
      }
      const opened = sectionOpened(lines, this.section);
      if (this.section === 'ENDATA') this.passOver(opened);
      else if (opened) this.open(opened);
      else this.readData();
    }
    this.finishBounds();
    this.checkWhole();
    return this.model;
  }

  /** Among the columns, a name may start with a star. */
  private isComment(): boolean {
    const { lines } = this;
    if (lines.initial(0) !== '*') return this.section === '' && lines.initial(0) === '#';
    return lines.indent() === 0 || !this.rows.has(lines.field(1));
  }

  private readComment(): void {
    const { lines } = this;
    const comment = lines.text().trimStart().slice(1);
    if (!this.model.annotate(comment, lines.line)) this.comments.read(comment, lines.line);
  }

  private passOver(opened: string | null): void {
    if (!opened || opened === 'ENDATA') return;
    const message = `This ${opened} section comes after ENDATA, and was left out.`;
    this.model.warnings.add('after end', { message, line: this.lines.line, serious: true });
  }

  private open(section: string): void {
    const { lines } = this;
    this.section = section;
    if (section === 'NAME') this.model.name = lines.fields().slice(1).join(' ');
    else if (section.startsWith('OBJ') && lines.count > 1) this.readSetting(lines.field(1));
  }

  private readData(): void {
    const { lines, section } = this;
    if (section.startsWith('OBJ')) return this.readSetting(lines.field(0));
    if (section === '' || section === 'NAME' || (lines.count === 1 && lines.indent() === 0)) {
      lines.fail(`${excerpt(lines.field(0))} is not a section of an MPS file that is supported.`);
    }
    const fields = dataFields(lines, this.layout);
    if (fields.length === 0) return;
    if (['ROWS', 'LAZYCONS', 'USERCUTS'].includes(section)) this.readRow(fields);
    else if (section === 'COLUMNS') this.readColumn(fields);
    else if (section === 'BOUNDS') this.readBound(fields);
    else this.readSides(fields);
  }

  private readSetting(value: string): void {
    if (this.section === 'OBJNAME') {
      this.wantedObjective = value;
      return;
    }
    if (!/^(min|max)(imi[sz]e)?$/i.test(value)) {
      this.lines.fail(`OBJSENSE must be MIN or MAX, not ${excerpt(value)}.`);
    }
    this.model.sense = /^max/i.test(value) ? 'max' : 'min';
    this.senseStated = true;
  }

  private readRow(fields: string[]): void {
    const { lines, model, rows } = this;
    dropComment(fields, 2);
    const [type, name] = [fields[0].toUpperCase(), fields[1]];
    const isRanked = type === 'N' && fields.length === 6;
    if (!(fields.length === 2 || isRanked) || !/^[NLGE]$/.test(type)) {
      const rank = ', and then no number or four: priority, weight and two tolerances';
      lines.fail(
        `Expected a row: its type (N, L, G or E) and its name${type === 'N' ? rank : ''}.`,
      );
    }
    if (rows.has(name)) lines.fail(`Two rows are named ${excerpt(name)}.`);
    const isFirst = this.wantedObjective ? name === this.wantedObjective : !model.objectives[0];
    if (type !== 'N') {
      rows.set(name, model.addRow(name, lines.line));
      this.rowTypes.push(type);
      this.lastColumn.push(-1);
    } else if (isFirst || isRanked || this.allObjectives) {
      rows.set(name, ~model.objectives.length);
      this.readObjective(name, fields.slice(2));
    } else {
      rows.set(name, IGNORED);
      this.hasSpareRows = true;
      const message = `The N row ${excerpt(name)} is not the objective, and was left out.`;
      model.warnings.add('free row', { message, line: lines.line });
    }
  }

  private readObjective(name: string, numbers: readonly string[]): void {
    const { lines, model } = this;
    const { rank } = model.addObjective(name, lines.line);
    numbers.forEach((text, at) => {
      const key = Object.values(ATTRIBUTES)[at];
      const fault = attributeFault(key, (rank[key] = numberIn(lines, text)));
      if (fault) lines.fail(fault);
    });
    if (rank.absoluteTolerance !== rank.relativeTolerance)
      model.warnings.add('tolerances', { message: TOLERANCE_ORDER, line: lines.line });
  }

  private readColumn(fields: string[]): void {
    const { lines, model } = this;
    const marker = fields.length <= 4 ? markerKind(fields, this.rows) : null;
    if (marker !== null) return this.readMarker(marker);
    dropComment(fields, 1, this.rows);
    const continues = fields.length % 2 === 0;
    if (
      fields.length < 2 ||
      (continues && (lines.indent() < BLANK_NAME_INDENT || !this.column.name))
    ) {
      lines.fail('Expected a column, then pairs of a row and a number.');
    }
    if (!continues && fields[0] !== this.column.name) this.startColumn(fields[0]);
    const { name, index } = this.column;
    for (let at = continues ? 0 : 1; at < fields.length; at += 2) {
      const row = this.row(fields[at]);
      const value = numberIn(lines, fields[at + 1]);
      if (!Number.isFinite(value)) lines.fail('A coefficient must be finite.');
      if (row === IGNORED) continue;
      const [last, place] = row < 0 ? [this.lastCost, ~row] : [this.lastColumn, row];
      if (last[place] === index) model.warnOfRepeat(name, lines.line);
      last[place] = index;
      if (row < 0) model.addCost(model.objectives[place], index, value);
      else model.addEntry(row, index, value);
    }
  }

  private startColumn(name: string): void {
    const { lines, model } = this;
    if (model.columns.has(name)) {
      const message = `The column ${excerpt(name)} comes in several pieces, which were added together.`;
      model.warnings.add('split column', { message, line: lines.line });
    }
    this.column = { name, index: model.column(name, lines.line) };
    if (this.marked) model.integers.add(this.column.index);
  }

  private readMarker(kind: string): void {
    if (kind !== 'INTORG' && kind !== 'INTEND') {
      this.lines.fail(`The marker ${excerpt(kind)} is not supported: only INTORG and INTEND are.`);
    }
    this.marked = kind === 'INTORG';
  }

  /** A line of RHS or RANGES. */
  private readSides(fields: string[]): void {
    const { lines, section } = this;
    dropComment(fields, 1, this.rows);
    if (fields.length < 2) lines.fail('Expected pairs of a row and a number.');
    const first = fields.length % 2;
    const counts = this.isFirstSet(first ? fields[0] : '');
    for (let at = first; at < fields.length; at += 2) {
      const row = this.row(fields[at]);
      const value = numberIn(lines, fields[at + 1]);
      if (!counts || row === IGNORED) continue;
      if ((section === 'RHS' ? this.sides : this.ranges).has(row)) {
        lines.fail(`The row ${excerpt(fields[at])} has a second value under ${section}.`);
      }
      if (section === 'RHS') this.sides.set(row, { value, line: lines.line });
      else this.ranges.set(row, fields[at + 1]);
    }
  }

  private readBound(fields: string[]): void {
    dropComment(fields, 2, this.model.columns);
    const bound = parseBound(this.lines, fields, this.model);
    if (this.isFirstSet(bound.set)) applyBound(this.lines, bound, this.model);
  }

  private isFirstSet(name: string): boolean {
    const set = this.sets.get(this.section) ?? { first: name, current: name };
    this.sets.set(this.section, set);
    set.first ||= name;
    set.current = name || set.current;
    if (set.current === set.first) return true;
    const message = `Only the first ${this.section} set is used: ${excerpt(set.current)} was left out.`;
    this.model.warnings.add(this.section, { message, line: this.lines.line, serious: true });
    return false;
  }

  private row(name: string): number {
    return (
      this.rows.get(name) ?? this.lines.fail(`The row ${excerpt(name)} is not in the ROWS section.`)
    );
  }

  private finishBounds(): void {
    const { model, sides } = this;
    model.objectives.forEach((objective, k) => {
      const { value = 0, line = 0 } = sides.get(~k) ?? {};
      if (!Number.isFinite(value))
        throw new InputError("The objective's constant must be finite.", line);
      objective.constant = this.comments.constant(value, model);
    });
    this.rowTypes.forEach((type, row) => {
      const { value = 0, line = 0 } = sides.get(row) ?? {};
      const [lower, upper] = rowBounds(type, asBound(value), this.ranges.get(row));
      model.checkBounds(lower, upper, line);
      model.rowLower[row] = lower;
      model.rowUpper[row] = upper;
    });
    model.settleNegativeUppers(-Infinity, 'its lower bound is taken as −infinity, not 0');
    for (const j of model.integers) {
      if (!Number.isNaN(model.columnLower[j]) || !Number.isNaN(model.columnUpper[j])) continue;
      model.columnUpper[j] = 1;
      const message = 'An integer variable without bounds is taken to lie between 0 and 1.';
      model.warnings.add('binary', { message });
    }
  }

  private checkWhole(): void {
    const { lines, model } = this;
    if (this.rows.size === 0) lines.fail('This MPS file has no rows.');
    const wanted = model.objectives.findIndex(({ name }) => name === this.wantedObjective);
    if (wanted > 0) model.objectives.unshift(...model.objectives.splice(wanted, 1));
    if (this.wantedObjective && wanted < 0) {
      lines.fail(`OBJNAME names ${excerpt(this.wantedObjective)}, which is not an N row.`);
    }
    if (this.section !== 'ENDATA') {
      if (model.columns.size === 0) lines.fail('This MPS file ends before its columns.');
      const message = 'There is no ENDATA line: the file may be cut short.';
      model.warnings.add('end', { message, line: lines.line, serious: true });
    }
    if (!this.senseStated) this.comments.settleSense(model);
  }
}
