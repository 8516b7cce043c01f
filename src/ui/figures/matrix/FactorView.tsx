import { useState, type ReactElement } from 'react';
import { ORDERINGS, type Ordering } from '../../../linalg/ordering.ts';
import type { LinearProgram } from '../../../model/linear-program.ts';
import { select, useFocus } from '../../../state/focus.ts';
import { parameterValues, useSession } from '../../../state/session.ts';
import { formatCompact } from '../../../text/numbers.ts';
import { plural } from '../../../text/plural.ts';
import { useSize } from '../../kit/use-size.ts';
import type { FactorPicture } from '../../../layout/factor-picture.ts';
import { PatternPlot, type MatrixPlace } from './PatternPlot.tsx';
import { useFactors, type Factors } from './use-factors.ts';

const LABELS: Record<Ordering, string> = {
  'approximate-degree': 'Approximate degree',
  'minimum-degree': 'Minimum degree',
  'minimum-fill': 'Minimum local fill-in',
  natural: 'As given',
};
const INKS = ['given', 'fill'];
const GAP_REM = 1;
const TITLE_REM = 1.5;

/** The matrix that every step factorises, and what the order of its rows does to the factor. */
export function FactorView({ program }: { readonly program: LinearProgram }): ReactElement {
  const inUse = useSession(
    ({ method, parameters }) => parameterValues(method, parameters[method]).ordering,
  );
  const [chosen, choose] = useState<Ordering>();
  const ordering = chosen ?? ORDERINGS.find((name) => name === inUse) ?? ORDERINGS[0];
  const factors = useFactors(program.matrix);
  const found = factors[ordering];
  return (
    <div className="matrix-factor">
      {typeof found === 'object' ? (
        <Squares program={program} found={found} />
      ) : (
        <p className="placeholder" role="status">
          {found ?? 'Ordering the rows…'}
        </p>
      )}
      <div className="matrix-orderings" role="group" aria-label="Ordering">
        {ORDERINGS.map((name) => (
          <button
            key={name}
            className="button"
            aria-pressed={name === ordering}
            onClick={() => choose(name)}
          >
            <strong>{LABELS[name]}</strong>
            <Cost factors={factors} ordering={name} />
          </button>
        ))}
      </div>
    </div>
  );
}

function Cost({
  factors,
  ordering,
}: {
  readonly factors: Factors;
  readonly ordering: Ordering;
}): ReactElement {
  const found = factors[ordering];
  if (typeof found !== 'object')
    return <span className="muted">{found ? 'Too large' : 'Working…'}</span>;
  const most = Math.max(
    ...Object.values(factors).map((other) => (typeof other === 'object' ? other.entries : 0)),
  );
  return (
    <>
      <svg
        width="100%"
        height="0.375rem"
        viewBox={`0 0 ${most} 1`}
        preserveAspectRatio="none"
        aria-hidden="true"
      >
        <rect className="matrix-ink-fill" width={found.entries} height="1" />
        <rect className="matrix-ink-given" width={found.entries - found.fill} height="1" />
      </svg>
      <span>
        Fill-in {formatCompact(found.fill)}{' '}
        <span className="muted">· {formatCompact(found.operations)} operations</span>
      </span>
    </>
  );
}

function Squares({
  program,
  found,
}: {
  readonly program: LinearProgram;
  readonly found: FactorPicture;
}): ReactElement {
  const [ref, { width, height, rem }] = useSize();
  const [pointed, setPointed] = useState<MatrixPlace>();
  const selection = useFocus((focus) => focus.selection);
  const side = Math.floor(Math.min((width - GAP_REM * rem) / 2, height - TITLE_REM * rem));
  const place = selection?.kind === 'row' ? found.position[selection.index] : undefined;
  const nameAt = (index: number): string => program.rowNames[found.order[index]];
  const squares = [
    { name: 'Normal matrix', title: 'AΘAᵀ', picture: found.normal, entries: found.normalEntries },
    { name: 'Cholesky factor', title: 'Factor L', picture: found.factor, entries: found.entries },
  ];
  return (
    <div className="matrix-squares">
      <div ref={ref} className="matrix-room">
        <div className="matrix-pair">
          {side > 0 &&
            squares.map(({ name, title, picture, entries }) => (
              <figure key={name} style={{ width: side }}>
                <figcaption>
                  <strong>{title}</strong>{' '}
                  <span className="muted">{plural(entries, 'entry', 'entries')}</span>
                </figcaption>
                <PatternPlot
                  name={name}
                  picture={picture}
                  inks={INKS}
                  width={side}
                  height={side}
                  selected={{ row: place, column: place }}
                  onPoint={setPointed}
                  onPick={({ row }) => select({ kind: 'row', index: found.order[row] })}
                />
              </figure>
            ))}
        </div>
      </div>
      <p className="matrix-caption muted">
        {pointed
          ? `Constraints ${nameAt(pointed.row)} and ${nameAt(pointed.column)}`
          : summary(found)}
      </p>
    </div>
  );
}

function summary({ denseCount }: FactorPicture): string {
  const dense = denseCount > 0 ? `, less ${plural(denseCount, 'dense column')}` : '';
  return `An entry joins two constraints that share a variable. Shown before presolve${dense}.`;
}
