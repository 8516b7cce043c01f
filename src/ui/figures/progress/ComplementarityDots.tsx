import { useMemo, type ReactElement } from 'react';
import type { Frame, FrameVectors } from '../../../model/frame.ts';
import type { Problem } from '../../../model/problem.ts';
import { select, useFocus, type Selection } from '../../../state/focus.ts';
import { columnCount } from '../../../model/problem-facts.ts';
import { logDomain, Plot, type PlotArea } from '../charts/Plot.tsx';
import { CLASS_COLOURS } from './classes.ts';
import { meanProduct, pairReader, sampleOf, type ComplementaryPair } from './products.ts';

export const MOST_DOTS = 400;
/** More are drawn small, and jump: a transition for each would hold up the page. */
const FEW_DOTS = 60;
const MOST_FRAMES_MEASURED = 40;
const DECADES_A_STAGE = 4;

interface DotsProps {
  readonly name: string;
  readonly problem: Problem;
  /** The axes take in all of these. */
  readonly frames: readonly Frame[];
  readonly vectors: FrameVectors;
  readonly atAnswer: boolean;
  readonly interior: boolean;
}

/** Each distance from a bound against that bound's dual slack: filled for lower bounds, else hollow. */
export function ComplementarityDots(props: DotsProps): ReactElement {
  const { name, problem, frames, vectors, atAnswer, interior } = props;
  const selection = useFocus((focus) => focus.selection);
  const count = columnCount(problem);
  const pairsOf = useMemo(() => pairReader(problem, MOST_DOTS), [problem]);
  // The axes end at the same place for the whole run, so that the dots are seen to move.
  const [distances, slacks] = useMemo(() => {
    const some = sampleOf(frames.length - 1, MOST_FRAMES_MEASURED).map((k) => frames[k]);
    const all = [...some, ...frames.slice(-2)].flatMap(({ vectors: iterate }) =>
      iterate ? pairsOf(iterate) : [],
    );
    return [
      logDomain(
        all.map((pair) => pair.distance),
        12,
      ),
      logDomain(
        all.map((pair) => pair.slack),
        12,
      ),
    ];
  }, [frames, pairsOf]);

  const isArcs = problem.kind !== 'lp';
  const indexOf = (j: number): number => (isArcs ? j % problem.tail.length : j);
  const kind = isArcs ? 'arc' : 'column';
  const selected = selection?.kind === kind ? selection.index : -1;
  const pairs = pairsOf(vectors, selected >= 0 && selected < count ? selected : undefined);
  const selectionOf = ({ of, index }: ComplementaryPair): Selection | undefined =>
    of !== 'row' ? { kind, index: indexOf(index) } : isArcs ? undefined : { kind: 'row', index };
  return (
    <Plot
      name={name}
      x={{
        domain: closeIn(
          distances,
          pairs.map((pair) => pair.distance),
        ),
        label: isArcs ? 'distance x of the flow from a bound' : 'distance x from the bound',
        log: true,
      }}
      y={{
        domain: closeIn(
          slacks,
          pairs.map((pair) => pair.slack),
        ),
        label: 'dual slack z',
        log: true,
      }}
      marginTop={1.2}
    >
      {(area) => (
        <>
          {interior ? (
            <PathLine area={area} product={meanProduct(pairs)} />
          ) : (
            <Caption area={area}>{atAnswer ? 'optimum: x = 0 or z = 0 for all' : ''}</Caption>
          )}
          {pairs.map((pair) => {
            const own = selectionOf(pair);
            const isSelected = own && own.kind === selection?.kind && own.index === selection.index;
            const colour = pair.of === 'row' ? 'var(--tree)' : CLASS_COLOURS[pair.arcClass];
            return (
              <circle
                key={`${pair.of} ${pair.index}`}
                className="complementarity-dot"
                data-of={pair.of}
                data-selected={isSelected || undefined}
                data-glides={count <= FEW_DOTS || undefined}
                r={(count > FEW_DOTS && !isSelected ? 0.16 : 0.26) * area.rem}
                style={{ color: colour, transform: placeOf(pair, area) }}
                onClick={() => own && select(own)}
              />
            );
          })}
        </>
      )}
    </Plot>
  );
}

/** The axis grows downwards by whole stages, as the dots come to need it. */
function closeIn(
  [low, high]: readonly [number, number],
  values: readonly number[],
): [number, number] {
  if (values.some((value) => !(value > 0))) return [low, high];
  const decades = Math.log10(high / Math.min(high / 10, ...values));
  return [
    Math.max(low, high / 10 ** (DECADES_A_STAGE * Math.ceil(decades / DECADES_A_STAGE))),
    high,
  ];
}

/** A zero sits on its axis. */
function placeOf({ distance, slack }: ComplementaryPair, { x, y, left, bottom }: PlotArea): string {
  return `translate(${distance > 0 ? x(distance) : left}px, ${slack > 0 ? y(slack) : bottom}px)`;
}

function PathLine({
  area,
  product,
}: {
  readonly area: PlotArea;
  readonly product: number;
}): ReactElement | null {
  const { x, y } = area;
  const from = Math.max(x.domain()[0], product / y.domain()[1]);
  const to = Math.min(x.domain()[1], product / y.domain()[0]);
  if (!(from < to)) return null;
  return (
    <>
      <line
        stroke="var(--mu)"
        strokeWidth={1.5}
        x1={x(from)}
        y1={y(product / from)}
        x2={x(to)}
        y2={y(product / to)}
      />
      <Caption area={area}>central path: x·z equal for all</Caption>
    </>
  );
}

function Caption({
  area,
  children,
}: {
  readonly area: PlotArea;
  readonly children: string;
}): ReactElement {
  return (
    <text
      className="plot-label"
      style={{ color: 'var(--mu)' }}
      x={area.right}
      y={area.top - 0.45 * area.rem}
      textAnchor="end"
    >
      {children}
    </text>
  );
}
