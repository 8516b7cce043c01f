import type { ReactElement } from 'react';
import type { LinearSolverName } from '../../../model/frame.ts';
import type { ResidualHistory } from '../../../model/step-detail.ts';
import { polylinePoints, spreadApart } from '../charts/marks.ts';
import { logDomain, Plot } from '../charts/Plot.tsx';

const LOOKS: Partial<Record<LinearSolverName, { label: string; colour: string }>> = {
  diagonal: { label: 'diagonal', colour: 'var(--muted)' },
  tree: { label: 'tree', colour: 'var(--tree-text)' },
  'tree-diagonal': { label: 'tree + diag.', colour: 'var(--tree-text)' },
  'approximate-cholesky': { label: 'Cholesky', colour: 'var(--accent)' },
  bordered: { label: 'tree', colour: 'var(--tree-text)' },
};

/** One linear system under each preconditioner. The run that gave the direction is drawn solid. */
export function ResidualChart({
  histories,
}: {
  readonly histories: readonly ResidualHistory[];
}): ReactElement {
  const steps = histories.map(({ residuals }) => residuals.length - 1);
  const labels = histories.map(
    ({ preconditioner }, k) => `${LOOKS[preconditioner]?.label} ${steps[k]}`,
  );
  return (
    <Plot
      name="CG residuals"
      x={{ domain: [0, Math.max(1, ...steps)], label: 'CG steps', whole: true }}
      y={{
        domain: logDomain(
          histories.flatMap(({ residuals }) => residuals),
          8,
        ),
        label: 'residual',
        log: true,
      }}
      marginRight={0.8 + 0.4 * Math.max(...labels.map((label) => label.length))}
    >
      {({ x, y, right, bottom, rem }) => {
        const height = (residual: number): number => (residual > 0 ? y(residual) : bottom);
        const ends = histories.map(({ residuals }, k) => height(residuals[steps[k]]));
        const places = spreadApart(ends, 0.9 * rem, bottom - 0.2 * rem);
        return histories.map(({ preconditioner, residuals, used }, k) => (
          <g key={preconditioner} color={LOOKS[preconditioner]?.colour}>
            <polyline
              className="plot-line"
              strokeDasharray={used ? undefined : '1 4'}
              points={polylinePoints(
                residuals.map((residual, step) => [x(step), height(residual)]),
              )}
            />
            <circle cx={x(steps[k])} cy={ends[k]} r={0.18 * rem} fill="currentColor" />
            <text
              className="plot-label"
              x={right + 0.5 * rem}
              y={places[k]}
              dy="0.35em"
              fontWeight={used ? 650 : 400}
            >
              {labels[k]}
            </text>
          </g>
        ));
      }}
    </Plot>
  );
}
