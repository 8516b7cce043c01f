import { rowDatum } from '../../../../model/datum.ts';
import { ArcClass } from '../../../../model/frame.ts';
import type { LinearProgram } from '../../../../model/linear-program.ts';
import { statedObjectives, withObjectives } from '../../../../model/objectives.ts';
import type { Datum } from '../../../../model/sensitivity.ts';
import { MEANINGS } from '../../../figures/progress/meanings.ts';
import { activities, slack } from '../program-sums.ts';
import {
  boundFields,
  CLASS_SENTENCES,
  columnFigures,
  type EditableField,
  type Inspected,
  type Inspection,
} from './inspection.ts';

export function inspectVariable(inspected: Inspected<LinearProgram>, index: number): Inspection {
  const { problem: program, objective, vectors } = inspected;
  const objectives = statedObjectives(program);
  const { cost } = objectives[objective];
  const withCost = (value: number): LinearProgram =>
    withObjectives(
      program,
      objectives.with(objective, { ...objectives[objective], cost: cost.with(index, value) }),
    );
  return {
    title: program.columnNames[index],
    figures: columnFigures(inspected, index, cost[index]),
    sentence: vectors && CLASS_SENTENCES[vectors.classes[index]],
    fields: [
      {
        label: 'Coefficient',
        value: cost[index],
        edit: withCost,
        datum: { kind: 'cost', of: 'column', index },
      },
      ...bounds(program, 'column', index, vectors?.classes[index] === ArcClass.atUpper && 'upper'),
    ],
  };
}

export function inspectConstraint(
  { problem: program, vectors }: Inspected<LinearProgram>,
  index: number,
): Inspection {
  const { rowLower, rowUpper } = program;
  const value = vectors ? activities(program, vectors.x)[index] : NaN;
  const datum = rowDatum(program, program, index, value);
  const equality: EditableField = {
    label: 'Equal to',
    value: rowLower[index],
    edit: (side) => ({
      ...program,
      rowLower: rowLower.with(index, side),
      rowUpper: rowUpper.with(index, side),
    }),
    datum,
  };
  return {
    title: program.rowNames[index],
    figures: [
      { name: 'value', meaning: 'The constraint’s left side at this iterate.', value },
      { name: 'slack', meaning: MEANINGS.slack, value: slack(program, index, value) },
      { name: 'dual value y', meaning: MEANINGS.dualValue, value: vectors?.y[index] ?? NaN },
    ],
    fields: datum.kind === 'level' ? [equality] : bounds(program, 'row', index, datum.kind),
  };
}

function bounds(
  program: LinearProgram,
  of: Datum['of'],
  index: number,
  nearest: Datum['kind'] | false,
): EditableField[] {
  const [lower, upper] = (['lower', 'upper'] as const).map((kind): EditableField => {
    const field = `${of}${kind === 'lower' ? 'Lower' : 'Upper'}` as const;
    return {
      label: kind === 'lower' ? 'At least' : 'At most',
      value: program[field][index],
      edit: (value) => ({ ...program, [field]: program[field].with(index, value) }),
      allowInfinite: true,
      datum: { kind, of, index },
      binds: kind === nearest,
    };
  });
  return boundFields(lower, upper);
}
