import { checkLimit } from '../../model/limits.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { asBound, ProgramBuilder } from '../linear/program-builder.ts';
import { excerpt, nameFromFile, type Reading, type ReadOptions } from '../reading.ts';
import { LineScanner } from '../text/line-scanner.ts';

const PROBLEM_LINE = '"p vlp min|max ROWS COLUMNS ENTRIES OBJECTIVES ENTRIES"';
const NO_CONES =
  'This problem orders its objectives by a cone. Only objectives that are each minimised or maximised are supported.';
/** How many numbers follow each type of bound. */
const BOUND_TYPES = new Map(Object.entries({ f: 0, l: 1, u: 1, s: 1, d: 2 }));

/** Reads the format of Bensolve and Inner. */
export function readVlp(text: string, options: ReadOptions = {}): Reading<LinearProgram> {
  return new VlpReader(new LineScanner(text, options.onProgress))
    .read()
    .build(nameFromFile(options));
}

class VlpReader {
  private readonly model = new ProgramBuilder();
  private readonly announced = { a: 0, o: 0 };
  private readonly entries = { a: new Set<number>(), o: new Set<number>() };
  private readonly bounded = { i: new Set<number>(), j: new Set<number>() };

  constructor(private readonly lines: LineScanner) {}

  read(): ProgramBuilder {
    const { lines, model } = this;
    this.readProblemLine();
    let kind = this.next();
    for (; kind !== 'e' && kind !== ''; kind = this.next()) {
      if (kind === 'a' || kind === 'o') this.readEntry(kind);
      else if (kind === 'i' || kind === 'j') this.readBounds(kind);
      else if (kind !== 'k') lines.fail(`Expected a, o, i, j or e, but found ${excerpt(kind)}.`);
      // Column 0 holds a parameter of Bensolve's dual problem, which changes no answer.
      else if (lines.whole(2, 'column') > 0) lines.fail(NO_CONES);
    }
    if (kind === '') this.warn('There is no "e" line: the file may be cut short.', true);
    else if (/^[aoij]$/.test(this.next()))
      this.warn('This comes after "e", and was left out.', true);
    for (const each of ['a', 'o'] as const) {
      const [stated, found] = [this.announced[each], this.entries[each].size];
      if (stated > 0 && stated !== found)
        this.warn(`The file announces ${stated} "${each}" lines and has ${found}.`, found < stated);
    }
    const unlisted = model.columns.size - this.bounded.j.size;
    if (unlisted > 0) {
      const message = `The format fixes a variable that has no "j" line at 0, and so fixes ${unlisted} here.`;
      model.warnings.add('fixed', { message });
    }
    return model;
  }

  /** The first word of the next line that is no comment, or nothing at the end. */
  private next(): string {
    const { lines } = this;
    while (lines.next()) if (!/[c#]/i.test(lines.initial(0))) return lines.field(0).toLowerCase();
    return '';
  }

  private readProblemLine(): void {
    const { lines, model } = this;
    const sense = this.next() === 'p' ? lines.field(2).toLowerCase() : '';
    if (lines.count > 8 && /cone/i.test(lines.field(8))) lines.fail(NO_CONES);
    if (!/^(min|max)$/.test(sense) || lines.count !== 8) lines.fail(`Expected ${PROBLEM_LINE}.`);
    model.sense = sense === 'max' ? 'max' : 'min';
    const [rows, columns] = [lines.whole(3, 'number of rows'), lines.whole(4, 'number of columns')];
    const objectives = lines.whole(6, 'number of objectives');
    if (objectives === 0) lines.fail('There must be at least one objective.');
    this.announced.a = lines.whole(5, 'number of "a" lines');
    this.announced.o = lines.whole(7, 'number of "o" lines');
    checkLimit('rows', rows, lines.line);
    checkLimit('columns', columns, lines.line);
    checkLimit('costs', columns * objectives, lines.line);
    for (let k = 1; k <= objectives; k++) model.addObjective(`f${k}`, lines.line);
    for (let i = 1; i <= rows; i++) model.addRow(`c${i}`, lines.line);
    for (let j = 1; j <= columns; j++) model.columnUpper[model.column(`x${j}`, lines.line)] = 0;
  }

  private readEntry(kind: 'a' | 'o'): void {
    const { lines, model } = this;
    if (lines.count !== 4) lines.fail(`Expected "${kind} ROW COLUMN VALUE".`);
    const row =
      kind === 'a'
        ? this.index(1, 'row', model.rowNames.length)
        : this.index(1, 'objective', model.objectives.length);
    const column = this.index(2, 'column', model.columns.size);
    const place = row * model.columns.size + column;
    if (this.entries[kind].has(place)) model.warnOfRepeat(`x${column + 1}`, lines.line);
    this.entries[kind].add(place);
    const value = lines.finite(3, 'coefficient');
    if (kind === 'a') model.addEntry(row, column, value);
    else model.addCost(model.objectives[row], column, value);
  }

  private readBounds(kind: 'i' | 'j'): void {
    const { lines, model } = this;
    const [what, lower, upper] =
      kind === 'i'
        ? ['row', model.rowLower, model.rowUpper]
        : ['column', model.columnLower, model.columnUpper];
    const at = this.index(1, what, lower.length);
    const type = lines.field(2).toLowerCase();
    if (lines.count - 3 !== BOUND_TYPES.get(type))
      lines.fail('Expected the bounds as "f", "l LOWER", "u UPPER", "d LOWER UPPER" or "s VALUE".');
    if (this.bounded[kind].has(at)) lines.fail(`This ${what} has had its bounds already.`);
    this.bounded[kind].add(at);
    lower[at] = 'lds'.includes(type) ? asBound(lines.number(3, 'bound')) : -Infinity;
    upper[at] = 'uds'.includes(type) ? asBound(lines.number(lines.count - 1, 'bound')) : Infinity;
    model.checkBounds(lower[at], upper[at], lines.line);
  }

  private index(field: number, what: string, count: number): number {
    const number = this.lines.whole(field, what);
    if (number < 1 || number > count)
      this.lines.fail(`There is no ${what} ${number}: they are numbered from 1 to ${count}.`);
    return number - 1;
  }

  private warn(message: string, serious: boolean): void {
    this.model.warnings.add(message, { message, line: this.lines.line, serious });
  }
}
