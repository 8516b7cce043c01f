import type { ReactElement } from 'react';
import type { Problem } from '../../../model/problem.ts';
import { useFocus } from '../../../state/focus.ts';
import { selectionOf, wallKey } from '../geometry/names.ts';
import { outline, type PlaneSheet } from '../geometry/sheet.ts';
import type { SeenEdge, SeenFace } from './faces.ts';

/** By how squarely the face is seen. */
const OPACITIES = {
  near: (facing: number): number => 0.2 - 0.17 * facing,
  far: (facing: number): number => 0.14 - 0.12 * facing,
  selected: (): number => 0.35,
  conflict: (): number => 0.12,
};

interface ShellProps {
  readonly problem: Problem;
  readonly sheet: PlaneSheet;
  readonly faces: readonly SeenFace[];
  readonly edges: readonly SeenEdge[];
  readonly conflict: readonly SeenFace['wall'][];
}

/** The region as a glass body: the more squarely a face is seen, the less it tints what is inside. */
export function Shell({ problem, sheet, faces, edges, conflict }: ShellProps): ReactElement {
  const selection = useFocus((focus) => focus.selection);
  const isSelected = ({ wall }: SeenFace): boolean => {
    const own = wall && selectionOf(problem, wall);
    return own !== undefined && own.kind === selection?.kind && own.index === selection.index;
  };
  return (
    <g data-layer="region">
      {faces.map((face, k) => {
        const { wall, facing } = face;
        const kind = conflict.includes(wall)
          ? 'conflict'
          : isSelected(face)
            ? 'selected'
            : facing > 0
              ? 'near'
              : 'far';
        return (
          wall && (
            <polygon
              key={k}
              data-face={wallKey(wall)}
              className={kind === 'conflict' ? 'polytope-conflict' : 'polytope-face'}
              fillOpacity={OPACITIES[kind](Math.abs(facing)).toFixed(3)}
              points={outline(sheet, face.outline)}
            />
          )
        );
      })}
      {edges.map(({ ends, kind }, k) => (
        <polyline
          key={k}
          className={kind === 'near' ? 'geometry-edge' : `polytope-${kind}-edge`}
          points={outline(sheet, ends)}
        />
      ))}
    </g>
  );
}
