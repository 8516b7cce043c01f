import { type Diagnostic, InputError } from '../../model/input-error.ts';
import type { Network } from '../../model/network.ts';
import { NodeTableError, readTables } from './read.ts';
import { type Reading, Warnings } from '../reading.ts';
import { decode } from '../text/decode.ts';
import type { DecimalMark } from './cell-numbers.ts';
import type { Role } from './roles.ts';
import { tablesIn } from './sheet.ts';
import { eachDataRow, type Table, type TableChoices, understandTable } from './table.ts';

export interface TableFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface SampleRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** How one table was understood, with enough of it to judge by. */
export interface TablePreview {
  readonly name: string;
  readonly headings: readonly string[];
  readonly roles: readonly Role[];
  /** Null where the user must say. */
  readonly decimalMark: DecimalMark | null;
  readonly faultyLine?: number;
  readonly rowCount: number;
  readonly sample: readonly SampleRow[];
}

export interface Preview {
  readonly tables: readonly TablePreview[];
  /** The network, or why there is none. */
  readonly outcome: Reading<Network> | Diagnostic;
}

/** Of each kind of row, arcs and nodes. */
const ROWS_SHOWN = 3;

/** `choices` go by table. A file that comes alone may hold two. */
export function previewTables(
  files: readonly TableFile[],
  choices: readonly (TableChoices | undefined)[],
): Preview {
  const decoding = new Warnings();
  const tables: Table[] = [];
  const fileOf = (table: number): TableFile => files[Math.min(table, files.length - 1)];
  let reading: TableFile | undefined;
  const withOutcome = (outcome: Preview['outcome'], fault?: InputError): Preview => ({
    tables: tables.map((table, at) => {
      const isHere = table.roles.includes('to') !== fault instanceof NodeTableError;
      return preview(fileOf(at).name, table, isHere ? fault?.line : undefined);
    }),
    outcome,
  });
  try {
    for (reading of files) {
      const sheet = decode(reading.bytes, decoding);
      for (const text of files.length === 1 ? tablesIn(sheet) : [sheet]) {
        tables.push(understood(text, choices[tables.length]));
      }
    }
    reading = undefined;
    const arcs = tables.findIndex(({ roles }) => roles.includes('to'));
    const { problem, warnings } = readTables(tables, { name: fileOf(Math.max(arcs, 0)).name });
    return withOutcome({ problem, warnings: [...decoding.list(), ...warnings] });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const message = reading ? `${reading.name}: ${error.message}` : error.message;
    return withOutcome({ message, line: error.line }, reading ? undefined : error);
  }
}

/** Since the user will check it, two leading columns of names may be guessed to be From and To. */
function understood(text: string, choices?: TableChoices): Table {
  const table = understandTable(text, choices);
  const { roles, headings } = table;
  if (choices?.roles || roles.includes('from') || roles.includes('to')) return table;
  const [from, to] = [...roles.keys()].filter(
    (at) => roles[at] === 'ignored' && !headings[at].role,
  );
  return to === undefined ? table : { ...table, roles: roles.with(from, 'from').with(to, 'to') };
}

function preview(name: string, table: Table, faultyLine?: number): TablePreview {
  const { header, roles, doubt } = table;
  const to = roles.indexOf('to');
  const sample: SampleRow[] = [];
  const counts = { arcs: 0, nodes: 0 };
  eachDataRow(table, (cells, line) => {
    const seen = counts[cells[to]?.trim() ? 'arcs' : 'nodes']++;
    if (seen < ROWS_SHOWN || line === faultyLine) sample.push({ line, cells });
  });
  const decimalMark = doubt && doubt.line === faultyLine ? null : table.decimalMark;
  return {
    name,
    headings: header.cells,
    roles,
    decimalMark,
    faultyLine,
    rowCount: counts.arcs + counts.nodes,
    sample,
  };
}
