import type { MouseEvent, ReactElement } from 'react';
import type { Picture } from '../../../layout/raster.ts';

/** Cells of this many pixels or more are drawn apart. */
const ROOMY = 7;

export interface MatrixPlace {
  readonly row: number;
  readonly column: number;
}

interface PatternPlotProps {
  /** For the Export menu. Without one, the plot is an ornament of another. */
  readonly name?: string;
  readonly picture: Picture;
  readonly inks: readonly string[];
  readonly width: number;
  readonly height: number;
  readonly selected: Partial<MatrixPlace>;
  readonly onPoint: (place: MatrixPlace | undefined) => void;
  readonly onPick: (place: MatrixPlace) => void;
}

export function PatternPlot(props: PatternPlotProps): ReactElement {
  const { name, picture, inks, width, height, selected, onPoint, onPick } = props;
  const { rowCount, columnCount } = picture;
  const [across, down] = [width / columnCount, height / rowCount];

  function placeOf({ currentTarget, clientX, clientY }: MouseEvent): MatrixPlace {
    const box = currentTarget.getBoundingClientRect();
    const index = (offset: number, count: number): number =>
      Math.min(Math.max(Math.floor(offset * count), 0), count - 1);
    return {
      row: index((clientY - box.top) / box.height, rowCount),
      column: index((clientX - box.left) / box.width, columnCount),
    };
  }

  return (
    <svg
      className="matrix-plot"
      width={width}
      height={height}
      {...(name
        ? { role: 'img', 'aria-label': name, 'data-figure': name }
        : { 'aria-hidden': true })}
      onPointerMove={(event) => onPoint(placeOf(event))}
      onPointerLeave={() => onPoint(undefined)}
      onClick={(event) => onPick(placeOf(event))}
    >
      <rect className="matrix-ground" width={width} height={height} />
      <g transform={`scale(${across} ${down})`} shapeRendering="crispEdges">
        {picture.paths.map((path, ink) => (
          <path key={ink} className={`matrix-ink-${inks[ink]}`} d={path} />
        ))}
      </g>
      <path
        className="matrix-grid"
        d={
          gridLines(columnCount, across, (x) => `M${x} 0V${height}`) +
          gridLines(rowCount, down, (y) => `M0 ${y}H${width}`)
        }
      />
      {selected.row !== undefined && (
        <rect className="matrix-band" y={selected.row * down - 1} width={width} height={down + 2} />
      )}
      {selected.column !== undefined && (
        <rect
          className="matrix-band"
          x={selected.column * across - 1}
          width={across + 2}
          height={height}
        />
      )}
    </svg>
  );
}

function gridLines(count: number, pixelsEach: number, line: (at: number) => string): string {
  if (pixelsEach < ROOMY) return '';
  return Array.from({ length: count - 1 }, (_, k) => line((k + 1) * pixelsEach)).join('');
}
