import type { ReactElement } from 'react';
import { useSession } from '../../../state/session.ts';
import { anyOf } from '../../../text/lists.ts';
import { canTurn } from './edits.ts';
import { useLayers } from '../../../state/layers.ts';
import type { PlaneScene } from './scene.ts';
import { sketchOf, takesStart } from '../../methods/displays.ts';
import { isShadow, type Trail } from './trail.ts';

/** One sentence on the picture: what is odd about it, what the step shows, or what can be moved. */
export function Caption({
  scene,
  trail,
}: {
  readonly scene: PlaneScene;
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
    (shown.includes('step') ? sketchOf(stop?.frame, previous?.frame).caption : null) ??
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

function regionCaption({ plane, polygon, escape }: PlaneScene): string | null {
  if (plane.contradictory) return 'The equations leave no feasible point.';
  if (polygon.empty) return 'The red constraints between them rule out every point.';
  if (escape) return 'The objective improves without end, so there is no central path.';
  if (polygon.inside) return null;
  const shape = polygon.bounded && polygon.vertices.length === 1 ? 'a single point' : 'flat';
  return `The region is ${shape}. With no interior it has no central path.`;
}

function invitation({ problem }: PlaneScene, arrowShows: boolean, startMoves: boolean): string {
  const movable = [
    problem.kind !== 'multicommodity' && 'a constraint',
    arrowShows && canTurn(problem) && 'the objective’s arrow',
    startMoves && 'the start',
  ].filter((thing) => thing !== false);
  const list = anyOf(movable);
  return list && `Drag ${list}.`;
}
