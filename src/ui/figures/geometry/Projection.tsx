import { useMemo, useState, type ReactElement } from 'react';
import type { LinearProgram } from '../../../model/linear-program.ts';
import type { Problem } from '../../../model/problem.ts';
import type { Plane } from '../../../geometry/plane.ts';
import type { PlanePoint } from '../../../geometry/point.ts';
import { useRun } from '../../../state/run.ts';
import { plural } from '../../../text/plural.ts';
import { NumberField } from '../../kit/NumberField.tsx';
import { Select } from '../../kit/Select.tsx';
import { cornersOf, padded } from '../../kit/box.ts';
import { Figure } from './Figure.tsx';
import { Iterates } from './Iterates.tsx';
import { runEntries } from './key-entries.ts';
import { Key, ZoomSwitch } from './Key.tsx';
import { projectionLabels } from './label-texts.ts';
import { Labels } from './Labels.tsx';
import { useLayers } from '../../../state/layers.ts';
import { axisName, columnName } from './names.ts';
import { outline, type PlaneSheet } from './sheet.ts';
import { stepShape, strokesOf } from './step-shape.ts';
import { StepDrawing } from './StepDrawing.tsx';
import { boxOnStep, reachedStop, useTrail, type Trail } from './trail.ts';
import { boxOfRun, liveliestPair } from './viewpoint.ts';
import { FigureSwitch } from './FigureSwitch.tsx';

/** Beyond this many variables a list is no way to choose one. */
const LONGEST_LIST = 2000;
const FIRST_PAIR = [0, 1] as const;

interface ProjectionProps {
  readonly problem: Problem;
  readonly program: LinearProgram;
}

/** The iterates of a larger problem, seen on two of its variables. */
export function Projection({ problem, program }: ProjectionProps): ReactElement {
  const count = program.cost.length;
  const settled = useRun((run) => (run.status === 'running' ? undefined : run));
  const [suggested, setSuggested] = useState<Plane['axes']>();
  if (settled && !suggested) setSuggested(liveliestPair(settled, count));
  const [chosen, setChosen] = useState<Plane['axes']>();
  const axes = chosen ?? suggested ?? FIRST_PAIR;
  const trail = useTrail(axes);
  const { stops } = trail;
  const whole = useMemo(() => boxOfRun({ axes, stops }), [axes, stops]);
  const [zoomed, setZoomed] = useState(false);
  if (settled && stops.length === 0) {
    return <p className="placeholder">This run has no iterates to project.</p>;
  }
  return (
    <>
      <Figure
        name="Projection of the iterates"
        box={zoomed ? boxOnStep(trail, whole) : whole}
        axisNames={axes.map((column) => axisName(problem, column))}
      >
        {(sheet) => <Shadows program={program} sheet={sheet} trail={trail} />}
      </Figure>
      <div className="geometry-side">
        <FigureSwitch />
        <p className="geometry-caption">
          <strong>A projection</strong> on 2 of{' '}
          {plural(count, problem.kind === 'lp' ? 'variable' : 'flow')}.{' '}
          <span className="muted">
            The tint is their own bounds; other constraints cannot be seen.
          </span>
        </p>
        <ColumnChoice
          {...{ problem, count }}
          label="Across"
          value={axes[0]}
          onChange={(j) => setChosen([j, axes[1]])}
        />
        <ColumnChoice
          {...{ problem, count }}
          label="Up"
          value={axes[1]}
          onChange={(j) => setChosen([axes[0], j])}
        />
        <Key entries={runEntries(stops)} />
        <ZoomSwitch zoomed={zoomed} onChange={setZoomed} />
      </div>
    </>
  );
}

interface ShadowsProps {
  readonly program: LinearProgram;
  readonly sheet: PlaneSheet;
  readonly trail: Trail;
}

function Shadows({ program, sheet, trail }: ShadowsProps): ReactElement {
  const shown = useLayers((layers) => layers.shown);
  const { axes, stops, current } = trail;
  const { bounds, shape, labels } = useMemo(() => {
    const bounds = visibleBounds(program, axes, sheet);
    const shape = shown.includes('step') ? stepShape({ axes, stops, current }) : {};
    const numbered = shown.includes('iterates') ? stops : [];
    return { bounds, shape, labels: projectionLabels(sheet, bounds, numbered, strokesOf(shape)) };
  }, [program, sheet, shown, axes, stops, current]);
  return (
    <>
      <polygon className="geometry-region" points={outline(sheet, bounds)} />
      <polygon className="geometry-edge" points={outline(sheet, bounds)} />
      <StepDrawing sheet={sheet} shape={shape} />
      {shown.includes('iterates') && <Iterates sheet={sheet} trail={trail} />}
      <Labels labels={labels} reached={reachedStop(trail)} />
    </>
  );
}

/** The corners of the two variables' own bounds, cut off just beyond the sheet. */
function visibleBounds(
  program: LinearProgram,
  axes: Plane['axes'],
  sheet: PlaneSheet,
): PlanePoint[] {
  const { low, high } = padded(sheet.box, 0.1);
  const within = (bounds: Float64Array): PlanePoint => {
    const [x, y] = axes.map((j, axis) => Math.min(Math.max(bounds[j], low[axis]), high[axis]));
    return [x, y];
  };
  return cornersOf({ low: within(program.columnLower), high: within(program.columnUpper) });
}

interface ColumnChoiceProps {
  readonly problem: Problem;
  readonly count: number;
  readonly label: string;
  readonly value: number;
  readonly onChange: (column: number) => void;
}

function ColumnChoice({ problem, count, label, value, onChange }: ColumnChoiceProps): ReactElement {
  const options = useMemo(
    () =>
      Array.from({ length: count > LONGEST_LIST ? 0 : count }, (_, j) => ({
        value: j,
        label: columnName(problem, j),
      })),
    [problem, count],
  );
  const check = (number: number): string | undefined =>
    Number.isInteger(number) && number >= 1 && number <= count
      ? undefined
      : `Give a number from 1 to ${count}.`;
  return (
    <div className="geometry-choice">
      <span className="muted">{label}</span>
      {options.length > 0 ? (
        <Select label={`Variable ${label.toLowerCase()}`} {...{ options, value, onChange }} />
      ) : (
        <NumberField
          label={`Number of the variable ${label.toLowerCase()}`}
          value={value + 1}
          check={check}
          onCommit={(number) => onChange(number - 1)}
        />
      )}
    </div>
  );
}
