import type { Diagnostic } from '../model/input-error.ts';

export interface ReadOptions {
  /** The file's name, which names a problem that has no name of its own. */
  readonly name?: string;
  /** Called now and then with the share read so far, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

export interface Reading<Model> {
  readonly problem: Model;
  readonly warnings: Diagnostic[];
  /** An MPS file had further N rows, which the option `allObjectives` would take as objectives. */
  readonly hasSpareRows?: boolean;
  /** Only reading the whole text tells CPLEX LP from algebra. */
  readonly format?: 'lp' | 'algebra';
}

/** "models/afiro.mps.gz" gives "afiro". */
export function nameFromFile({ name = '' }: ReadOptions): string {
  return name.replace(/^.*[\\/]/, '').replace(/(\.[a-z]{1,6})?(\.gz)?$/i, '');
}

/** Keeps the first warning of each kind and counts the rest, so that no file floods its reader. */
export class Warnings {
  private readonly byKind = new Map<string, { first: Diagnostic; more: number }>();

  add(kind: string, warning: Diagnostic): void {
    const known = this.byKind.get(kind);
    if (known) known.more++;
    else this.byKind.set(kind, { first: warning, more: 0 });
  }

  has(kind: string): boolean {
    return this.byKind.has(kind);
  }

  list(): Diagnostic[] {
    return Array.from(this.byKind.values(), ({ first, more }) =>
      more === 0 ? first : { ...first, message: `${first.message} (${more} more like this.)` },
    );
  }
}

const LONGEST_EXCERPT = 40;

/** A piece of the user's file, short and harmless enough to stand in a message. */
export function excerpt(text: string): string {
  const shown = text.slice(0, LONGEST_EXCERPT).replace(/\p{Cc}/gu, ' ');
  return `"${shown}${text.length > LONGEST_EXCERPT ? '…' : ''}"`;
}
