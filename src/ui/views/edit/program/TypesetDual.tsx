import { Fragment, useMemo, type ReactElement } from 'react';
import { dualOf, type Priced } from '../../../../model/dual.ts';
import type { LinearProgram } from '../../../../model/linear-program.ts';
import { formatNumber } from '../../../../text/numbers.ts';
import { fitsEditor } from '../text.ts';
import { TypesetProgram, Variable } from './TypesetProgram.tsx';

const MOST_EXPLAINED = 12;
const RELATIONS = { lower: '≥', upper: '≤', both: '=' };

export function TypesetDual({ program }: { readonly program: LinearProgram }): ReactElement {
  const dual = useMemo(() => (fitsEditor(program) ? dualOf(program) : null), [program]);
  const pricedText = ({ of, index, side, bound }: Priced): string => {
    const limit = `${RELATIONS[side]} ${formatNumber(bound)}`;
    if (of === 'column') return `${program.columnNames[index]} ${limit}`;
    const isRange = side !== 'both' && program.rowUpper[index] - program.rowLower[index] < Infinity;
    return `${program.rowNames[index]}${isRange ? ` ${limit}` : ''}`;
  };
  if (!dual)
    return <p className="placeholder">This program is too large for its dual to be shown.</p>;
  return (
    <TypesetProgram label="The dual" program={dual.program}>
      {dual.priced.length > 0 && (
        <p className="muted">
          {dual.priced.slice(0, MOST_EXPLAINED).map((priced, k) => (
            <Fragment key={k}>
              {k > 0 && ', '}
              <Variable name={dual.program.columnNames[k]} /> {k === 0 && 'is the price '}of{' '}
              {pricedText(priced)}
            </Fragment>
          ))}
          {dual.priced.length > MOST_EXPLAINED && ', and so on'}.
        </p>
      )}
    </TypesetProgram>
  );
}
