import { InputError } from '../../model/input-error.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { warnOfCaseTwins, warnOfDoubtfulName } from '../linear/doubtful-names.ts';
import { readObjectives, type ObjectiveTerms } from './read-objectives.ts';
import { LpScanner, type Relation, type LpSection } from './scanner.ts';
import { nameRows } from '../linear/names.ts';
import { asBound, ProgramBuilder } from '../linear/program-builder.ts';
import { excerpt, nameFromFile, type Reading, type ReadOptions } from '../reading.ts';
import { parseNumber } from '../text/numbers.ts';

/** NaN where a side is not given. */
interface Sides {
  lower: number;
  upper: number;
}

const MIRRORED = { '<=': '>=', '>=': '<=', '=': '=' } as const;
const MORE_MODEL =
  /[^\\]{0,1000}[<>=]|(generals?|integers?|binary|binaries|free|gin|int|s[lu]b)\s/iy;
const LINEAR_ONLY = 'Only linear programs are supported.';

/** Reads the CPLEX LP format. */
export function readLp(text: string, options: ReadOptions = {}): Reading<LinearProgram> {
  return new LpReader(text, options).read().build(nameFromFile(options));
}

class LpReader {
  private readonly model = new ProgramBuilder();
  private readonly words: LpScanner;
  /** From annotations: rows that only restate another's upper side, or only fill a gap. */
  private readonly helperRows = new Set<string>();
  /** By column, the line that lists it. */
  private readonly binaries = new Map<number, number>();
  private isByGlpk = false;
  private constantNote?: { value: number; line: number };

  constructor(text: string, options: ReadOptions) {
    this.words = new LpScanner(
      text,
      (...comment) => this.readComment(...comment),
      options.onProgress,
    );
  }

  read(): ProgramBuilder {
    const { words, model } = this;
    readObjectives(words, model, () => this.expression());
    for (let heading = words.heading(); heading?.section !== 'end'; heading = words.heading()) {
      if (!heading) {
        const message = 'There is no "End" line: the file may be cut short.';
        model.warnings.add('end', { message, line: words.line, serious: true });
        break;
      }
      if (heading.section === 'min' || heading.section === 'max') {
        words.fail(
          'This is a second objective. List them all, each with a label, under the first heading.',
        );
      }
      if (heading.section === 'unsupported' && !words.atHeading()) {
        words.fail(`The section ${excerpt(heading.text)} cannot be read. ${LINEAR_ONLY}`);
      }
      const isList = ['integer', 'binary', 'semi'].includes(heading.section);
      words.variables = isList ? model.columns : undefined;
      while (!words.atHeading()) this.readStatement(heading.section);
    }
    if (words.peek(MORE_MODEL)) {
      const message = 'This looks like part of the model, but comes after "End" and was left out.';
      model.warnings.add('after end', { message, line: words.line, serious: true });
    }
    this.settleBinaries();
    this.settleConstant();
    model.settleNegativeUppers(0, 'it cannot also be at least 0, which is the default');
    if (model.rowNames.length + model.columns.size === 0 && model.warnings.list().length > 0)
      throw new InputError('This LP file ends before its first variable.', words.lastLine);
    nameRows(model.rowNames, model.warnings);
    warnOfCaseTwins(model.columns, model.inRows(), model.warnings);
    return model;
  }

  private readComment(comment: string, line: number): void {
    const { model } = this;
    if (model.annotate(comment, line)) {
      const { keyword, values } = model.annotations[model.annotations.length - 1];
      if (keyword === 'helper-row') this.helperRows.add(values[0]);
    }
    this.isByGlpk ||= /^\* Problem: .*\*\\\s*$/.test(comment);
    const constant = /^\* constant term = (\S*)/.exec(comment);
    if (constant) this.constantNote = { value: parseNumber(constant[1]), line };
    model.name ||= /^\s*Problem name\s*:(.*)/i.exec(comment)?.[1].trim() ?? '';
  }

  private readStatement(section: LpSection): void {
    const { words, model } = this;
    if (section === 'rows') return this.readRow();
    if (section === 'bounds') return this.readBound();
    if (section === 'semi') words.fail(`The model has semi-continuous variables. ${LINEAR_ONLY}`);
    const column = this.variable();
    model.integers.add(column);
    if (section === 'binary') this.binaries.set(column, words.lastLine);
  }

  /** As in GLPK and HiGHS, a binary variable keeps a bound that the file declares. */
  private settleBinaries(): void {
    const { columnLower: lower, columnUpper: upper, warnings } = this.model;
    const names = [...this.model.columns.keys()];
    for (const [j, line] of this.binaries) {
      if (!Number.isFinite(lower[j])) lower[j] = 0;
      if (!Number.isFinite(upper[j])) upper[j] = 1;
      if (lower[j] >= 0 && lower[j] <= 1 && upper[j] <= 1) continue;
      const message = `${excerpt(names[j])} is listed as binary, but is also given the bounds ${lower[j]} and ${upper[j]}. Those were kept, as GLPK and HiGHS keep them.`;
      warnings.add('binary', { message, line, serious: true });
    }
  }

  /** GLPK has no place for the objective's constant but a comment. */
  private settleConstant(): void {
    if (!this.constantNote) return;
    const { value, line } = this.constantNote;
    const [objective] = this.model.objectives;
    const counts = this.isByGlpk && Number.isFinite(value) && objective.constant === 0;
    if (counts) objective.constant = value;
    const message = counts
      ? `GLPK's comment gives the objective a constant of ${value}, which is counted. Other solvers pass over it.`
      : "The objective's constant stands in a comment, and is not counted.";
    this.model.warnings.add('constant', { message, line });
  }

  /** [LABEL:] [NUMBER RELATION] EXPRESSION [RELATION NUMBER] */
  private readRow(): void {
    const { words, model } = this;
    const { line } = words;
    const label = words.label() ?? '';
    const sides: Sides = { lower: NaN, upper: NaN };
    words.variables = model.columns;
    let body = this.expression();
    words.variables = undefined;
    const relation = this.relation();
    if (body.terms.size > 0) this.limit(sides, relation, this.rightSide());
    else {
      const left = body.constant;
      body = this.expression();
      const second = words.startsLine && body.terms.size === 0 ? null : words.relation();
      if (second === null && body.terms.size === 0) {
        this.limit(sides, relation, body.constant);
        body.constant = left;
      } else this.limit(sides, MIRRORED[relation], left);
      if (second !== null) this.limit(sides, second, this.rightSide());
    }
    if (!Number.isFinite(body.constant)) words.fail('A constant among the terms must be finite.');
    this.endRow();
    if (this.helperRows.has(label)) return this.restateUpperSide(sides);
    const row = model.addRow(label, line);
    for (const [column, value] of body.terms) model.addEntry(row, column, value);
    if (!Number.isNaN(sides.lower)) model.rowLower[row] = sides.lower - body.constant;
    if (!Number.isNaN(sides.upper)) model.rowUpper[row] = sides.upper - body.constant;
  }

  private restateUpperSide({ upper }: Sides): void {
    const { rowUpper } = this.model;
    if (rowUpper.length > 0 && !Number.isNaN(upper)) rowUpper[rowUpper.length - 1] = upper;
  }

  /** Anything else on the line would be taken for the start of the next row. */
  private endRow(): void {
    const { words } = this;
    if (words.peek(/->/y)) words.fail(`This is an indicator constraint. ${LINEAR_ONLY}`);
    if (words.startsLine || words.done || words.atLabel()) return;
    words.expected('the end of the constraint (its right side is one number)');
  }

  /** [NUMBER RELATION] VARIABLE [RELATION NUMBER], or VARIABLE free */
  private readBound(): void {
    const { words, model } = this;
    const sides: Sides = { lower: NaN, upper: NaN };
    const left = words.signedNumber();
    if (left !== null) this.limit(sides, MIRRORED[this.relation()], left);
    const known = model.columns.size;
    const column = this.variable();
    const relation = words.relation();
    if (relation) this.limit(sides, relation, this.rightSide());
    else if (left === null) {
      if (!words.take(/free\b/iy)) words.expected('<=, >=, = or "free"');
      [sides.lower, sides.upper] = [-Infinity, Infinity];
    }
    if (!Number.isNaN(sides.lower)) model.columnLower[column] = sides.lower;
    if (!Number.isNaN(sides.upper)) model.columnUpper[column] = sides.upper;
    if (column >= known) {
      const message = 'A bound is given for a variable that is in no row, nor in the objective.';
      model.warnings.add('unused', { message, line: words.lastLine });
    }
  }

  private limit(sides: Sides, relation: Relation, value: number): void {
    const given = (side: keyof Sides): void => {
      if (!Number.isNaN(sides[side])) this.words.fail('The two relations must point the same way.');
      sides[side] = asBound(value);
    };
    if (relation !== '<=') given('lower');
    if (relation !== '>=') given('upper');
    this.model.checkBounds(sides.lower, sides.upper, this.words.lastLine);
  }

  /** A sum of terms, which may be empty. */
  private expression(): ObjectiveTerms {
    const { words, model } = this;
    const sum: ObjectiveTerms = { terms: new Map(), constant: 0 };
    for (let sign = words.sign(), first = true; first || sign; sign = words.sign(), first = false) {
      const number = words.number();
      const times = number !== null && words.take(/[*×·⋅]/y) !== null;
      const name = number !== null && words.startsLine && words.atLabel() ? null : words.name();
      if (words.peek(/[[*×·⋅^]/y)) words.fail(`This is a quadratic term. ${LINEAR_ONLY}`);
      const value = (sign || 1) * (number ?? 1);
      if (name === null) {
        if (times || (number === null && sign)) words.expected('a variable');
        if (number !== null) sum.constant += value;
        continue;
      }
      if (!Number.isFinite(value)) words.fail('A coefficient must be finite.');
      const column = this.column(name);
      const earlier = sum.terms.get(column);
      if (earlier !== undefined) model.warnOfRepeat(name, words.lastLine);
      sum.terms.set(column, (earlier ?? 0) + value);
    }
    return sum;
  }

  private variable(): number {
    return this.column(this.words.name() ?? this.words.expected('a variable'));
  }

  private column(name: string): number {
    const { model, words } = this;
    const known = model.columns.get(name);
    if (known !== undefined) return known;
    warnOfDoubtfulName(name, model.columns, model.warnings, words.lastLine);
    return model.column(name, words.lastLine);
  }

  private relation(): Relation {
    return this.words.relation() ?? this.words.expected('+, −, <=, >= or =');
  }

  private rightSide(): number {
    return this.words.signedNumber() ?? this.words.expected('a number (variables go on the left)');
  }
}
