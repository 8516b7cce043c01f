import { type ComponentProps, type ReactElement, useMemo, useState } from 'react';
import { addObjective } from '../../../model/edit.ts';
import { arcLabel, givenArcCount, nodeLabel } from '../../../model/network.ts';
import type { FlowModel } from '../../../model/sites.ts';
import { asTransportation } from '../../../model/transportation.ts';
import { select, useFocus } from '../../../state/focus.ts';
import { editProblem } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { Segmented } from '../../kit/Segmented.tsx';
import { Select } from '../../kit/Select.tsx';
import { textWidth } from '../../kit/text-width.ts';
import { VirtualTable, type TableColumn } from '../../kit/VirtualTable.tsx';
import { ARC_NAME_REMS, ArcName } from '../../figures/network/ArcName.tsx';
import { arcFields } from './arc-fields.tsx';
import { moveAlongColumn } from './cell-keys.ts';
import { CostMatrix } from './CostMatrix.tsx';
import { DeleteButton } from './DeleteButton.tsx';
import { chooseEditing, useEditingChoices } from './editing-choices.ts';
import { MoreFields } from './MoreFields.tsx';
import { NewArcMenu } from './NewArcMenu.tsx';
import { nodeFields } from './node-fields.ts';
import { Objectives } from './Objectives.tsx';
import { createNode, remove } from './shaping.ts';

type Part = 'matrix' | 'node' | 'arc' | 'objective';

const PARTS: readonly { value: Part; label: string }[] = [
  { value: 'node', label: 'Nodes' },
  { value: 'arc', label: 'Arcs' },
  { value: 'objective', label: 'Objectives' },
];

const MATRIX = { value: 'matrix', label: 'Matrix' } as const;
/** Each cell is a field, and all are on the page at once. */
const MOST_CELLS = 3000;
const ALL_COMMODITIES = -1;

interface TablesCardProps {
  readonly network: FlowModel;
  /** With its layout written in, for changes of shape. */
  readonly placed: FlowModel;
}

export function TablesCard({ network, placed }: TablesCardProps): ReactElement {
  const selection = useFocus((focus) => focus.selection);
  const { commodity = ALL_COMMODITIES, showsAll } = useEditingChoices(network);
  const matrix = useMemo(() => matrixOf(network), [network]);
  const [wanted, setPart] = useState<Part>(
    network.nodeCount === 0 ? 'node' : matrix ? 'matrix' : 'arc',
  );
  const part = wanted === 'matrix' && !matrix ? 'arc' : wanted;
  const isList = part === 'node' || part === 'arc';
  const [followed, setFollowed] = useState(selection);
  if (selection !== followed) {
    setFollowed(selection);
    if (part !== 'matrix' && (selection?.kind === 'node' || selection?.kind === 'arc'))
      setPart(selection.kind);
  }
  return (
    <Card className="edit-tables">
      <div className="card-head row">
        <Segmented
          label="Table"
          options={matrix ? [MATRIX, ...PARTS] : PARTS}
          value={part}
          onChange={setPart}
        />
        {isList && network.kind === 'multicommodity' && (
          <Select
            label="Commodity to edit"
            options={[
              { value: ALL_COMMODITIES, label: 'All commodities' },
              ...network.commodities.map(({ name }, value) => ({ value, label: name })),
            ]}
            value={commodity}
            onChange={(chosen) => chooseEditing({ commodity: chosen })}
          />
        )}
        {isList && <MoreFields showsAll={showsAll} />}
        {part === 'arc' && <NewArcMenu network={placed} />}
        {(part === 'node' || part === 'objective') && (
          <button
            className="button"
            onClick={() =>
              part === 'node' ? createNode(placed) : editProblem(addObjective(network))
            }
          >
            Add {part}
          </button>
        )}
      </div>
      {part === 'objective' ? (
        <Objectives network={network} />
      ) : (
        <div className="edit-cells" onKeyDown={moveAlongColumn}>
          {isList && <PartTable key={part} kind={part} network={network} placed={placed} />}
          {!isList && matrix && <CostMatrix {...matrix} />}
        </div>
      )}
    </Card>
  );
}

function matrixOf(network: FlowModel): ComponentProps<typeof CostMatrix> | undefined {
  if (network.kind !== 'network' || network.tail.length > MOST_CELLS) return;
  const matrix = asTransportation(network);
  const cells = matrix ? matrix.sources.length * matrix.destinations.length : 0;
  return matrix && cells > 1 && cells <= MOST_CELLS ? { network, matrix } : undefined;
}

function PartTable({
  kind,
  network,
  placed,
}: TablesCardProps & { readonly kind: 'node' | 'arc' }): ReactElement {
  const selection = useFocus((focus) => focus.selection);
  const { commodity, showsAll } = useEditingChoices(network);
  const isArc = kind === 'arc';
  const columns = useMemo((): TableColumn[] => {
    const label = (index: number): string => (isArc ? arcLabel : nodeLabel)(network, index);
    const first: TableColumn = isArc
      ? {
          title: 'Arc',
          text: true,
          width: 9,
          value: label,
          cell: (arc) => <ArcName graph={network} arc={arc} />,
        }
      : { title: 'Node', width: 3.5, value: (node) => node + network.firstNodeNumber };
    const fields = (isArc ? arcFields : nodeFields)(network, { commodity, showsAll });
    const last: TableColumn = {
      title: 'Delete',
      width: 3.5,
      value: (index) => index,
      cell: (index) => (
        <DeleteButton
          what={`${kind} ${label(index)}`}
          onClick={() => remove(placed, { kind, index })}
        />
      ),
    };
    return [
      first,
      ...fields.map((field) => ({
        ...field,
        width: field.width ?? Math.max(4.25, 0.75 + textWidth(field.title, 0.8125)),
      })),
      last,
    ];
  }, [kind, isArc, network, placed, commodity, showsAll]);
  return (
    <VirtualTable
      label={isArc ? 'Arcs' : 'Nodes'}
      rowCount={isArc ? givenArcCount(network) : network.nodeCount}
      columns={columns}
      rowHeight={ARC_NAME_REMS}
      selected={selection?.kind === kind ? selection.index : undefined}
      onSelect={(index) => select({ kind, index })}
    />
  );
}
