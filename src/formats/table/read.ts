import { type Diagnostic, InputError } from '../../model/input-error.ts';
import { checkLimit } from '../../model/limits.ts';
import type { LongNumber, Network, Objective, Sense } from '../../model/network.ts';
import { nameFromFile, type Reading, type ReadOptions, Warnings } from '../reading.ts';
import { checkTable } from './check-table.ts';
import { NodeRegister } from './node-register.ts';
import type { Role } from './roles.ts';
import { TableRow } from './table-row.ts';
import { eachDataRow, type Table } from './table.ts';
import { NumberList } from '../text/number-list.ts';
import { losesDigits } from '../text/numbers.ts';

interface CostColumn extends Omit<Objective, 'cost'> {
  readonly column: number;
  readonly values: NumberList;
}

const TOTAL = /^((grand |sub)?totals?|sum|summe|gesamt):?$/i;
const ROWS_PER_REPORT = 1 << 15;

/** A fault whose line is one of the table of nodes, not of the arcs. */
export class NodeTableError extends InputError {}

/** A network from one table of arcs, and any tables of nodes that go with it. */
export function readTables(tables: readonly Table[], options: ReadOptions = {}): Reading<Network> {
  const warnings = new Warnings();
  for (const table of tables) checkTable(table, warnings);
  const [arcTable, ...others] = tables.filter(({ roles }) => roles.includes('to'));
  if (!arcTable || others.length > 0) {
    const message = arcTable
      ? 'More than one table has a From and a To column.'
      : 'There is no table of arcs: none has a From and a To column. Each arc needs a row of its own, not a cell in a matrix.';
    throw new InputError(message, tables[0].header.line);
  }
  const reader = new TableReader(arcTable, warnings);
  for (const table of tables) if (table !== arcTable) reader.readNodeTable(table);
  reader.readArcTable(options);
  if (!tables.some(({ roles }) => roles.includes('supply') || roles.includes('demand'))) {
    warnings.add('no supplies', NO_SUPPLIES);
  }
  return { problem: reader.network(nameFromFile(options)), warnings: warnings.list() };
}

const NO_SUPPLIES: Diagnostic = {
  message:
    'No node has a supply or demand. Add a Supply column with a row for each such node, or a table of nodes.',
  serious: true,
};

class TableReader {
  private readonly nodes: NodeRegister;
  private readonly tail = new NumberList();
  private readonly head = new NumberList();
  private readonly lower = new NumberList();
  private readonly capacity = new NumberList();
  private readonly costs: CostColumn[];
  private readonly longNumbers: LongNumber[] = [];

  constructor(
    private readonly table: Table,
    private readonly warnings: Warnings,
  ) {
    this.nodes = new NodeRegister(warnings);
    this.costs = table.headings
      .map(({ name, unit }, column) => ({
        name,
        unit,
        column,
        sense: table.roles[column] as Sense,
        values: new NumberList(),
      }))
      .filter(({ sense }) => sense === 'min' || sense === 'max');
  }

  readNodeTable(table: Table): void {
    try {
      eachDataRow(table, (cells, line) => this.readNode(new TableRow(table, cells, line)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new NodeTableError(`In the table of nodes: ${error.message}`, error.line);
    }
  }

  readArcTable({ onProgress }: ReadOptions): void {
    const { table } = this;
    let read = 0;
    eachDataRow(table, (cells, line) => {
      const row = new TableRow(table, cells, line);
      if (!row.isNode()) this.readArc(row);
      else if (this.isTotal(row)) {
        this.warnings.add('total', { message: 'A row of totals was left out.', line });
      } else {
        this.refuseValues(
          row,
          ['lower', 'capacity', ...this.costs.map(({ column }) => column)],
          'no To',
        );
        this.readNode(row);
      }
      for (const cell of cells) read += cell.length + 1;
      if (line % ROWS_PER_REPORT === 0) onProgress?.(Math.min(1, read / table.text.length));
    });
  }

  network(name: string): Network {
    const [tail, head] = [this.tail.view(), this.head.view()];
    const onArcs = new Uint8Array(this.nodes.count);
    for (let arc = 0; arc < tail.length; arc++) onArcs[tail[arc]] = onArcs[head[arc]] = 1;
    const { indices, supplies, ...nodes } = this.nodes.finish(onArcs);
    const supply = new Float64Array(nodes.nodeCount);
    const arcNumbers = this.longNumbers.splice(0);
    for (const [node, text] of supplies) supply[node] = this.value(text, 'supply', node);
    const longNumbers = this.longNumbers.concat(arcNumbers);
    const { headings, roles } = this.table;
    const flowUnit = headings.find(
      ({ unit }, column) => unit && /supply|demand|capacity/.test(roles[column]),
    )?.unit;
    return {
      kind: 'network',
      name,
      ...nodes,
      tail: new Int32Array(tail).map((seen) => indices[seen]),
      head: new Int32Array(head).map((seen) => indices[seen]),
      supply,
      lower: this.lower.toArray(),
      capacity: this.capacity.toArray(),
      objectives: this.objectives(),
      ...(flowUnit && { flowUnit }),
      ...(longNumbers.length > 0 && { longNumbers }),
    };
  }

  private objectives(): Objective[] {
    if (this.costs.length > 0) {
      return this.costs.map(({ name, unit, sense, values }) => ({
        name,
        unit,
        sense,
        cost: values.toArray(),
      }));
    }
    const message = 'No column holds costs, so every feasible flow is optimal.';
    this.warnings.add('no costs', { message, serious: true });
    return [{ name: 'Cost', unit: '', sense: 'min', cost: new Float64Array(this.tail.length) }];
  }

  private isTotal(row: TableRow): boolean {
    const label = row.key('from');
    return this.tail.length > 0 && TOTAL.test(label) && !this.nodes.has(label);
  }

  private readNode(row: TableRow): void {
    if (!(['supply', 'demand', 'name', 'x', 'y'] as const).every((role) => row.isEmpty(role))) {
      if (row.key('from') === '') row.fail(`${row.title('from')} is empty.`);
      return this.nodes.describe(row);
    }
    const message = 'A row with neither an arc nor a supply was left out.';
    this.warnings.add('idle row', { message, line: row.line });
  }

  private readArc(row: TableRow): void {
    const arc = this.tail.length;
    checkLimit('arcs', arc + 1, row.line);
    checkLimit('costs', (arc + 1) * this.costs.length, row.line);
    if (row.key('from') === '') row.fail(`${row.title('from')} is empty.`);
    this.refuseValues(row, ['supply', 'demand', 'x', 'y'], 'a To');
    this.tail.push(this.nodes.mention(row.key('from'), row.line));
    this.head.push(this.nodes.mention(row.key('to'), row.line));
    const lower = this.value(row.number('lower', '0'), 'lower', arc);
    const capacity = this.value(row.number('capacity', 'Infinity'), 'capacity', arc);
    if (capacity < lower && capacity !== -1) {
      row.fail(`The capacity ${capacity} is below the lower bound ${lower}.`);
    }
    if (/^[-–—]$/.test(row.raw('capacity').trim())) {
      const message = 'A dash was read as an unlimited capacity. If it stands for 0, write 0.';
      this.warnings.add('dash', { message, line: row.line });
    }
    this.lower.push(lower);
    this.capacity.push(capacity < lower ? Infinity : capacity);
    this.costs.forEach(({ column, values }, k) =>
      values.push(this.value(row.number(column), 'cost', arc, k)),
    );
  }

  /** A row is an arc or a node, and a number that belongs to the other kind must not be lost. */
  private refuseValues(row: TableRow, columns: readonly (Role | number)[], to: string): void {
    for (const column of columns) {
      if (row.isEmpty(column) || Number(row.number(column)) === 0) continue;
      const kind = row.isNode() ? 'a node' : 'an arc';
      row.fail(`A row with ${to} is ${kind}, which can have nothing under ${row.title(column)}.`);
    }
  }

  private value(
    text: string,
    field: LongNumber['field'],
    index: number,
    objective?: number,
  ): number {
    const value = Number(text) + 0;
    if (losesDigits(text, value)) {
      this.longNumbers.push({ field, index, ...(objective !== undefined && { objective }), text });
    }
    return value;
  }
}
