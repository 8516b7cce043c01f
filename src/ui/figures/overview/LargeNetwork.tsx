import { useMemo, useState, type ReactElement } from 'react';
import type { Overview, OverviewScope } from '../../../layout/overview.ts';
import { arcLabel } from '../../../model/network.ts';
import { select, useFocus, type Selection } from '../../../state/focus.ts';
import { useMoment } from '../../../state/moment.ts';
import { useRun } from '../../../state/run.ts';
import { plural } from '../../../text/plural.ts';
import { Segmented } from '../../kit/Segmented.tsx';
import { NetworkDrawing } from '../network/NetworkDrawing.tsx';
import NetworkPanel from '../network/NetworkPanel.tsx';
import type { Drawable } from '../network/scene/shown.ts';
import { Rankings } from './Rankings.tsx';
import { flowingGraph, flowOn, groupName, summaryNetwork } from './summary.ts';
import { useOverview } from './use-overview.ts';
import './overview.css';

interface Visit extends OverviewScope {
  readonly name: string;
}

const WHOLE: Visit = { name: 'Whole network' };
const DETAILS = [
  { value: 'groups', label: 'Overview' },
  { value: 'nodes', label: 'Every node' },
] as const;

/** A network with too many nodes to read: in groups, unless the user or a proof wants each node. */
export default function LargeNetwork({ problem }: { readonly problem: Drawable }): ReactElement {
  const hasProof = useRun((run) => Boolean(run.solution?.certificate));
  const [wanted, want] = useState<'groups' | 'nodes'>();
  const detail = wanted ?? (hasProof ? 'nodes' : 'groups');
  const choice = <Segmented label="Detail" options={DETAILS} value={detail} onChange={want} />;
  if (detail === 'groups') return <Groups problem={problem} choice={choice} />;
  return (
    <>
      <div className="overview-bar row">{choice}</div>
      <NetworkPanel />
    </>
  );
}

interface GroupsProps {
  readonly problem: Drawable;
  readonly choice: ReactElement;
}

function Groups({ problem, choice }: GroupsProps): ReactElement {
  const optimum = useRun((run) => run.answer?.x);
  const graph = useMemo(() => flowingGraph(problem, optimum), [problem, optimum]);
  const [trail, setTrail] = useState([WHOLE]);
  const { overview, scope, hasFlows, error } = useOverview(graph, trail[trail.length - 1]);
  const depth = trail.findIndex((visit) => visit === scope);

  function openGroup(group: number): void {
    if (!overview || depth < 0) return;
    const nodes = overview.groups[group];
    if (nodes.length === 1) return select({ kind: 'node', index: nodes[0] });
    setTrail([...trail.slice(0, depth + 1), { name: groupName(problem, overview, group), nodes }]);
  }

  function goToArc(arc: number): void {
    select({ kind: 'arc', index: arc });
    setTrail([WHOLE, { name: `Around ${arcLabel(problem, arc)}`, arc }]);
  }

  return (
    <div className="overview">
      <div className="overview-picture">
        <div className="overview-bar row">
          {choice}
          <nav className="row" aria-label="Groups opened">
            {trail.map(({ name }, k) => (
              <button
                key={k}
                className="button quiet"
                disabled={k === trail.length - 1}
                onClick={() => setTrail(trail.slice(0, k + 1))}
              >
                {name}
              </button>
            ))}
          </nav>
        </div>
        {overview ? (
          <>
            <GroupDrawing key={`${depth} ${scope?.arc}`} {...{ problem, overview, openGroup }} />
            <p className="muted">{caption(overview, depth === 0, Boolean(hasFlows))}</p>
          </>
        ) : (
          <p className="placeholder">{error ?? 'Gathering the nodes into groups…'}</p>
        )}
      </div>
      {overview && hasFlows && <Rankings {...{ problem, overview, goToArc }} />}
    </div>
  );
}

interface GroupDrawingProps {
  readonly problem: Drawable;
  readonly overview: Overview;
  readonly openGroup: (group: number) => void;
}

function GroupDrawing({ problem, overview, openGroup }: GroupDrawingProps): ReactElement {
  const { corridors, groups } = overview;
  const columns = useMoment().vectors?.x;
  const selected = useFocus((focus) => focus.selection);
  const network = useMemo(() => summaryNetwork(problem, overview), [problem, overview]);
  const shown = useMemo(() => {
    if (!columns) return { kind: 'structure' } as const;
    const flows = Float64Array.from(corridors, ({ arcs }) =>
      arcs.reduce((sum, arc) => sum + flowOn(problem, columns, arc), 0),
    );
    return { kind: 'plan', flows } as const;
  }, [problem, corridors, columns]);
  const holders = selected?.kind === 'arc' ? corridors.map(({ arcs }) => arcs) : groups;
  const index = holders.findIndex((members) => members.includes(selected?.index ?? -1));

  function choose(chosen: Selection | undefined): void {
    if (chosen?.kind === 'node') openGroup(chosen.index);
    else select(chosen && { kind: 'arc', index: corridors[chosen.index].arcs[0] });
  }

  return (
    <NetworkDrawing
      problem={network}
      shown={shown}
      title="Overview"
      selection={selected && index >= 0 ? { kind: selected.kind, index } : undefined}
      onSelect={choose}
      onZoomInto={(group) => groups[group].length > 1 && openGroup(group)}
    />
  );
}

function caption(overview: Overview, isWhole: boolean, hasFlows: boolean): string {
  const { groups, smallerCorridors, idleNodes } = overview;
  const opens = groups.some(({ length }) => length > 1);
  const leftOut = [
    smallerCorridors > 0 && plural(smallerCorridors, 'smaller corridor'),
    isWhole && idleNodes > 0 && plural(idleNodes, 'idle node'),
  ].filter(Boolean);
  return [
    opens && 'Click or zoom to open a group (of so many nodes).',
    !hasFlows && 'The groups will follow the flows once they are known.',
    !isWhole && 'A figure in a circle is what it sends to the others shown.',
    leftOut.length > 0 && `Not drawn: ${leftOut.join(' and ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
