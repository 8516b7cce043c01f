import { InputError } from '../../model/input-error.ts';
import { checkLimit } from '../../model/limits.ts';
import type { LongNumber, Network, Objective, PosedAs } from '../../model/network.ts';
import { DimacsFile } from './dimacs-file.ts';
import { defaultLabel, readObjectiveLabels } from './labels.ts';
import { excerpt, nameFromFile, type Reading, type ReadOptions } from '../reading.ts';
import { plural } from '../../text/plural.ts';
import { annotatedText } from '../text/annotation.ts';
import { NumberList } from '../text/number-list.ts';
import { losesDigits, plainSpelling, SAFE_DIGITS } from '../text/numbers.ts';
import { raised } from './raise.ts';

/** A network's numbers as they are read. Supplies go by the file's node numbers. */
interface Data {
  readonly supply: Float64Array;
  readonly lower: NumberList;
  readonly capacity: NumberList;
  readonly costs: NumberList[];
  readonly longNumbers: LongNumber[];
}

/** Reads a minimum-cost flow (`p min`), maximum flow (`p max`) or assignment (`p asn`) problem. */
export function readDimacs(text: string, options: ReadOptions = {}): Reading<Network> {
  const file = new DimacsFile(text, options);
  file.expectFields(4, `p ${file.type} NODES ARCS`);
  const data: Data = {
    supply: new Float64Array(file.nodeCount + 1),
    lower: new NumberList(),
    capacity: new NumberList(),
    costs: [],
    longNumbers: [],
  };
  let posedAs: PosedAs | undefined;
  if (file.type === 'min') readMinimumCost(file, data);
  else posedAs = file.type === 'max' ? readMaximumFlow(file, data) : readAssignment(file, data);

  const flowUnit = annotatedText(file.annotations, 'flow-unit');
  const longNumbers = data.longNumbers.map((long) =>
    long.field === 'supply' ? { ...long, index: long.index - file.base } : long,
  );
  const problem: Network = {
    kind: 'network',
    name: annotatedText(file.annotations, 'name') ?? nameFromFile(options),
    ...file.graph(),
    supply: file.byNode(data.supply),
    lower: data.lower.toArray(),
    capacity: data.capacity.toArray(),
    objectives: labelledObjectives(file, data.costs),
    ...(flowUnit && { flowUnit }),
    ...(posedAs && { posedAs }),
    ...(longNumbers.length > 0 && { longNumbers }),
  };
  return { problem: raised(problem, file), warnings: file.warnings.list() };
}

function readMinimumCost(file: DimacsFile, data: Data): void {
  const { lines } = file;
  file.readBody(
    (node) => {
      file.expectFields(3, 'n NODE SUPPLY');
      data.supply[node] = lines.finite(2, 'supply');
      keepDigits(file, data, 2, 'supply', node);
    },
    () => {
      if (lines.count < 6) file.expectFields(6, 'a TAIL HEAD LOWER CAPACITY COST');
      const lower = lines.finite(3, 'lower bound');
      keepDigits(file, data, 3, 'lower', data.lower.length);
      data.lower.push(lower);
      readCapacity(file, data, 4, lower);
      readCosts(file, data, 5);
    },
  );
}

function readMaximumFlow(file: DimacsFile, data: Data): PosedAs {
  const { lines } = file;
  const ends = new Map<string, number>();
  file.readBody(
    (node) => {
      file.expectFields(3, 'n NODE s|t');
      const role = lines.field(2).toLowerCase();
      if (role !== 's' && role !== 't') lines.fail(`Expected s or t, not ${excerpt(role)}.`);
      if (ends.has(role)) lines.fail(`This is a second ${role === 's' ? 'source' : 'sink'}.`);
      ends.set(role, node);
    },
    () => {
      file.expectFields(4, 'a TAIL HEAD CAPACITY');
      data.lower.push(0);
      readCapacity(file, data, 3, 0);
    },
  );
  const [source, sink] = [ends.get('s'), ends.get('t')];
  if (source === undefined || sink === undefined) {
    const message = 'A maximum flow needs a source, "n NODE s", and a sink, "n NODE t".';
    throw new InputError(message, lines.line);
  }
  addReturnArc(file, data, source, sink);
  return { kind: 'max-flow', source: source - file.base, sink: sink - file.base };
}

function addReturnArc(file: DimacsFile, data: Data, source: number, sink: number): void {
  const gain = new NumberList();
  for (let arc = 0; arc < file.tail.length; arc++) gain.push(0);
  gain.push(1);
  data.costs.push(gain);
  file.tail.push(sink);
  file.head.push(source);
  data.lower.push(0);
  data.capacity.push(Infinity);
}

/** The nodes with an `n` line are each to be given one of the others. */
function readAssignment(file: DimacsFile, data: Data): PosedAs {
  const arcLines = new NumberList();
  data.supply.fill(-1);
  file.readBody(
    (node) => {
      file.expectFields(2, 'n NODE');
      data.supply[node] = 1;
    },
    () => {
      if (file.lines.count < 4) file.expectFields(4, 'a TAIL HEAD COST');
      arcLines.push(file.lines.line);
      data.lower.push(0);
      data.capacity.push(1);
      readCosts(file, data, 3);
    },
  );
  const heads = file.head.view();
  const stray = file.tail
    .view()
    .findIndex((tail, arc) => data.supply[tail] <= data.supply[heads[arc]]);
  if (stray >= 0) {
    const message =
      'In an assignment, every arc leads from a node with an "n" line to one without.';
    throw new InputError(message, arcLines.view()[stray]);
  }
  return { kind: 'assignment' };
}

function readCapacity(file: DimacsFile, data: Data, at: number, lower: number): void {
  keepDigits(file, data, at, 'capacity', data.capacity.length);
  data.capacity.push(file.capacity(at, lower));
}

function readCosts(file: DimacsFile, data: Data, first: number): void {
  const { lines } = file;
  const { costs } = data;
  const count = lines.count - first;
  if (costs.length === 0) {
    checkLimit('objectives', count, lines.line);
    while (costs.length < count) costs.push(new NumberList());
  }
  checkLimit('costs', file.tail.length * count, lines.line);
  for (let k = 0; k < count; k++) {
    const cost = lines.finite(first + k, 'cost');
    if (k >= costs.length) continue;
    keepDigits(file, data, first + k, 'cost', costs[k].length, k);
    costs[k].push(cost);
  }
  if (count !== costs.length) {
    lines.fail(`This arc has ${plural(count, 'cost')}, but the first arc has ${costs.length}.`);
  }
}

function keepDigits(
  { lines }: DimacsFile,
  { longNumbers }: Data,
  at: number,
  field: LongNumber['field'],
  index: number,
  objective?: number,
): void {
  if (lines.width(at) <= SAFE_DIGITS) return;
  const text = plainSpelling(lines.field(at));
  if (!losesDigits(text, lines.number(at, field))) return;
  longNumbers.push({ field, index, ...(objective !== undefined && { objective }), text });
}

/** Without an arc to show how many costs there are, the comments tell. */
function labelledObjectives(file: DimacsFile, costs: readonly NumberList[]): Objective[] {
  const labels = readObjectiveLabels(file.annotations);
  const count = costs.length || Math.max(0, ...labels.keys()) + 1;
  for (const [k, { line }] of labels) {
    const message = `This comment was ignored: the arcs have ${plural(count, 'cost')}.`;
    if (k >= count) file.warnings.add('objective label', { message, line });
  }
  return Array.from({ length: count }, (_, k) => {
    const { name, unit, sense } = labels.get(k) ?? defaultLabel(file.type, k, count);
    const cost = costs.at(k)?.toArray() ?? new Float64Array(0);
    return { name, unit, sense: file.type === 'max' ? 'max' : sense, cost };
  });
}
