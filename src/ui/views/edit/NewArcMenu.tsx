import { useState, type ReactElement } from 'react';
import { nodeLabel } from '../../../model/network.ts';
import type { FlowModel } from '../../../model/sites.ts';
import { Menu } from '../../kit/Menu.tsx';
import { NumberField } from '../../kit/NumberField.tsx';
import { Select } from '../../kit/Select.tsx';
import { createArc } from './shaping.ts';

/** A longer list is no help: the node's number is typed instead. */
const MOST_NODES_LISTED = 300;

/** Adds an arc without the drawing: by keyboard, in a large network, or from a node to itself. */
export function NewArcMenu({ network }: { readonly network: FlowModel }): ReactElement {
  const [ends, setEnds] = useState([0, 1]);
  const [tail, head] = ends.map((node) => Math.min(node, network.nodeCount - 1));
  return (
    <Menu label="Add arc">
      {network.nodeCount === 0 ? (
        <p className="muted">Add a node first.</p>
      ) : (
        <div className="row edit-new-arc">
          <NodeChoice
            label="From"
            network={network}
            node={tail}
            onChange={(node) => setEnds([node, head])}
          />
          →
          <NodeChoice
            label="To"
            network={network}
            node={head}
            onChange={(node) => setEnds([tail, node])}
          />
          <button className="button primary" onClick={() => createArc(network, tail, head)}>
            Add
          </button>
        </div>
      )}
    </Menu>
  );
}

interface NodeChoiceProps {
  readonly label: string;
  readonly network: FlowModel;
  readonly node: number;
  readonly onChange: (node: number) => void;
}

function NodeChoice({ label, network, node, onChange }: NodeChoiceProps): ReactElement {
  const { nodeCount, firstNodeNumber: first } = network;
  if (nodeCount <= MOST_NODES_LISTED) {
    const options = Array.from({ length: nodeCount }, (_, value) => ({
      value,
      label: nodeLabel(network, value),
    }));
    return <Select label={label} options={options} value={node} onChange={onChange} />;
  }
  const last = first + nodeCount - 1;
  const exists = (number: number): boolean =>
    Number.isInteger(number) && number >= first && number <= last;
  return (
    <NumberField
      label={label}
      value={node + first}
      check={(number) =>
        exists(number) ? undefined : `The nodes are numbered ${first} to ${last}.`
      }
      onCommit={(number) => onChange(number - first)}
    />
  );
}
