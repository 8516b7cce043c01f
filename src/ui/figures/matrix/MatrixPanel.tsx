import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { ArcClass } from '../../../model/frame.ts';
import { toLinearProgram } from '../../../model/to-linear-program.ts';
import { useFocus } from '../../../state/focus.ts';
import { useMoment } from '../../../state/moment.ts';
import { useRun } from '../../../state/run.ts';
import { useSession } from '../../../state/session.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { plural } from '../../../text/plural.ts';
import { Segmented } from '../../kit/Segmented.tsx';
import { CoefficientTable, fitsInTable } from './CoefficientTable.tsx';
import { ConstraintPattern } from './ConstraintPattern.tsx';
import { FactorView } from './FactorView.tsx';
import { Key } from './Key.tsx';
import { proofMarks, type Marks } from './marks.ts';
import './matrix.css';

const PARTS = [
  { value: 'constraints', label: 'Constraints' },
  { value: 'factor', label: 'Factorisation' },
] as const;

const FACTOR_KEY = [
  ['given', 'entry of the normal matrix'],
  ['fill', 'fill-in, new in the factor'],
] as const;

/** What a linear program shows where a network shows its drawing. */
export default function MatrixPanel(): ReactElement {
  const problem = useSession((session) => session.problem);
  const objective = useSession((session) => session.objective);
  const program = useMemo(() => toLinearProgram(problem, objective), [problem, objective]);
  const [part, setPart] = useState<(typeof PARTS)[number]['value']>('constraints');
  const lit = useFocus((focus) => focus.lit);
  // The direction is the stage of a step that needs the factor.
  useEffect(() => {
    if (lit) setPart(lit === 'direction' ? 'factor' : 'constraints');
  }, [lit]);
  const { vectors, atAnswer } = useMoment();
  const certificate = useRun((run) => (atAnswer ? run.solution?.certificate : undefined));
  const marks = useMemo(
    (): Marks => ({
      ...proofMarks(certificate),
      ...(!certificate && { classes: vectors?.classes, values: vectors?.x }),
    }),
    [certificate, vectors],
  );
  const { rowCount, columnCount } = program.matrix;
  if (columnCount === 0 || (rowCount === 0 && !fitsInTable(program))) {
    return (
      <p className="placeholder">
        This model has no {columnCount === 0 ? 'variables' : 'constraints'}, so its matrix is empty.
      </p>
    );
  }
  const Constraints = fitsInTable(program) ? CoefficientTable : ConstraintPattern;
  const factorised = part === 'factor' && rowCount > 0;
  return (
    <div className="matrix">
      <div className="matrix-head row">
        {rowCount > 0 && (
          <Segmented label="Matrix" options={PARTS} value={part} onChange={setPart} />
        )}
        <Key entries={factorised ? FACTOR_KEY : keyTo(marks, atAnswer)} />
      </div>
      {factorised ? (
        <FactorView key={rowCount} program={program} />
      ) : (
        <Constraints key={`${rowCount} ${columnCount}`} program={program} marks={marks} />
      )}
    </div>
  );
}

function keyTo({ classes, proofRows, proofColumns }: Marks, atAnswer: boolean): [string, string][] {
  if (proofRows.size > 0)
    return [['proof', `${plural(proofRows.size, 'constraint')} in the proof`]];
  if (proofColumns.size > 0)
    return [['proof', `${plural(proofColumns.size, 'variable')} in the proof`]];
  if (!classes) return [];
  const count = (wanted: ArcClass): string =>
    formatNumber(classes.reduce((total, other) => total + Number(other === wanted), 0));
  const at = atAnswer ? 'at' : 'heading for';
  return [
    ['active', `between bounds (${count(ArcClass.active)})`],
    ['lower', `${at} lower bound (${count(ArcClass.atLower)})`],
    ['upper', `${at} upper bound (${count(ArcClass.atUpper)})`],
  ];
}
