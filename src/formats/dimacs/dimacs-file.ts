import { InputError } from '../../model/input-error.ts';
import { checkLimit } from '../../model/limits.ts';
import type { Graph } from '../../model/network.ts';
import { excerpt, type ReadOptions, Warnings } from '../reading.ts';
import { plural } from '../../text/plural.ts';
import { type Annotation, parseAnnotation } from '../text/annotation.ts';
import { LineScanner } from '../text/line-scanner.ts';
import { NumberList } from '../text/number-list.ts';
import { readNodeLabels } from './labels.ts';

const COMMENT_MARKS = 'cC#%/';

/**
 * What the DIMACS formats share: comments, the problem line's counts, and node numbers.
 * Until `graph` is called, a node is known by the file's number for it, from 0 to `nodeCount`.
 */
export class DimacsFile {
  readonly lines: LineScanner;
  readonly warnings = new Warnings();
  readonly annotations: (Annotation & { readonly nextArc: number })[] = [];
  /** The problem line's second word, in lower case. */
  readonly type: string;
  readonly nodeCount: number;
  readonly announcedArcs: number;
  readonly tail = new NumberList();
  readonly head = new NumberList();
  private readonly problemLine: number;
  private readonly described: Uint8Array;
  private firstLineWithZero = 0;
  private firstLineWithLast = 0;

  /** Reads up to the problem line, and leaves `lines` on it. */
  constructor(text: string, options: ReadOptions) {
    const lines = (this.lines = new LineScanner(text, options.onProgress));
    const found = this.nextLine();
    if (!found || lines.field(0).toLowerCase() !== 'p') {
      throw new InputError(
        'The problem line, such as "p min NODES ARCS", is missing. It comes before nodes and arcs.',
        Math.max(lines.line, 1),
      );
    }
    this.problemLine = lines.line;
    this.type = lines.field(1).toLowerCase();
    if (!['min', 'max', 'asn'].includes(this.type)) {
      lines.fail(`The DIMACS problem type ${excerpt(this.type)} is not one of min, max and asn.`);
    }
    this.nodeCount = lines.whole(2, 'number of nodes');
    this.announcedArcs = lines.whole(3, 'number of arcs');
    checkLimit('nodes', this.nodeCount, lines.line);
    checkLimit('arcs', this.announcedArcs, lines.line);
    this.described = new Uint8Array(this.nodeCount + 1);
  }

  /** Reads the rest. The two functions take whatever follows the node numbers on their line. */
  readBody(onNode: (node: number) => void, onArc: () => void): void {
    const { lines } = this;
    while (this.nextLine()) {
      const letter = lines.width(0) === 1 ? lines.initial(0) : '';
      if (letter === 'a' || letter === 'A') {
        checkLimit('arcs', this.tail.length + 1, lines.line);
        this.tail.push(this.node(1, 'tail node'));
        this.head.push(this.node(2, 'head node'));
        onArc();
      } else if (letter === 'n' || letter === 'N') onNode(this.describedNode());
      else if (letter === 'p' || letter === 'P') lines.fail('This is a second problem line.');
      else lines.fail(`A line starts with c, p, n or a, not ${excerpt(lines.field(0))}.`);
    }
    this.checkArcCount();
  }

  /** Refuses a line without exactly this many fields, saying what it should hold. */
  expectFields(count: number, shape: string): void {
    const { lines } = this;
    if (lines.count === count) return;
    lines.fail(`Expected "${shape}", but this line has ${plural(lines.count - 1, 'value')}.`);
  }

  /** A capacity of −1 means "unlimited", unless the lower bound allows it to mean itself. */
  capacity(index: number, lower: number): number {
    const capacity = this.lines.number(index, 'capacity');
    if (capacity >= lower) return capacity;
    if (capacity === -1) return Infinity;
    return this.lines.fail(`The capacity ${capacity} is below the lower bound ${lower}.`);
  }

  /** The file's number for the first node. */
  get base(): 0 | 1 {
    return this.firstLineWithZero > 0 ? 0 : 1;
  }

  /** Values by the file's node numbers, as values by node. */
  byNode(values: Float64Array): Float64Array {
    return values.slice(this.base, this.base + this.nodeCount);
  }

  graph(): Graph {
    const { base, nodeCount, annotations } = this;
    const renumbered = (nodes: NumberList): Int32Array =>
      new Int32Array(nodes.view()).map((node) => node - base);
    const shownFromZero = annotations.some(
      ({ keyword, values }) => keyword === 'first-node' && values[0] === '0',
    );
    return {
      nodeCount,
      tail: renumbered(this.tail),
      head: renumbered(this.head),
      firstNodeNumber: shownFromZero ? 0 : base,
      ...readNodeLabels(annotations, nodeCount, base, this.warnings),
    };
  }

  /** Moves to the next line with data, without its trailing comment. */
  private nextLine(): boolean {
    const { lines } = this;
    while (lines.next()) {
      if (!COMMENT_MARKS.includes(lines.initial(0))) {
        for (let index = 2; index < lines.count; index++) {
          if (this.opensComment(index)) lines.count = index;
        }
        return true;
      }
      const annotation = parseAnnotation(lines.text().trimStart().slice(1), lines.line);
      if (annotation) this.annotations.push({ ...annotation, nextArc: this.tail.length });
    }
    return false;
  }

  private opensComment(index: number): boolean {
    const mark = this.lines.initial(index);
    if (mark === 'c' || mark === 'C') return this.lines.width(index) === 1;
    if (mark === '/') return /^\/[/*]/.test(this.lines.field(index));
    return mark === '#' || mark === '%';
  }

  private describedNode(): number {
    const { line } = this.lines;
    const node = this.node(1, 'node');
    if (this.described[node]) {
      const cause = this.type === 'max' ? ': it cannot be both source and sink' : '';
      this.lines.fail(`Node ${node} has a second "n" line${cause}.`);
    }
    this.described[node] = 1;
    if (this.tail.length > 0) {
      const message =
        'A node line comes after the arcs. It was read, but other programs may skip it.';
      this.warnings.add('late node', { message, line });
    }
    return node;
  }

  private node(index: number, what: string): number {
    const { lines, nodeCount } = this;
    const node = lines.whole(index, what);
    if (node > 0 && node < nodeCount) return node;
    const announced = `the problem line announces ${plural(nodeCount, 'node')}`;
    if (node > nodeCount || nodeCount === 0) lines.fail(`There is no node ${node}: ${announced}.`);
    if (node > 0) this.firstLineWithLast ||= lines.line;
    else if (!this.firstLineWithZero) {
      this.firstLineWithZero = lines.line;
      const message = 'Nodes are numbered from 0, where DIMACS numbers them from 1.';
      this.warnings.add('from zero', { message, line: lines.line });
    }
    if (this.firstLineWithZero && this.firstLineWithLast) {
      lines.fail(`The file uses both node 0 and node ${nodeCount}, but ${announced}.`);
    }
    return node;
  }

  private checkArcCount(): void {
    const found = this.tail.length;
    if (found === this.announcedArcs) return;
    const serious = found < this.announcedArcs;
    const counts = `The problem line announces ${plural(this.announcedArcs, 'arc')}, but the file has ${found.toLocaleString('en')}.`;
    const message = `${counts} ${serious ? 'It may be cut short.' : 'All of them were read.'}`;
    this.warnings.add('arc count', { message, line: this.problemLine, serious });
  }
}
