import { useState, type ReactElement } from 'react';
import { givenArcCount, nodeLabel, type Graph } from '../../../model/network.ts';
import type { Selection } from '../../../state/focus.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { plural } from '../../../text/plural.ts';
import { type Option, Select } from '../../kit/Select.tsx';
import type { NetworkScene } from './scene/scene.ts';
import type { NetworkSheet } from './sheet/sheet.ts';
import { ALL_ARCS, type Choice } from './use-choice.ts';

interface ChoiceBarProps {
  readonly graph: Graph;
  readonly scene: NetworkScene;
  readonly choice: Choice;
  readonly sheet: NetworkSheet;
  readonly selection?: Selection;
  readonly onFind: (node: number) => void;
}

/** Chooses what to show of a large network, and says what is left out. */
export function ChoiceBar(props: ChoiceBarProps): ReactElement {
  const { graph, scene, choice, sheet, selection, onFind } = props;
  const [missing, setMissing] = useState<string>();
  const hasFaintArcs = sheet.arcs.some((arc) => sheet.strength(arc) < 1);
  const centre = choice.around?.nodes[0];
  const selected = selection?.kind === 'node' ? selection.index : centre;
  const aroundLabel = (node: number): string => `Around node ${nodeLabel(graph, node)}`;
  const nodes = [...new Set([centre, selected])].filter((node) => node !== undefined);

  function find(query: string): void {
    const node = findNode(graph, query);
    setMissing(node === undefined ? query : undefined);
    if (node !== undefined) onFind(node);
  }

  return (
    <div className="network-choice row">
      <Select<string | number>
        label="Arcs to show"
        options={[
          ...filterOptions(scene),
          ...nodes.map((node) => ({ value: node, label: aroundLabel(node) })),
        ]}
        value={centre ?? choice.filter}
        onChange={(value) => (typeof value === 'number' ? onFind(value) : choice.setFilter(value))}
      />
      <input
        className="field"
        type="search"
        aria-label="Find a node by name or number"
        placeholder="Find a node"
        onChange={({ target }) => {
          setMissing(undefined);
          if (!target.value) choice.setCentre(undefined);
        }}
        onKeyDown={({ key, currentTarget: { value } }) => {
          if (key === 'Enter' && value.trim()) find(value.trim());
        }}
      />
      <p className="muted">
        {missing
          ? `No node is called “${missing}”.`
          : leftOut(givenArcCount(graph), choice, sheet.arcs.length)}
        {!missing && hasFaintArcs && ' Long arcs are faint.'}
      </p>
    </div>
  );
}

export function filterOptions({ filters }: NetworkScene): Option<string>[] {
  return [...filters, { label: ALL_ARCS }].map(({ label }) => ({ value: label, label }));
}

/** By its number, its whole name, or else a part of its name. */
function findNode(graph: Graph, query: string): number | undefined {
  const names = graph.nodeNames?.map((name) => name.toLowerCase()) ?? [];
  const wanted = query.toLowerCase();
  const numbered = /^\d+$/.test(query) ? Number(query) - graph.firstNodeNumber : -1;
  const matches = [
    names.indexOf(wanted),
    numbered,
    names.findIndex((name) => name.includes(wanted)),
  ];
  return matches.find((node) => node >= 0 && node < graph.nodeCount);
}

function leftOut(arcCount: number, { filter, arcs, around }: Choice, drawn: number): string {
  const rest = `${formatNumber(arcCount - drawn)} left out`;
  if (around) {
    const which = drawn < around.degree ? `The largest ${drawn} of this` : 'This';
    return `${which} node’s ${plural(around.degree, 'arc')}; ${rest}.`;
  }
  if (drawn === arcCount) return `All ${plural(arcCount, 'arc')} drawn.`;
  if (drawn === arcs.length) return `${plural(drawn, 'arc')} drawn; ${rest}.`;
  const which = filter === ALL_ARCS ? 'in view' : 'in view, the largest first';
  return `${formatNumber(drawn)} of ${formatNumber(arcs.length)} drawn (${which}); ${rest}.`;
}
