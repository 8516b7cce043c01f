import { useMemo, useState, type ReactElement } from 'react';
import { addObjective } from '../../../model/edit.ts';
import { arcLabel, givenArcCount, nodeLabel, type Network } from '../../../model/network.ts';
import { select, useFocus } from '../../../state/focus.ts';
import { editProblem } from '../../../state/session.ts';
import { Card } from '../../kit/Card.tsx';
import { Segmented } from '../../kit/Segmented.tsx';
import { VirtualTable, type TableColumn } from '../../kit/VirtualTable.tsx';
import { ARC_NAME_REMS, ArcName } from '../../figures/network/ArcName.tsx';
import { moveAlongColumn } from './cell-keys.ts';
import { DeleteButton } from './DeleteButton.tsx';
import { arcFields, nodeFields } from './fields.tsx';
import { NewArcMenu } from './NewArcMenu.tsx';
import { Objectives } from './Objectives.tsx';
import { createNode, remove } from './shaping.ts';

type Part = 'node' | 'arc' | 'objective';

const PARTS: readonly { value: Part; label: string }[] = [
  { value: 'node', label: 'Nodes' },
  { value: 'arc', label: 'Arcs' },
  { value: 'objective', label: 'Objectives' },
];

interface TablesCardProps {
  readonly network: Network;
  /** With its layout written in, for changes of shape. */
  readonly placed: Network;
}

export function TablesCard({ network, placed }: TablesCardProps): ReactElement {
  const selection = useFocus((focus) => focus.selection);
  const [part, setPart] = useState<Part>(network.nodeCount === 0 ? 'node' : 'arc');
  const [followed, setFollowed] = useState(selection);
  if (selection !== followed) {
    setFollowed(selection);
    if (selection?.kind === 'node' || selection?.kind === 'arc') setPart(selection.kind);
  }
  return (
    <Card className="edit-tables">
      <div className="card-head row">
        <Segmented label="Table" options={PARTS} value={part} onChange={setPart} />
        {part === 'arc' && <NewArcMenu network={placed} />}
        {part !== 'arc' && (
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
          <PartTable key={part} kind={part} network={network} placed={placed} />
        </div>
      )}
    </Card>
  );
}

function PartTable({
  kind,
  network,
  placed,
}: TablesCardProps & { readonly kind: 'node' | 'arc' }): ReactElement {
  const selection = useFocus((focus) => focus.selection);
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
    const fields = isArc ? arcFields(network) : nodeFields(network);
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
    return [first, ...fields.map((field) => ({ ...field, width: field.text ? 9 : 4.25 })), last];
  }, [kind, isArc, network, placed]);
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
