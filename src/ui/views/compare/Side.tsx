import { useMemo, type ReactElement } from 'react';
import { explainVerdict, verdictTitle } from '../../../text/verdict.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import { planeOf } from '../../../geometry/plane.ts';
import { positionOf } from '../../../state/compare/shared-timeline.ts';
import { blendAt } from '../../../state/moment.ts';
import { usePlayback } from '../../../state/playback.ts';
import type { RunState } from '../../../state/run.ts';
import { useSession } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { formatNumber } from '../../../text/numbers.ts';
import { plural } from '../../../text/plural.ts';
import { Select } from '../../kit/Select.tsx';
import { OpenNetwork } from '../../figures/network/OpenNetwork.tsx';
import type { Shown } from '../../figures/network/scene/shown.ts';
import { ComplementarityDots } from '../../figures/progress/ComplementarityDots.tsx';
import { Badge } from './Badge.tsx';
import type { Lane } from './lanes.ts';
import { PathInPlane } from './PathInPlane.tsx';

interface SideProps {
  readonly lanes: readonly Lane[];
  readonly lane: Lane;
  readonly side: number;
  readonly runs: readonly RunState[];
  readonly stops: readonly number[];
  readonly onChoose: (lane: number) => void;
}

interface PictureProps {
  readonly name: string;
  readonly run: RunState;
  /** On the run's own timeline. */
  readonly position: number;
  readonly runs: readonly RunState[];
  readonly colour: string;
}

const SIDE_NAMES = ['left', 'right'];
const NOT_YET: RunState = { status: 'running', frames: [] };

/** One of the two drawings, at the shared timeline's place. */
export function Side({ lanes, lane, side, runs, stops, onChoose }: SideProps): ReactElement {
  const problem = useSession((session) => session.problem);
  const objective = useSession((session) => session.objective);
  const run = lane.watched ?? NOT_YET;
  const position = usePlayback((playback) => positionOf(run, stops, playback.position));
  const name = `${lane.label}, on the ${SIDE_NAMES[side]}`;
  return (
    <Card className="compare-side">
      <div className="card-head row">
        <div className="row">
          <Badge lane={lane} />
          <Select
            label={`Run drawn on the ${SIDE_NAMES[side]}`}
            options={lanes.map(({ label }, value) => ({ value, label }))}
            value={lane.number - 1}
            onChange={onChoose}
          />
        </div>
        <span className="muted">{caption(run, Math.ceil(position))}</span>
      </div>
      {problem.kind === 'lp' ? (
        <ProgramPicture program={problem} colour={lane.colour} {...{ name, run, position, runs }} />
      ) : (
        <OpenNetwork problem={problem} shown={shownAt(run, position, objective)} title={name} />
      )}
    </Card>
  );
}

function ProgramPicture({
  program,
  ...props
}: PictureProps & { readonly program: LinearProgram }): ReactElement {
  const { name, run, position, runs } = props;
  const [first, last] = [runs[0], runs.at(-1)].map((each) => each?.frames);
  const frames = useMemo(() => [...(first ?? []), ...(last ?? [])], [first, last]);
  const plane = useMemo(() => planeOf(program), [program]);
  const { solution } = run;
  if (solution && solution.status !== 'optimal' && position >= run.frames.length)
    return <p className="placeholder">{explainVerdict(program, solution)}</p>;
  if (plane) return <PathInPlane {...{ program, plane }} {...props} />;
  const vectors = blendAt(run, position)?.to;
  if (!vectors) return <p className="placeholder">No iterates to draw.</p>;
  const atAnswer = run.answer !== undefined && position > run.frames.length - 1;
  return (
    <ComplementarityDots
      problem={program}
      frames={frames}
      interior={!atAnswer}
      {...{ name, vectors, atAnswer }}
    />
  );
}

function shownAt(run: RunState, position: number, objective: number): Shown {
  const certificate = position >= run.frames.length ? run.solution?.certificate : undefined;
  const blend = certificate ? undefined : blendAt(run, position);
  return blend
    ? { kind: 'iterate', blend, objective }
    : { kind: 'structure', objective, certificate };
}

function caption({ frames, solution, status }: RunState, stop: number): string {
  const frame = frames.at(stop);
  const stepName =
    frames.at(0)?.linearSolver === 'none' && frames[0].mu === 0 && !solution?.finish
      ? 'pivot'
      : 'iteration';
  if (frame) {
    if (frame.gap === 0 && frame.mu === 0)
      return `${stepName} ${formatNumber(frame.iteration)} · objective ${formatNumber(frame.primalObjective)}`;
    const standing =
      frame.phase === 'certificate' ? 'seeking a proof' : `gap ${formatNumber(frame.gap, 2)}`;
    return `${stepName} ${formatNumber(frame.iteration)} · ${standing}`;
  }
  if (solution?.iterations === 0) return `${verdictTitle(solution)} without a step`;
  if (solution) return `${verdictTitle(solution)} after ${plural(solution.iterations, stepName)}`;
  return status === 'running' ? 'waiting for its run' : status;
}
