import type { ReactElement } from 'react';
import type { DecimalMark } from '../../../formats/table/grid/cell-numbers.ts';
import type { Area, CellRemark } from '../../../formats/table/grid/sheet.ts';
import type { Preview, TableChoices, Understood } from '../../../formats/table/preview.ts';
import type { SupplyMeaning } from '../../../model/edit.ts';
import type { Sense } from '../../../model/network.ts';
import { statedObjectives } from '../../../model/objectives.ts';
import { type FlowModel, suppliesOf } from '../../../model/sites.ts';
import { formatAmount } from '../../../text/numbers.ts';
import { plural } from '../../../text/plural.ts';
import { Segmented } from '../../kit/Segmented.tsx';
import type { Option } from '../../kit/Select.tsx';

interface OutcomeProps {
  readonly preview: Preview;
  readonly choices: TableChoices;
  readonly onChoose: (change: Partial<TableChoices>) => void;
  readonly onShow: (area: Area) => void;
}

const MARKS: readonly Option<DecimalMark>[] = [
  { value: '.', label: '1,234.5' },
  { value: ',', label: '1.234,5' },
];
const SENSES: readonly Option<Sense>[] = [
  { value: 'min', label: 'Minimise' },
  { value: 'max', label: 'Maximise' },
];
const SUPPLIES: readonly Option<SupplyMeaning>[] = [
  { value: 'at-most', label: 'At most' },
  { value: 'exact', label: 'Exactly' },
];
const MOST_REMARKS_SHOWN = 3;
const MOST_OBJECTIVES_SHOWN = 12;

/** The problem as it was read, with each assumption, or what is in the way. */
export function Outcome({ preview, choices, onChoose, onShow }: OutcomeProps): ReactElement {
  const { outcome, sheets } = preview;
  const isRead = 'problem' in outcome;
  const remarks = isRead ? outcome.warnings : [];
  const asksMark =
    (!isRead && outcome.asksDecimalMark) ||
    choices.decimalMark ||
    sheets.some((each) => each.hasAmbiguousNumbers);
  const list = (serious: boolean): ReactElement[] =>
    remarks
      .filter((each) => Boolean(each.serious) === serious)
      .map((remark) => <Remark key={remark.message} {...{ remark, onShow }} />);
  const minor = list(false);
  return (
    <>
      <div role="status">
        <h3>{isRead ? 'What was read' : 'One thing is unclear'}</h3>
        {isRead ? (
          <p>{describe(outcome.problem)}</p>
        ) : (
          <Remark remark={{ ...outcome, serious: true }} onShow={onShow} />
        )}
        {list(true)}
      </div>
      {isRead && <Merges {...{ outcome, choices, onChoose }} />}
      <div className="import-choices">
        {isRead && <Assumptions {...{ outcome, choices, onChoose }} />}
        {asksMark && (
          <div>
            <span>Numbers</span>
            <Segmented
              label="How numbers are written"
              options={MARKS}
              value={choices.decimalMark}
              onChange={(decimalMark) => onChoose({ decimalMark })}
            />
          </div>
        )}
      </div>
      {!isRead && !outcome.asksDecimalMark && sheets.length > 0 && (
        <p className="muted">
          To mark cells, drag over them in the sheet and press Costs, Supplies, Demands or Limits.
        </p>
      )}
      {minor.length > MOST_REMARKS_SHOWN ? (
        <details className="import-remarks">
          <summary>{plural(minor.length, 'smaller remark')}</summary>
          {minor}
        </details>
      ) : (
        minor
      )}
    </>
  );
}

type ChoiceProps = Pick<OutcomeProps, 'choices' | 'onChoose'> & { readonly outcome: Understood };

function Assumptions({
  outcome: { problem, hasSurplus },
  choices,
  onChoose,
}: ChoiceProps): ReactElement {
  const hasCeilings = suppliesOf(problem).some(({ supply, atMost }) =>
    atMost?.some((each, node) => each && supply[node] > 0),
  );
  return (
    <>
      {statedObjectives(problem)
        .slice(0, MOST_OBJECTIVES_SHOWN)
        .map(({ name, sense }, k) => (
          <div key={k}>
            <span>{name}</span>
            <Segmented
              label={`Aim for ${name}`}
              options={SENSES}
              value={sense}
              onChange={(chosen) => onChoose({ senses: new Map(choices.senses).set(name, chosen) })}
            />
          </div>
        ))}
      {hasSurplus && (
        <div>
          <span>Sites supply</span>
          <Segmented
            label="How the supplies are meant"
            options={SUPPLIES}
            value={hasCeilings ? 'at-most' : 'exact'}
            onChange={(supply) => onChoose({ supply })}
          />
        </div>
      )}
    </>
  );
}

function Merges({ outcome, choices: { merges }, onChoose }: ChoiceProps): ReactElement {
  return (
    <>
      {outcome.lookalikes.map((pair) => (
        <button
          key={pair.join()}
          className="button import-merge"
          onClick={() => onChoose({ merges: [...merges, pair] })}
        >
          Merge “{pair[0]}” into “{pair[1]}”
        </button>
      ))}
      {merges.map(([name, kept]) => (
        <p key={name} className="import-remark">
          “{name}” is read as “{kept}”.
        </p>
      ))}
    </>
  );
}

function Remark({
  remark: { message, serious, area },
  onShow,
}: { readonly remark: CellRemark } & Pick<OutcomeProps, 'onShow'>): ReactElement {
  return (
    <p className="import-remark" data-serious={serious || undefined}>
      {message.replace(' in the workbench', '')}{' '}
      {area && (
        <button className="import-link" onClick={() => onShow(area)}>
          Show
        </button>
      )}
    </p>
  );
}

function describe(problem: FlowModel): string {
  const { nodeCount, tail, wayBack, flowUnit } = problem;
  const total = (sign: number): string =>
    formatAmount(
      suppliesOf(problem).reduce(
        (all, { supply }) => supply.reduce((sum, amount) => sum + Math.max(0, sign * amount), all),
        0,
      ),
      flowUnit,
      8,
    );
  const balance =
    total(1) === total(-1)
      ? `${total(1)} to deliver`
      : `a supply of ${total(1)} against a demand of ${total(-1)}`;
  const routes = plural(tail.length - (wayBack?.filter(Boolean).length ?? 0), 'route');
  const products =
    problem.kind === 'multicommodity'
      ? ` for ${plural(problem.commodities.length, 'product')}`
      : '';
  return `${plural(nodeCount, 'site')} and ${routes}${products}, with ${balance}.`;
}
