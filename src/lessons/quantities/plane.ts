import { toLinearProgram } from '../../model/to-linear-program.ts';
import { analyticCentre, centralPoint, typicalMu } from '../../geometry/barrier.ts';
import { dikinEllipse } from '../../geometry/dikin.ts';
import { objectiveAt, planeOf, project, type Plane } from '../../geometry/plane.ts';
import { isInside, polygonOf, type Polygon } from '../../geometry/polygon.ts';
import { simplexWalk } from '../../geometry/simplex-walk.ts';
import { vectorsOf, type Quantities, type Scope } from './scope.ts';

/** Of a problem with two degrees of freedom. */
export const ofPlane: Quantities = {
  walls: inPlane((plane) => plane.walls.length),
  corners: inPlane((_, polygon) => polygon.vertices.length),
  'walk-edges': inPlane((plane, polygon) =>
    Math.max(simplexWalk(plane, polygon).vertices.length - 1, 0),
  ),
  'middle-mu': inPlane(typicalMu),
  'centre-objective': inPlane((plane, polygon) => {
    const centre = analyticCentre(plane, polygon);
    return centre && objectiveAt(plane, centre);
  }),
  'path-objective': inPlane((plane, polygon, { mu = NaN }) => {
    const point = mu > 0 ? centralPoint(plane, polygon, mu) : null;
    return point && objectiveAt(plane, point);
  }),
  'path-mu': ({ mu }) => mu,
  'ellipse-area': inPlane((plane, _, scope) => {
    const x = vectorsOf(scope)?.x;
    const point = x && project(plane, x);
    const ellipse = point && isInside(plane.walls, point) && dikinEllipse(plane.walls, point);
    if (!ellipse) return null;
    const [[a, b], [c, d]] = ellipse.axes;
    return Math.PI * Math.abs(a * d - b * c);
  }),
};

function inPlane(
  read: (plane: Plane, polygon: Polygon, scope: Scope) => number | null,
): (scope: Scope) => number | undefined {
  return (scope) => {
    const plane = planeOf(toLinearProgram(scope.problem));
    return (plane && read(plane, polygonOf(plane), scope)) ?? undefined;
  };
}
