import type { ReactElement } from 'react';
import { toggleLayer, useLayers } from '../../../state/layers.ts';
import { useRun } from '../../../state/run.ts';
import { Segmented } from '../../kit/Segmented.tsx';
import { sketchOf } from '../../methods/displays.ts';

const FIGURES = [
  { value: 'region', label: 'Region' },
  { value: 'products', label: 'Products x·z' },
] as const;

/** Undefined where the run has no two products to show. */
export function useShowsProducts(): boolean | undefined {
  const count = useRun((run) => sketchOf(run.frames.at(0)).products?.values.length ?? 0);
  const chosen = useLayers((layers) => layers.shown.includes('products'));
  return count >= 2 ? chosen : undefined;
}

export function FigureSwitch(): ReactElement | null {
  const showsProducts = useShowsProducts();
  if (showsProducts === undefined) return null;
  const value = showsProducts ? 'products' : 'region';
  return (
    <Segmented
      label="Figure"
      options={FIGURES}
      value={value}
      onChange={(chosen) => chosen !== value && toggleLayer('products')}
    />
  );
}
