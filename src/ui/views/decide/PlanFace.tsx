import { useMemo, useState, type ReactElement } from 'react';
import { samePart, type ModelPart } from '../../../model/model-figures.ts';
import type { Problem } from '../../../model/problem.ts';
import type { Measure } from '../../../state/decision/measure.ts';
import { select, useFocus } from '../../../state/focus.ts';
import { editProblem, useSession } from '../../../state/session.ts';
import { ARC_NAME_REMS } from '../../figures/network/ArcName.tsx';
import { NetworkDrawing } from '../../figures/network/NetworkDrawing.tsx';
import type { Drawable, Shown } from '../../figures/network/scene/shown.ts';
import { VirtualTable } from '../../kit/VirtualTable.tsx';
import {
  constraintTable,
  routeTable,
  siteTable,
  variableTable,
  type PlanTable,
} from './plan-tables.tsx';

export type PlanForm = 'map' | 'list' | 'limits';

interface PlanFaceProps {
  readonly problem: Problem;
  readonly measures: readonly Measure[];
  readonly form: PlanForm;
  readonly title: string;
  readonly values?: Float64Array;
  /** A program's variables that differ from these come first. */
  readonly earlier?: Float64Array;
}

export function formsFor({ kind }: Problem): { value: PlanForm; label: string }[] {
  if (kind === 'lp')
    return [
      { value: 'list', label: 'Variables' },
      { value: 'limits', label: 'Constraints' },
    ];
  return [
    { value: 'map', label: 'Map' },
    { value: 'list', label: 'List' },
    { value: 'limits', label: 'Sites' },
  ];
}

/** One plan, in the chosen form. */
export function PlanFace(props: PlanFaceProps): ReactElement {
  const { problem, measures, form, title, values, earlier } = props;
  const table = useMemo(() => {
    if (!values || form === 'map') return undefined;
    if (problem.kind === 'lp')
      return form === 'list'
        ? variableTable(problem, values, earlier)
        : constraintTable(problem, values);
    return form === 'list' ? routeTable(problem, values, measures) : siteTable(problem, values);
  }, [problem, measures, form, values, earlier]);
  if (table) return <PartList table={table} />;
  if (problem.kind === 'lp') return <p className="placeholder">There is no plan to show yet.</p>;
  const shown: Shown = values ? { kind: 'plan', flows: values } : { kind: 'structure' };
  return <PlanMap {...{ problem, title, shown }} />;
}

interface PlanMapProps {
  readonly problem: Drawable;
  readonly title: string;
  readonly shown: Shown;
}

/** A kept plan is drawn with its own what-ifs, which moving a node must not bring into the open problem. */
export function PlanMap(props: PlanMapProps): ReactElement {
  const selection = useFocus((focus) => focus.selection);
  const isOpen = useSession((session) => session.problem === props.problem);
  return (
    <NetworkDrawing
      {...props}
      selection={selection}
      onSelect={select}
      onMove={isOpen ? editProblem : undefined}
    />
  );
}

export function PartList({ table }: { readonly table: PlanTable }): ReactElement {
  const { label, parts, columns } = table;
  const selection = useFocus((focus) => focus.selection);
  const [clicked, setClicked] = useState(0);
  const isSelected = (part?: ModelPart): boolean =>
    Boolean(part && selection && samePart(part, selection));
  // A route has a row for each of its products.
  const row = isSelected(parts[clicked]) ? clicked : parts.findIndex(isSelected);
  return (
    <VirtualTable
      {...{ label, columns }}
      rowCount={parts.length}
      rowHeight={parts[0]?.kind === 'arc' ? ARC_NAME_REMS : undefined}
      selected={row < 0 ? undefined : row}
      onSelect={(k) => {
        setClicked(k);
        select(parts[k]);
      }}
    />
  );
}
