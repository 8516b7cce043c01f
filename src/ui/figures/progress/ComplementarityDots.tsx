import { useMemo, type ReactElement } from 'react';
import type { Frame, FrameVectors } from '../../../model/frame.ts';
import type { Problem } from '../../../model/problem.ts';
import { select, useFocus } from '../../../state/focus.ts';
import { columnCount } from '../../../model/problem-facts.ts';
import { logDomain, Plot, type PlotArea } from '../charts/Plot.tsx';
import { CLASS_COLOURS } from './classes.ts';
import { lowerBounds, meanProduct, pairOf, sampleOf, type Pair } from './products.ts';

export const MOST_DOTS = 400;
/** More are drawn small, and jump: a transition for each would hold up the page. */
const FEW_DOTS = 60;

interface DotsProps {
  readonly name: string;
  readonly problem: Problem;
  /** The axes take in all of these. */
  readonly frames: readonly Frame[];
  readonly vectors: FrameVectors;
  readonly atAnswer: boolean;
  readonly interior: boolean;
}

/** Each variable's distance from its bound against its dual slack. */
export function ComplementarityDots(props: DotsProps): ReactElement {
  const { name, problem, frames, vectors, atAnswer, interior } = props;
  const selection = useFocus((focus) => focus.selection);
  const lower = lowerBounds(problem);
  const count = columnCount(problem);
  const sample = useMemo(() => sampleOf(count, MOST_DOTS), [count]);
  // The same axes for the whole run, so that the dots are seen to move.
  const [distances, slacks] = useMemo(() => {
    const all = frames.flatMap(({ vectors: iterate }) =>
      iterate ? sample.map((j) => pairOf(iterate, j, lower?.[j])) : [],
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
  }, [frames, sample, lower]);

  const isArcs = problem.kind !== 'lp';
  const indexOf = (j: number): number => (isArcs ? j % problem.tail.length : j);
  const kind = isArcs ? 'arc' : 'column';
  const selected = selection?.kind === kind ? selection.index : -1;
  const columns =
    selected >= 0 && selected < count
      ? [...sample.filter((j) => j !== selected), selected]
      : sample;
  const pairs = columns.map((j) => pairOf(vectors, j, lower?.[j]));
  return (
    <Plot
      name={name}
      x={{
        domain: distances,
        label: isArcs ? 'flow x above its lower bound' : 'distance x from the bound',
        log: true,
      }}
      y={{ domain: slacks, label: 'dual slack z', log: true }}
      marginTop={1.2}
    >
      {(area) => (
        <>
          {interior ? (
            <PathLine area={area} product={meanProduct(pairs)} />
          ) : (
            <Caption area={area}>{atAnswer ? 'optimum: x = 0 or z = 0 for all' : ''}</Caption>
          )}
          {columns.map((j, k) => (
            <circle
              key={j}
              className="complementarity-dot"
              data-selected={indexOf(j) === selected || undefined}
              data-glides={count <= FEW_DOTS || undefined}
              r={(count > FEW_DOTS && j !== selected ? 0.16 : 0.26) * area.rem}
              style={{
                fill: CLASS_COLOURS[vectors.classes[j]],
                transform: placeOf(pairs[k], area),
              }}
              onClick={() => select({ kind, index: indexOf(j) })}
            />
          ))}
        </>
      )}
    </Plot>
  );
}

/** A zero sits on its axis. */
function placeOf({ distance, slack }: Pair, { x, y, left, bottom }: PlotArea): string {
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
