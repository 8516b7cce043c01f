/** A matrix's pattern as square cells, each of which may stand for a block of entries. */
export interface Picture {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly rowsPerCell: number;
  readonly columnsPerCell: number;
  /** By ink: an SVG path in units of one row and one column. */
  readonly paths: readonly string[];
}

interface Extent {
  readonly rowCount: number;
  readonly columnCount: number;
}

/** Collects entries, and gives each cell the ink that most of its entries have. */
export class Raster {
  private readonly rowsPerCell: number;
  private readonly columnsPerCell: number;
  private readonly width: number;
  private readonly height: number;
  private readonly votes: Float32Array;

  constructor(
    private readonly extent: Extent,
    mostCells: Extent,
    private readonly inkCount: number,
  ) {
    const perCell = (count: number, most: number): number =>
      Math.max(1, Math.ceil(count / Math.max(most, 1)));
    this.rowsPerCell = perCell(extent.rowCount, mostCells.rowCount);
    this.columnsPerCell = perCell(extent.columnCount, mostCells.columnCount);
    this.height = Math.ceil(extent.rowCount / this.rowsPerCell);
    this.width = Math.ceil(extent.columnCount / this.columnsPerCell);
    this.votes = new Float32Array(this.width * this.height * inkCount);
  }

  mark(row: number, column: number, ink: number, votes = 1): void {
    const y = Math.floor(row / this.rowsPerCell);
    const x = Math.floor(column / this.columnsPerCell);
    this.votes[(y * this.width + x) * this.inkCount + ink] += votes;
  }

  picture(): Picture {
    const { rowsPerCell, columnsPerCell, width } = this;
    const { rowCount, columnCount } = this.extent;
    const paths = new Array<string>(this.inkCount).fill('');
    for (let y = 0; y < this.height; y++) {
      const top = y * rowsPerCell;
      const tall = Math.min(rowsPerCell, rowCount - top);
      for (let x = 0; x < width;) {
        const ink = this.inkAt(x, y);
        const left = x * columnsPerCell;
        while (x < width && this.inkAt(x, y) === ink) x++;
        const right = Math.min(x * columnsPerCell, columnCount);
        if (ink >= 0) paths[ink] += `M${left} ${top}H${right}v${tall}H${left}z`;
      }
    }
    return { rowCount, columnCount, rowsPerCell, columnsPerCell, paths };
  }

  /** −1 where the cell is empty. */
  private inkAt(x: number, y: number): number {
    const first = (y * this.width + x) * this.inkCount;
    let best = -1;
    let most = 0;
    for (let ink = 0; ink < this.inkCount; ink++) {
      if (this.votes[first + ink] <= most) continue;
      best = ink;
      most = this.votes[first + ink];
    }
    return best;
  }
}
