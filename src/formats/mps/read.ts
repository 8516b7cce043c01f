import { type Diagnostic, InputError } from '../../model/input-error.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { applyBound, numberIn, parseBound, rowBounds } from './bounds.ts';
import { dataFields, dropComment, type MpsLayout, sectionOpened } from './fields.ts';
import { asBound, OBJECTIVE, ProgramBuilder } from '../linear/program-builder.ts';
import { excerpt, nameFromFile, type Reading, type ReadOptions } from '../reading.ts';
import { LineScanner } from '../text/line-scanner.ts';

/** In place of the index of an N row other than the objective. */
const IGNORED = -2;
/** A COLUMNS line indented this far has left its name field blank. */
const BLANK_NAME_INDENT = 12;
const MARKER = /^['"]?marker['"]?$/i;

const ASKS_FOR_MAXIMUM =
  'A comment speaks of maximising, but the objective is minimised. To maximise, add the line "OBJSENSE MAX".';
const WAS_NEGATED =
  'A comment says that this was a maximisation whose costs were negated, so its maximum is minus the minimum given here.';

/** Comments that tell the sense: lp_solve's, PuLP's, and a person's. */
const MAXIMUM_HINTS = [
  { sign: /origsense='max|conversion of maximi[sz]ation/i, warning: { message: WAS_NEGATED } },
  { sign: /sense\W{0,3}max/i, warning: { message: ASKS_FOR_MAXIMUM, serious: true } },
  { sign: /maximi[sz]/i, warning: { message: ASKS_FOR_MAXIMUM } },
];

/** Reads free MPS or, failing that, fixed. If both fail, the one that got further knows why. */
export function readMps(text: string, options: ReadOptions = {}): Reading<LinearProgram> {
  const faults: InputError[] = [];
  for (const layout of ['free', 'fixed'] as const) {
    try {
      const reader = new MpsReader(new LineScanner(text, options.onProgress), layout);
      return reader.read().build(nameFromFile(options));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error);
    }
  }
  throw (faults[1].line ?? 0) > (faults[0].line ?? 0) ? faults[1] : faults[0];
}

class MpsReader {
  private readonly model = new ProgramBuilder();
  private section = '';
  private readonly rows = new Map<string, number>();
  private readonly rowTypes: string[] = [];
  private readonly sides = new Map<number, { value: number; line: number }>();
  private readonly ranges = new Map<number, string>();
  /** By row + 1, the last column with an entry there. */
  private readonly lastColumn = [-1];
  private column = { name: '', index: -1 };
  private marked = false;
  private hasObjective = false;
  private wantedObjective = '';
  private senseStated = false;
  private maximumHint?: Diagnostic;
  /** By section, the set that counts and the set that a blank name continues. */
  private readonly sets = new Map<string, { first: string; current: string }>();

  constructor(
    private readonly lines: LineScanner,
    private readonly layout: MpsLayout,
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
    if (this.model.annotate(comment, lines.line)) return;
    const hint = MAXIMUM_HINTS.find(({ sign }) => sign.test(comment));
    if (hint) this.maximumHint ??= { ...hint.warning, line: lines.line };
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
    if (section === 'ROWS' || section === 'LAZYCONS') this.readRow(fields);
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
    if (fields.length !== 2 || !/^[NLGE]$/.test(type)) {
      lines.fail('Expected a row: its type (N, L, G or E) and its name.');
    }
    if (rows.has(name)) lines.fail(`Two rows are named ${excerpt(name)}.`);
    if (type !== 'N') {
      rows.set(name, model.addRow(name, lines.line));
      this.rowTypes.push(type);
      this.lastColumn.push(-1);
    } else if (!this.hasObjective && [name, ''].includes(this.wantedObjective)) {
      rows.set(name, OBJECTIVE);
      model.objectiveName = name;
      this.hasObjective = true;
    } else {
      rows.set(name, IGNORED);
      const message = `The N row ${excerpt(name)} is not the objective, and was left out.`;
      model.warnings.add('free row', { message, line: lines.line });
    }
  }

  private readColumn(fields: string[]): void {
    const { lines, model } = this;
    const marker = fields.length <= 4 ? this.markerKind(fields) : null;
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
      if (this.lastColumn[row + 1] === index) model.warnOfRepeat(name, lines.line);
      this.lastColumn[row + 1] = index;
      model.addEntry(row, index, value);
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

  /** The word after 'MARKER', whose quotation marks some writers leave out; null on other lines. */
  private markerKind(fields: string[]): string | null {
    const at = fields.findLastIndex((field) => MARKER.test(field));
    if (at < 0) return null;
    const kind = (fields[at + 1] ?? '').replace(/['"]/g, '').toUpperCase();
    const isName =
      !fields[at].startsWith("'") && (this.rows.has(fields[at + 1]) || !kind.startsWith('INT'));
    return isName ? null : kind;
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
    model.constant = 0 - (sides.get(OBJECTIVE)?.value ?? 0);
    if (!Number.isFinite(model.constant)) {
      throw new InputError("The objective's constant must be finite.", sides.get(OBJECTIVE)?.line);
    }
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
    if (this.wantedObjective && !this.hasObjective) {
      lines.fail(`OBJNAME names ${excerpt(this.wantedObjective)}, which is not an N row.`);
    }
    if (this.section !== 'ENDATA') {
      if (model.columns.size === 0) lines.fail('This MPS file ends before its columns.');
      const message = 'There is no ENDATA line: the file may be cut short.';
      model.warnings.add('end', { message, line: lines.line, serious: true });
    }
    if (this.maximumHint && !this.senseStated) model.warnings.add('sense', this.maximumHint);
  }
}
