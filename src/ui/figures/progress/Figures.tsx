import type { ReactElement, ReactNode } from 'react';
import type { Frame } from '../../../model/frame.ts';
import { useMoment } from '../../../state/moment.ts';
import { useRun } from '../../../state/run.ts';
import { formatBriefly, formatNumber } from '../../../text/numbers.ts';
import { Card } from '../../kit/Card.tsx';
import { Term } from '../../kit/Term.tsx';
import { LINEAR_SOLVER_NAMES, PHASE_NAMES } from '../timeline/events.ts';
import { useGoal } from './goal.ts';
import { FEASIBILITY, MEANINGS } from './meanings.ts';
import type { Feasibility, TimedFrame } from '../../../model/run-result.ts';
import { allowedIterations } from './theory.ts';

/** The figures of the iteration on show. */
export function Figures(): ReactElement | null {
  const { frame, atAnswer } = useMoment();
  const total = useRun((run) => (run.status === 'done' ? run.frames.at(-1)?.iteration : undefined));
  const solution = useRun((run) => run.solution);
  const allowed = useRun((run) => allowedIterations(run.frames));
  const lastMu = useRun((run) => run.frames.findLast(({ mu }) => mu > 0)?.mu ?? 0);
  const goal = useGoal();
  if (!frame || (atAnswer && solution?.certificate)) return null;
  if (atAnswer && solution?.objective != null) {
    const { objective, accuracy, iterations, linearIterations } = solution;
    return (
      <Card title="The answer" hint="and the work it took" className="figures">
        <dl>
          <Figure name={goal.name} meaning={MEANINGS.objective}>
            {formatBriefly(objective, 6)}
          </Figure>
          <Figure name="Dual bound" meaning={MEANINGS.dualBound}>
            {formatBriefly(objective, 6)}
          </Figure>
          {accuracy ? (
            <Figure name="Relative gap" meaning={MEANINGS.relativeGap} colour="gap">
              {formatNumber(accuracy.gap, 2)}
            </Figure>
          ) : (
            <Figure name="Duality gap" meaning={MEANINGS.gap} colour="gap">
              0
            </Figure>
          )}
          {solution.finish ? (
            <Figure name="Simplex pivots" meaning={MEANINGS.pivots}>
              {formatNumber(solution.finish.pivots)}
            </Figure>
          ) : (
            <Figure name="Last μ" meaning={MEANINGS.mu} colour="mu">
              {formatBriefly(lastMu, 2)}
            </Figure>
          )}
          <Figure name="Iterations" meaning={allowed ? MEANINGS.theory : MEANINGS.iterations}>
            {formatNumber(iterations)} {allowed && <small>{allowed}</small>}
          </Figure>
          {accuracy && linearIterations === 0 ? (
            <Figure name="Relative residual" meaning={MEANINGS.relativeResidual} colour="residual">
              {formatNumber(Math.max(accuracy.primalResidual, accuracy.dualResidual), 2)}
            </Figure>
          ) : (
            <Figure name="CG steps in all" meaning={MEANINGS.linear}>
              {formatNumber(linearIterations)}
            </Figure>
          )}
        </dl>
      </Card>
    );
  }
  const { feasible } = frame;
  const auxiliary = frame.phase === 'certificate';
  return (
    <Card
      title={`Iteration ${formatNumber(frame.iteration)}`}
      hint={[total !== undefined && `of ${formatNumber(total)}`, PHASE_NAMES[frame.phase]]
        .filter(Boolean)
        .join(' · ')}
      actions={feasible && !auxiliary && <Feasible {...feasible} />}
      className="figures"
    >
      <dl>
        <Figure
          name={auxiliary ? 'Auxiliary goal' : goal.name}
          meaning={auxiliary ? MEANINGS.auxiliary : MEANINGS.objective}
        >
          {formatBriefly(frame.primalObjective, 5)}
        </Figure>
        <Figure
          name={feasible?.dual ? 'Dual bound' : 'Dual objective'}
          meaning={feasible?.dual ? MEANINGS.dualBound : MEANINGS.dual}
        >
          {formatBriefly(frame.dualObjective, 5)}
        </Figure>
        <Figure
          name={feasible?.primal && feasible.dual ? 'Duality gap' : 'Gap xᵀz'}
          meaning={MEANINGS.gap}
          colour="gap"
        >
          {formatBriefly(frame.gap, 3)}
        </Figure>
        <Figure name="μ" meaning={MEANINGS.mu} colour="mu">
          {formatBriefly(frame.mu, 3)}
        </Figure>
        <Figure name="Step, primal · dual" meaning={MEANINGS.step}>
          {steps(frame)}
        </Figure>
        <LinearWork frame={frame} />
      </dl>
    </Card>
  );
}

const SIDES = ['primal', 'dual'] as const;

function Feasible(feasible: Feasibility): ReactElement {
  return (
    <span className="figures-feasible">
      {SIDES.map((side) => (
        <span key={side} data-feasible={feasible[side] || undefined}>
          <Term meaning={FEASIBILITY[side][Number(feasible[side])]}>
            {side} <span aria-hidden="true">{feasible[side] ? '✓' : '✗'}</span>
            <span className="visually-hidden">{feasible[side] ? 'feasible' : 'infeasible'}</span>
          </Term>
        </span>
      ))}
    </span>
  );
}

function steps({ primalStep, dualStep, phase }: Frame): string {
  if (phase === 'simplex' || (primalStep === 0 && dualStep === 0)) return '–';
  return [primalStep, dualStep]
    .map((length) => (length < 10 ? length.toFixed(2) : formatNumber(length, 2)))
    .join(' · ');
}

function LinearWork({ frame }: { readonly frame: TimedFrame }): ReactElement {
  const solver = LINEAR_SOLVER_NAMES[frame.linearSolver];
  if (frame.linearSolver === 'cholesky' || frame.linearSolver === 'none') {
    return (
      <Figure name="Residuals" meaning={MEANINGS.residuals} colour="residual">
        {SIDES.map((side) =>
          frame.feasible?.[side] ? '0' : formatBriefly(frame[`${side}Residual`], 2),
        ).join(' · ')}
      </Figure>
    );
  }
  return (
    <Figure name="CG steps" meaning={MEANINGS.linear}>
      {frame.linearIterations} <small title={solver}>{solver}</small>
    </Figure>
  );
}

interface FigureProps {
  readonly name: string;
  readonly meaning: string;
  readonly colour?: 'gap' | 'mu' | 'residual';
  readonly children: ReactNode;
}

function Figure({ name, meaning, colour, children }: FigureProps): ReactElement {
  const long = typeof children === 'string' && children.length > 9;
  return (
    <div>
      <dt>
        <Term meaning={meaning}>{name}</Term>
      </dt>
      <dd data-long={long || undefined} style={colour && { color: `var(--${colour})` }}>
        {children}
      </dd>
    </div>
  );
}
