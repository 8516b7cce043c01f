import { useMemo, type ReactElement } from 'react';
import { toLinearProgram } from '../../../model/to-linear-program.ts';
import { planeOf } from '../../../geometry/plane.ts';
import { spaceOf } from '../../../geometry/polytope.ts';
import { COMPROMISE_METHOD } from '../../../solvers/methods.ts';
import { useSession } from '../../../state/session.ts';
import { PolytopeView } from '../polytope/PolytopeView.tsx';
import './geometry.css';
import './marks.css';
import { PlaneView } from './PlaneView.tsx';
import { Projection } from './Projection.tsx';
import { useShowsProducts } from './FigureSwitch.tsx';
import { ProductsView } from './ProductsView.tsx';

export default function GeometryPanel(): ReactElement {
  const id = useSession((session) => session.id);
  const problem = useSession((session) => session.problem);
  const objective = useSession((session) => session.objective);
  const program = useMemo(() => toLinearProgram(problem, objective), [problem, objective]);
  // The region comes with one objective's levels and central path, which a compromise does not follow.
  const isCompromise = useSession((session) => session.method === COMPROMISE_METHOD);
  const [plane, space] = useMemo(() => {
    if (isCompromise) return [];
    const flat = planeOf(program);
    return [flat, flat ? null : spaceOf(program)] as const;
  }, [isCompromise, program]);
  const count = program.cost.length;
  const showsProducts = useShowsProducts();
  if (count < 2) return <p className="placeholder">A picture needs at least two variables.</p>;
  return (
    <div className="geometry">
      <div className="geometry-layout">
        {showsProducts ? (
          <ProductsView key={id} problem={problem} program={program} />
        ) : plane ? (
          <PlaneView key={`${id} ${plane.axes.join()}`} problem={problem} plane={plane} />
        ) : space ? (
          <PolytopeView key={`${id} ${space.axes.join()}`} problem={problem} space={space} />
        ) : (
          <Projection key={`${id} ${count}`} problem={problem} program={program} />
        )}
      </div>
    </div>
  );
}
