import { useMemo, useState, type ReactElement } from 'react';
import { planeOf } from '../../../../geometry/plane.ts';
import { spaceOf } from '../../../../geometry/polytope.ts';
import type { LinearProgram } from '../../../../model/linear-program.ts';
import { toLinearProgram } from '../../../../model/to-linear-program.ts';
import { useRun } from '../../../../state/run.ts';
import { useSession } from '../../../../state/session.ts';
import '../../../figures/geometry/geometry.css';
import { PolytopeView } from '../../../figures/polytope/PolytopeView.tsx';
import { Card } from '../../../kit/Card.tsx';
import { Segmented } from '../../../kit/Segmented.tsx';
import { LiveAnswer } from '../LiveAnswer.tsx';
import { TextCard } from '../TextCard.tsx';
import { useIsUnreadable } from '../typed-text.ts';
import { ObjectiveMenu } from './ObjectiveMenu.tsx';
import { RegionFigure } from './RegionFigure.tsx';
import { TypesetDual } from './TypesetDual.tsx';
import { TypesetProgram } from './TypesetProgram.tsx';
import { isTooWideToShare } from './typesetting.ts';
import { ValueTables } from './ValueTables.tsx';
import './program.css';

const SHOWN = [
  { value: 'region', label: 'Region' },
  { value: 'values', label: 'Values' },
] as const;

const SIDES = [
  { value: 'model', label: 'Model' },
  { value: 'dual', label: 'Dual' },
] as const;

/** The text, and beside it what was understood: the model, its dual, and its region or its values. */
export function ProgramEditor({ program }: { readonly program: LinearProgram }): ReactElement {
  const objective = useSession((session) => session.objective);
  const solved = useMemo(() => toLinearProgram(program, objective), [program, objective]);
  const plane = useMemo(() => planeOf(solved), [solved]);
  const space = useMemo(() => (plane ? null : spaceOf(solved)), [plane, solved]);
  const [chosen, choose] = useState<'region' | 'values'>('region');
  const isUnreadable = useIsUnreadable();
  const isOptimal = useRun((run) => run.solution?.status === 'optimal');
  const [side, setSide] = useState<'model' | 'dual'>('model');
  const isWide = useMemo(() => isTooWideToShare(program), [program]);
  const sides = isWide && (
    <Segmented label="Typeset" options={SIDES} value={side} onChange={setSide} />
  );
  const dualHint = program.moreObjectives && `for ${solved.objectiveName}`;
  const showsRegion = (plane ?? space) && chosen === 'region';
  return (
    <div className="program" data-wide={isWide || undefined}>
      <div className="edit-column">
        <TextCard problem={program} />
        <LiveAnswer problem={program} />
      </div>
      <div className="program-reading" data-stale={isUnreadable || undefined}>
        <Card
          title={isWide && side === 'dual' ? 'Dual' : 'Model'}
          hint={isWide && side === 'dual' ? dualHint : isUnreadable ? 'as last read' : 'as read'}
          actions={
            <>
              <ObjectiveMenu program={program} />
              {sides}
            </>
          }
        >
          {isWide && side === 'dual' ? (
            <TypesetDual program={solved} />
          ) : (
            <TypesetProgram label="The model" program={program} />
          )}
        </Card>
        {!isWide && (
          <Card title="Dual" hint={dualHint}>
            <TypesetDual program={solved} />
          </Card>
        )}
        <Card
          title={showsRegion ? 'Feasible region' : 'Values'}
          hint={
            showsRegion && (space ? 'drag to turn it' : isOptimal && 'with the optimum as a dot')
          }
          actions={
            (plane ?? space) && (
              <Segmented label="Show" options={SHOWN} value={chosen} onChange={choose} />
            )
          }
          className="program-result"
        >
          {!showsRegion && <ValueTables program={program} />}
          {showsRegion && plane && <RegionFigure plane={plane} />}
          {showsRegion && space && (
            <div className="geometry program-solid">
              <PolytopeView key={space.axes.join()} problem={program} space={space} />
            </div>
          )}
        </Card>
      </div>
    </div>
  );
}
