import type { ReactElement } from 'react';
import type { Ink } from './sheet/ink.ts';

export function Inks({ inks }: { readonly inks: readonly Ink[] }): ReactElement {
  return (
    <g>
      {inks.map(({ path, paint, width, opacity, pattern, dashes, round }, index) => (
        <path
          key={index}
          d={path}
          className={pattern === 'beads' ? 'network-beads' : undefined}
          style={width ? { fill: 'none', stroke: `var(--${paint})` } : { fill: `var(--${paint})` }}
          opacity={opacity}
          strokeWidth={width}
          strokeDasharray={dashes.join(' ') || undefined}
          strokeLinecap={round ? 'round' : undefined}
        />
      ))}
    </g>
  );
}
