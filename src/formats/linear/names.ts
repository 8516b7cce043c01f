import { InputError } from '../../model/input-error.ts';
import type { LinearProgram } from '../../model/linear-program.ts';
import { objectivesOf } from '../../model/objectives.ts';
import { excerpt, type Warnings } from '../reading.ts';
import { type Annotation, quoted } from '../text/annotation.ts';
import { unitComments } from './objectives.ts';

/** Hands out names that differ from each other, and from those that it started with. */
export class NamePool {
  private readonly taken: Set<string>;
  private readonly lastSuffix = new Map<string, number>();

  constructor(taken: Iterable<string>) {
    this.taken = new Set(taken);
  }

  fresh(stem: string): string {
    let suffix = this.lastSuffix.get(stem) ?? 1;
    let name = stem;
    while (this.taken.has(name)) name = `${stem}_${++suffix}`;
    if (suffix > 1) this.lastSuffix.set(stem, suffix);
    this.taken.add(name);
    return name;
  }
}

/** Dual values are reported by name, so each row needs its own. */
export function nameRows(rowNames: string[], warnings: Warnings): void {
  const pool = new NamePool(rowNames);
  const seen = new Set<string>();
  rowNames.forEach((name, row) => {
    if (name === '' || seen.has(name)) rowNames[row] = pool.fresh(name || `c${row + 1}`);
    if (name !== '' && seen.has(name)) {
      const message = `Two rows are named ${excerpt(name)}. The second is now ${excerpt(rowNames[row])}.`;
      warnings.add('row name', { message });
    }
    seen.add(name);
  });
}

export interface WrittenNames {
  readonly objectives: readonly string[];
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  /** For any further row that the format needs. */
  readonly rowPool: NamePool;
  /** Annotations that give the true names back. */
  readonly comments: readonly string[];
}

const LONGEST_STEM = 60;

/** The program's names, with a stand-in for each one that the format does not allow. */
export function writtenNames(
  program: LinearProgram,
  allowed: (name: string) => boolean,
  allowedForRow = allowed,
): WrittenNames {
  const comments: string[] = [];
  const rename = (names: readonly string[], pool: NamePool, keyword: string): string[] =>
    names.map((name) => {
      if ((keyword === 'row' ? allowedForRow : allowed)(name)) return name;
      const standIn = pool.fresh(stemOf(name, allowed));
      comments.push(`@${keyword} ${standIn} ${quoted(name)}`);
      return standIn;
    });
  const { rowNames, columnNames, objectiveName } = program;
  const rowPool = new NamePool(rowNames);
  const all = objectivesOf(program);
  const objectives = all.map((objective, k) => {
    const name = k === 0 ? objectiveName : objective.name;
    const standIn = rowPool.fresh(allowed(name) ? name : stemOf(name, allowed));
    if (standIn !== name)
      comments.push(`@${k === 0 ? 'objective-name' : `objective ${standIn}`} ${quoted(name)}`);
    return standIn;
  });
  comments.push(...unitComments(all, objectives));
  const rows = rename(rowNames, rowPool, 'row');
  const columns = rename(columnNames, new NamePool(columnNames), 'column');
  return { objectives, rows, columns, rowPool, comments };
}

function stemOf(name: string, allowed: (name: string) => boolean): string {
  const stem = name.slice(0, LONGEST_STEM).replace(/\W/g, '_');
  return allowed(stem) ? stem : `_${stem}`;
}

/** Puts back the names that `@row` or `@column` annotations give for their stand-ins. */
export function restoreNames(
  names: string[],
  annotations: readonly Annotation[],
  keyword: 'row' | 'column',
): string[] {
  const own = annotations.filter((each) => each.keyword === keyword && each.values.length === 2);
  if (own.length === 0) return names;
  const byStandIn = new Map(own.map((annotation) => [annotation.values[0], annotation]));
  const taken = new Set(names.filter((name) => !byStandIn.has(name)));
  return names.map((standIn) => {
    const annotation = byStandIn.get(standIn);
    if (!annotation) return standIn;
    const name = annotation.values[1];
    if (taken.has(name)) {
      throw new InputError(`Two ${keyword}s are named ${excerpt(name)}.`, annotation.line);
    }
    taken.add(name);
    return name;
  });
}
