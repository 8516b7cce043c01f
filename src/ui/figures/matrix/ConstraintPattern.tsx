import { useMemo, useState, type ReactElement } from 'react';
import type { LinearProgram } from '../../../model/linear-program.ts';
import { select, useFocus } from '../../../state/focus.ts';
import { formatNumber } from '../../../text/numbers.ts';
import { plural } from '../../../text/plural.ts';
import { useSize } from '../../kit/use-size.ts';
import { entryAt } from './describe.ts';
import { INKS, pictureConstraints, pictureVariables, type Marks } from './marks.ts';
import { PatternPlot, type MatrixPlace } from './PatternPlot.tsx';
import type { Picture } from '../../../layout/raster.ts';

const LEAST_CELL_PIXELS = 2;
const MOST_CELL_REM = 1.5;
/** The strip of variables above the matrix, and the room that it takes in all. */
const STRIP_REM = 0.625;
const STRIP_ROOM_REM = 1;

interface ConstraintPatternProps {
  readonly program: LinearProgram;
  readonly marks: Marks;
}

export function ConstraintPattern({ program, marks }: ConstraintPatternProps): ReactElement {
  const { matrix } = program;
  const [ref, box] = useSize();
  const [pointed, setPointed] = useState<MatrixPlace>();
  const selection = useFocus((focus) => focus.selection);
  const width = Math.min(box.width, matrix.columnCount * MOST_CELL_REM * box.rem);
  const height = Math.min(
    box.height - STRIP_ROOM_REM * box.rem,
    matrix.rowCount * MOST_CELL_REM * box.rem,
  );
  const [picture, strip] = useMemo(() => {
    const cells = { rowCount: height / LEAST_CELL_PIXELS, columnCount: width / LEAST_CELL_PIXELS };
    return [
      pictureConstraints(matrix, marks, cells),
      pictureVariables(matrix.columnCount, marks, cells.columnCount),
    ];
  }, [matrix, marks, width, height]);
  const column = selection?.kind === 'column' ? selection.index : undefined;
  const row = selection?.kind === 'row' ? selection.index : undefined;
  const pickColumn = (place: MatrixPlace): void => select({ kind: 'column', index: place.column });

  return (
    <>
      <div ref={ref} className="matrix-room">
        {width > 0 && height > 0 && (
          <div className="matrix-stack">
            <PatternPlot
              picture={strip}
              inks={INKS}
              width={width}
              height={STRIP_REM * box.rem}
              selected={{ column }}
              onPoint={(place) => setPointed(place && { ...place, row: -1 })}
              onPick={pickColumn}
            />
            <PatternPlot
              name="Constraint matrix"
              picture={picture}
              inks={INKS}
              width={width}
              height={height}
              selected={{ row, column }}
              onPoint={(place) => setPointed(place && entryNear(program, picture, place))}
              onPick={(place) =>
                select({ kind: 'row', index: entryNear(program, picture, place).row })
              }
            />
          </div>
        )}
      </div>
      <p className="matrix-caption muted">
        {pointed ? describePlace(program, marks, pointed) : describeMatrix(program)}
      </p>
    </>
  );
}

/** A cell may stand for many entries, and the pointer means one of those that are there. */
function entryNear({ matrix }: LinearProgram, picture: Picture, place: MatrixPlace): MatrixPlace {
  const { rowsPerCell, columnsPerCell } = picture;
  const top = place.row - (place.row % rowsPerCell);
  const left = place.column - (place.column % columnsPerCell);
  for (let column = left; column < Math.min(left + columnsPerCell, matrix.columnCount); column++) {
    const rows = matrix.row.subarray(matrix.start[column], matrix.start[column + 1]);
    const row = rows.find((i) => i >= top && i < top + rowsPerCell);
    if (row !== undefined) return { row, column };
  }
  return place;
}

function describeMatrix({ matrix }: LinearProgram): string {
  const entries = plural(matrix.value.length, 'entry', 'entries');
  const shape = `${plural(matrix.rowCount, 'constraint')} down, ${plural(matrix.columnCount, 'variable')} across`;
  return `${shape}, ${entries}. Click a row, or a variable in the strip on top.`;
}

function describePlace(
  program: LinearProgram,
  { values }: Marks,
  { row, column }: MatrixPlace,
): string {
  const name = program.columnNames[column];
  const variable = values ? `${name} = ${formatNumber(values[column])}` : name;
  if (row < 0) return `Variable ${variable}`;
  const entry = formatNumber(entryAt(program.matrix, row, column), 6);
  return `Constraint ${program.rowNames[row]} · variable ${variable} · coefficient ${entry}`;
}
