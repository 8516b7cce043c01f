import { type ReactElement, type ReactNode, useMemo } from 'react';
import { middleOf } from '../../kit/box.ts';
import { Inks } from './Inks.tsx';
import type { NetworkScene } from './scene/scene.ts';
import { arcInks, nodeInks } from './sheet/ink.ts';
import type { Labels } from './sheet/labels.ts';
import type { NetworkSheet } from './sheet/sheet.ts';
import { Leaders, NodeWords, Pill } from './Words.tsx';

interface SvgPictureProps {
  readonly title: string;
  readonly sheet: NetworkSheet;
  readonly scene: NetworkScene;
  readonly labels: Labels;
  readonly t: number;
  /** What lies beneath the network. */
  readonly under?: ReactNode;
}

export function SvgPicture({
  title,
  sheet,
  scene,
  labels,
  t,
  under,
}: SvgPictureProps): ReactElement {
  const { width, height } = sheet.camera;
  const arcs = useMemo(() => <Inks inks={arcInks(sheet, scene, t)} />, [sheet, scene, t]);
  const nodes = useMemo(
    () => (
      <>
        <Inks inks={nodeInks(sheet, scene)} />
        <NodeWords sheet={sheet} scene={scene} labels={labels} />
      </>
    ),
    [sheet, scene, labels],
  );
  return (
    <svg
      className="network-picture"
      role="img"
      aria-label={title}
      data-figure={title}
      viewBox={`0 0 ${width} ${height}`}
      fontSize={labels.fontSize}
    >
      {under}
      {arcs}
      <Leaders labels={labels} />
      {nodes}
      {[...labels.arcs].map(([arc, box]) => (
        <Pill
          key={arc}
          arc={arc}
          at={middleOf(box)}
          label={scene.label(arc, t)}
          fontSize={labels.fontSize}
          short={labels.extent === 'short'}
        />
      ))}
    </svg>
  );
}
