import type { ReactElement } from 'react';
import {
  figureValue,
  figuresOf,
  samePart,
  type ModelFigure,
  type ModelPart,
} from '../../../model/model-figures.ts';
import { ArcStatus } from '../../../model/network.ts';
import type { Problem } from '../../../model/problem.ts';
import { closing, isClosed } from '../../../model/what-if.ts';
import { addWhatIfs, takeBack, useWhatIfs } from '../../../state/decision/what-ifs.ts';
import { select, useFocus } from '../../../state/focus.ts';
import { useSession } from '../../../state/session.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { CLOSED, figureWords, partName } from '../../../text/what-if.ts';
import { Icon } from '../../kit/Icon.tsx';
import { NumberField } from '../../kit/NumberField.tsx';

const CLOSING = { arc: 'Close it', node: 'Close it', row: 'Drop it', column: 'Rule it out' };

/** The figures of the selected route, site, constraint or variable, to be changed on trial. */
export function WhatIfForm(): ReactElement | null {
  const problem = useSession((session) => session.problem);
  const selection = useFocus((focus) => focus.selection);
  const { whatIfs, original } = useWhatIfs();
  if (!selection) return null;
  // The two ways of a route share their figures, which the way out holds.
  const isWayBack =
    problem.kind !== 'lp' && selection.kind === 'arc' && problem.wayBack?.[selection.index];
  const part: ModelPart = isWayBack ? { kind: 'arc', index: selection.index - 1 } : selection;
  const figures = figuresOf(original, part);
  if (figures.length === 0) return null;
  const name = partName(problem, part);
  const closed = isClosed(problem, part);
  const isShut =
    part.kind === 'arc' && figureValue(original, { ...part, field: 'status' }) !== ArcStatus.open;
  return (
    <div
      key={`${part.kind} ${part.index}`}
      className="decide-what-if"
      role="group"
      aria-label={`What if: ${name}`}
      onKeyDown={({ key, target }) =>
        key === 'Escape' && !(target instanceof HTMLInputElement) && select(undefined)
      }
    >
      <div className="row">
        <p title={name}>
          <span className="muted">What if</span> <strong>{name}</strong>
          {closed && <span className="muted"> is {CLOSED[part.kind]}</span>}
        </p>
        {whatIfs.some((whatIf) => samePart(whatIf, part)) ? (
          <button className="button" onClick={() => takeBack(part)}>
            Take back
          </button>
        ) : (
          isShut && (
            <button
              className="button"
              onClick={() => addWhatIfs([{ ...part, field: 'status', now: ArcStatus.open }])}
            >
              Open it
            </button>
          )
        )}
        {!closed && !isShut && (
          <button className="button" onClick={() => addWhatIfs(closing(problem, part))}>
            {CLOSING[part.kind]}
          </button>
        )}
        <button
          className="button quiet"
          aria-label="Done with this what-if"
          onClick={() => select(undefined)}
        >
          <Icon name="close" />
        </button>
      </div>
      <div className="row">
        {figures.map((together, k) => (
          <FigureField key={k} {...{ problem, original, together, name }} />
        ))}
      </div>
    </div>
  );
}

interface FigureFieldProps {
  readonly problem: Problem;
  readonly original: Problem;
  /** One figure, or both bounds of an equation. */
  readonly together: readonly ModelFigure[];
  readonly name: string;
}

function FigureField({ problem, original, together, name }: FigureFieldProps): ReactElement {
  const figure = together[together.length - 1];
  const { field } = figure;
  const words = figureWords(original, figure);
  // The user's names for objectives and products keep their own case.
  const isNamed = field === 'cost' || (problem.kind === 'multicommodity' && 'product' in figure);
  const title = isNamed ? words.title : words.title[0].toUpperCase() + words.title.slice(1);
  const isBound = together.length === 1 && ['lower', 'upper', 'product-upper'].includes(field);
  const mayBeAbsent = isBound && (field !== 'lower' || problem.kind === 'lp');
  const value = words.sign * (figureValue(problem, figure) ?? 0);

  function check(typed: number): string | null {
    if (!Number.isFinite(typed)) return null;
    if (typed < 0 && field !== 'cost' && problem.kind !== 'lp') return 'It cannot be below 0.';
    const isLower = field === 'lower';
    const other = isBound
      ? figureValue(problem, { ...figure, field: isLower ? 'upper' : 'lower' })
      : undefined;
    if (other === undefined || (isLower ? typed <= other : typed >= other)) return null;
    return `It cannot be ${isLower ? 'above the maximum' : 'below the minimum'}, ${formatNumber(other, 7)}.`;
  }

  function commit(typed: number): void {
    const none = field === 'lower' ? -Infinity : Infinity;
    const now = Number.isFinite(typed) ? words.sign * typed + 0 : none;
    addWhatIfs(together.map((each) => ({ ...each, now })));
  }

  return (
    <label data-changed={figureValue(problem, figure) !== figureValue(original, figure)}>
      <span className="muted">{title}</span>
      <NumberField
        label={`${title} of ${name}`}
        value={value + 0}
        unit={words.unit}
        allowInfinite={mayBeAbsent}
        placeholder="none"
        check={check}
        onCommit={commit}
      />
    </label>
  );
}
