import type { ReactElement } from 'react';
import type { Frame } from '../../../model/frame.ts';
import { useSession } from '../../../state/session.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { canTurn } from './edits.ts';
import { useLayers } from '../../../state/layers.ts';
import type { Scene } from './scene.ts';
import { takesStart } from './StartHandle.tsx';
import { isShadow, type Trail } from './trail.ts';

/** One sentence on the picture: what is odd about it, what the step shows, or what can be moved. */
export function Caption({
  scene,
  trail,
}: {
  readonly scene: Scene;
  readonly trail: Trail;
}): ReactElement {
  const shown = useLayers((layers) => layers.shown);
  const startMoves = useSession(takesStart) && shown.includes('iterates');
  const startMoved = useSession((session) => session.start !== undefined);
  const [previous, stop] = [trail.current - 1, trail.current].map((k) => trail.stops[k]);
  const offPlane = shown.includes('iterates') && stop && isShadow(scene.plane, stop);
  const text =
    regionCaption(scene) ??
    (offPlane ? 'A hollow iterate still breaks the equations: this is its shadow.' : null) ??
    (shown.includes('step') ? stepCaption(stop?.frame, previous?.frame) : null) ??
    invitation(scene, shown.includes('objective'), startMoves);
  return (
    <p className="geometry-caption muted">
      {text}{' '}
      {startMoved && startMoves && (
        <button
          type="button"
          className="geometry-link"
          onClick={() => useSession.setState({ start: undefined })}
        >
          Reset the start
        </button>
      )}
    </p>
  );
}

function regionCaption({ plane, polygon, escape }: Scene): string | null {
  if (plane.contradictory) return 'The equations leave no feasible point.';
  if (polygon.empty) return 'The red constraints between them rule out every point.';
  if (escape) return 'The objective improves without end, so there is no central path.';
  if (polygon.inside) return null;
  const shape = polygon.bounded && polygon.vertices.length === 1 ? 'a single point' : 'flat';
  return `The region is ${shape}. With no interior it has no central path.`;
}

/** What the drawing of the step to this frame shows. */
function stepCaption(frame: Frame | undefined, previous: Frame | undefined): string | null {
  const detail = frame?.detail;
  switch (detail?.kind) {
    case 'affine': {
      if (detail.form === 'dual') return 'The method walks in the dual: these are its estimates.';
      if (previous?.phase === 'phase-1')
        return 'Phase I: an artificial variable widens the region.';
      const share = `${formatNumber(100 * detail.safetyFactor)}% of the way to a wall`;
      return `${detail.order === 1 ? 'Straight through' : 'Curving away from'} the ellipse’s best point, ${share}.`;
    }
    case 'mehrotra':
      return 'The tangent aims at μ\u00a0=\u00a00. The arc corrects it, and the step heads for its tip.';
    case 'network':
      return detail.curve ? 'The Newton direction aims at the ring on the central path.' : null;
    default:
      return null;
  }
}

function invitation({ problem }: Scene, arrowShows: boolean, startMoves: boolean): string {
  const movable = [
    problem.kind !== 'multicommodity' && 'a constraint',
    arrowShows && canTurn(problem) && 'the objective’s arrow',
    startMoves && 'the start',
  ].filter((thing) => thing !== false);
  const list = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(movable);
  return list && `Drag ${list}.`;
}
