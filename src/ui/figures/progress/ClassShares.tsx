import type { ReactElement } from 'react';
import { ArcClass, countClasses } from '../../../model/frame.ts';
import { useMoment } from '../../../state/moment.ts';
import { columnCount } from '../../../model/problem-facts.ts';
import { useRun } from '../../../state/run.ts';
import { useSession } from '../../../state/session.ts';
import { polylinePoints, spreadApart } from '../charts/marks.ts';
import { Plot } from '../charts/Plot.tsx';
import { CLASS_COLOURS, classNames } from './classes.ts';

const STACK = [ArcClass.atUpper, ArcClass.active, ArcClass.atLower];
const TEXT_COLOURS = ['var(--accent)', 'var(--muted)', 'var(--full-text)'];

/** The share of each class, iteration by iteration. */
export function ClassShares(): ReactElement {
  const problem = useSession((session) => session.problem);
  const all = useRun((run) => run.frames);
  // A very large run counts its classes only now and then.
  const frames = all.filter(({ classCounts }, k) => classCounts || k === 0);
  const { frame: current, atAnswer, vectors } = useMoment();
  const counts = (!atAnswer && current?.classCounts) || (vectors && countClasses(vectors.classes));
  const percent = (count = 0): number => (100 * count) / columnCount(problem);
  /** The height of the lowest so many bands, at each frame. */
  const level = (bands: number): number[] =>
    frames.map(({ classCounts }) =>
      STACK.slice(0, bands).reduce<number>((sum, k) => sum + percent(classCounts?.[k]), 0),
    );
  return (
    <Plot
      name="Share of each class"
      x={{
        domain: [0, Math.max(all.at(-1)?.iteration ?? 0, 1)],
        label: 'iteration',
        whole: true,
      }}
      y={{ domain: [0, 100], label: `% of ${problem.kind === 'network' ? 'arcs' : 'variables'}` }}
      marginRight={5}
    >
      {({ x, y, right, top, bottom, rem }) => {
        const edges = [0, 1, 2, 3].map((bands) =>
          level(bands).map((share, k) => [x(frames[k].iteration), y(share)] as const),
        );
        const middles = STACK.map(
          (_, k) => (edges[k][frames.length - 1][1] + edges[k + 1][frames.length - 1][1]) / 2,
        );
        const heights = spreadApart(middles, 0.85 * rem, bottom);
        const cursor = x(current?.iteration ?? 0);
        return (
          <>
            {STACK.map((arcClass, k) => (
              <g key={arcClass} style={{ color: TEXT_COLOURS[arcClass] }}>
                <polygon
                  fill={CLASS_COLOURS[arcClass]}
                  opacity={arcClass === ArcClass.atLower ? 0.3 : 0.8}
                  points={polylinePoints([...edges[k], ...edges[k + 1].toReversed()])}
                />
                <text className="plot-label" x={right + 0.35 * rem} y={heights[k]} dy="0.35em">
                  {classNames(problem)[arcClass]} {Math.round(percent(counts?.[arcClass]))}%
                </text>
              </g>
            ))}
            <line className="plot-cursor" x1={cursor} x2={cursor} y1={top} y2={bottom} />
          </>
        );
      }}
    </Plot>
  );
}
