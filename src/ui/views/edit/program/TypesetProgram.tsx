import 'katex/dist/katex.min.css';
import { Fragment, useMemo, type ReactElement, type ReactNode } from 'react';
import type { LinearProgram } from '../../../../model/linear-program.ts';
import { plural } from '../../../../text/plural.ts';
import {
  boundGroups,
  type BoundGroup,
  linesOf,
  MOST_ROWS,
  MOST_TERMS,
  numeralOf,
  type SetLine,
  type SetTerm,
} from './typesetting.ts';

/** Up to this many variables each have a column, as in a book. */
const MOST_ALIGNED = 6;

interface TypesetProps {
  readonly label: string;
  readonly program: LinearProgram;
  readonly children?: ReactNode;
}

/** A table in TeX's fonts, and not TeX itself: names stay text, and long sums can wrap. */
export function TypesetProgram({ label, program, children }: TypesetProps): ReactElement {
  const { columnNames: names, rowNames, integerColumns } = program;
  const [lines, bounds] = useMemo(
    () => [linesOf(program), boundGroups(program)] as const,
    [program],
  );
  const isAligned = names.length <= MOST_ALIGNED && names.length > 0;
  const slots = isAligned ? [...names.keys(), -1] : [0];
  const wide = (key: string, content: ReactNode): ReactElement => (
    <tr key={key}>
      <td />
      <td className="typeset-wide" colSpan={slots.length + 3}>
        {content}
      </td>
    </tr>
  );
  return (
    <div className="typeset" role="group" aria-label={label} tabIndex={0}>
      <table role="presentation" data-aligned={isAligned || undefined}>
        <tbody>
          {lines.map((line, at) => (
            <tr key={at}>
              <td className="typeset-lead">{line.lead}</td>
              <td>
                {isRange(line.lower, line.upper) && (
                  <>
                    <Numeral value={line.lower ?? 0} /> ≤
                  </>
                )}
              </td>
              {slots.map((slot, place) => (
                <td key={slot} className="typeset-sum">
                  {line.terms.length === 0 && place === 0 && '0'}
                  {line.terms.map(
                    (term, k) =>
                      (!isAligned || term.column === slot) && (
                        <Term key={k} term={term} isFirst={k === 0} names={names} />
                      ),
                  )}
                  {line.leftOut > 0 && <span className="muted"> + {line.leftOut} more</span>}
                </td>
              ))}
              <td className="typeset-side">
                <Side {...line} />
              </td>
              <td className="typeset-name">{line.name}</td>
            </tr>
          ))}
          {rowNames.length > MOST_ROWS &&
            wide('rows', `and ${plural(rowNames.length - MOST_ROWS, 'more constraint')}`)}
          {wide(
            'bounds',
            bounds.groups.map((group, at) => <Bound key={at} {...group} names={names} />),
          )}
          {bounds.leftOut > 0 &&
            wide('more', `and bounds on ${plural(bounds.leftOut, 'more variable')}`)}
          {integerColumns &&
            wide(
              'integers',
              <>
                <List columns={integerColumns} names={names} /> integer (relaxed)
              </>,
            )}
        </tbody>
      </table>
      {children}
    </div>
  );
}

function isRange(lower = -Infinity, upper = Infinity): boolean {
  return lower !== upper && upper - lower < Infinity;
}

function Side({ lower, upper }: Pick<SetLine, 'lower' | 'upper'>): ReactElement | null {
  if (lower === undefined || upper === undefined) return null;
  const [sign, value] =
    lower === upper ? ['=', lower] : upper < Infinity ? ['≤', upper] : ['≥', lower];
  return (
    <>
      {` ${sign} `}
      <Numeral value={value} />
    </>
  );
}

interface Named {
  readonly names: readonly string[];
}

function Term({ term, isFirst, names }: Named & { term: SetTerm; isFirst: boolean }): ReactElement {
  const { column, value } = term;
  const sign = isFirst ? (value < 0 ? '−' : '') : value < 0 ? '−\u00a0' : '+\u00a0';
  return (
    <>
      {' '}
      <span className="typeset-term">
        <span data-first={isFirst || undefined}>{sign}</span>
        {(Math.abs(value) !== 1 || column < 0) && <Numeral value={Math.abs(value)} />}
        {column >= 0 && <Variable name={names[column]} />}
      </span>
    </>
  );
}

function Bound({ columns, lower, upper, names }: BoundGroup & Named): ReactElement {
  const isFree = lower === -Infinity && upper === Infinity;
  return (
    <span className="typeset-bound">
      {isRange(lower, upper) && (
        <>
          <Numeral value={lower} /> ≤{' '}
        </>
      )}
      <List columns={columns} names={names} />
      {isFree ? ' free' : <Side lower={lower} upper={upper} />}{' '}
    </span>
  );
}

function List({ columns, names }: Named & { columns: readonly number[] }): ReactElement {
  return (
    <>
      {columns.slice(0, MOST_TERMS).map((j, at) => (
        <Fragment key={j}>
          {at > 0 && ', '}
          <Variable name={names[j]} />
        </Fragment>
      ))}
      {columns.length > MOST_TERMS && ` and ${columns.length - MOST_TERMS} more`}
    </>
  );
}

/** x1 and x_ab get a subscript; a longer name is a word. */
export function Variable({ name }: { readonly name: string }): ReactElement {
  const [, letter, digits = '', index = digits] = /^(\p{L})(?:(\d+)|_(\w+))?$/u.exec(name) ?? [];
  if (!letter) return <var className="typeset-word">{name}</var>;
  return (
    <var className="typeset-letter">
      {letter}
      {index && <sub>{index}</sub>}
    </var>
  );
}

function Numeral({ value }: { readonly value: number }): ReactElement {
  const numeral = numeralOf(Math.abs(value));
  return (
    <span className="typeset-number">
      {value < 0 && '−'}
      {typeof numeral === 'string' ? (
        numeral
      ) : (
        <span className="typeset-fraction" role="img" aria-label={numeral.join(' over ')}>
          <span>{numeral[0]}</span>
          <span>{numeral[1]}</span>
        </span>
      )}
    </span>
  );
}
