// A spatial index of square cells. Layout asks it some ten thousand times a sheet, between insertions and removals,
// so unlike an R-tree it never rebalances, and a query allocates nothing.
import { heightOf, widthOf, type Box } from '../../geometry/box.js';

/** In mm: about the size of a short text. */
const CELL = 16;
/** The numbers kept for an entry: its box, and the column and row of its first cell. */
const STRIDE = 6;

/** The numbers lie side by side in one array, so a query need not touch the entries that it passes over. */
interface Cell<Entry> {
  readonly entries: Entry[];
  readonly numbers: number[];
}

export class Grid<Entry extends Box> {
  private readonly cells: (Cell<Entry> | undefined)[];
  private readonly columns: number;
  private readonly rows: number;
  private readonly left: number;
  private readonly bottom: number;
  /** What the last query found. The next one writes over it. */
  readonly found: (Entry | undefined)[] = [];

  /** Whatever lies outside `bounds` is kept in the cells along its edge. */
  constructor(bounds: Box) {
    this.left = bounds.minX;
    this.bottom = bounds.minY;
    this.columns = Math.ceil(widthOf(bounds) / CELL);
    this.rows = Math.ceil(heightOf(bounds) / CELL);
    this.cells = new Array<undefined>(this.columns * this.rows).fill(undefined);
  }

  insert(entry: Entry): void {
    const { minX, minY, maxX, maxY } = entry;
    this.eachCell(entry, ({ entries, numbers }) => {
      entries.push(entry);
      numbers.push(minX, minY, maxX, maxY, this.columnAt(minX), this.rowAt(minY));
    });
  }

  remove(entry: Entry): void {
    this.eachCell(entry, ({ entries, numbers }) => {
      const index = entries.lastIndexOf(entry);
      entries.splice(index, 1);
      numbers.splice(index * STRIDE, STRIDE);
    });
  }

  /** Puts whatever comes within `reach` of a box at the start of `found`, and tells how many there are. */
  search(box: Box, reach: number): number {
    const minX = box.minX - reach;
    const minY = box.minY - reach;
    const maxX = box.maxX + reach;
    const maxY = box.maxY + reach;
    const firstColumn = this.columnAt(minX);
    const lastColumn = this.columnAt(maxX);
    const firstRow = this.rowAt(minY);
    let count = 0;
    for (let row = firstRow, lastRow = this.rowAt(maxY); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const cell = this.cells[row * this.columns + column];
        if (!cell) continue;
        const { entries, numbers } = cell;
        for (let index = 0, at = 0; at < numbers.length; index++, at += STRIDE) {
          if ((numbers[at] ?? 0) > maxX || (numbers[at + 2] ?? 0) < minX) continue;
          if ((numbers[at + 1] ?? 0) > maxY || (numbers[at + 3] ?? 0) < minY) continue;
          // An entry that spans several cells is given only in the first one that it shares with the query.
          const isFirst =
            (column === firstColumn || column === numbers[at + 4]) && (row === firstRow || row === numbers[at + 5]);
          if (isFirst) this.found[count++] = entries[index];
        }
      }
    }
    return count;
  }

  private columnAt(x: number): number {
    return Math.max(0, Math.min(this.columns - 1, ((x - this.left) / CELL) | 0));
  }

  private rowAt(y: number): number {
    return Math.max(0, Math.min(this.rows - 1, ((y - this.bottom) / CELL) | 0));
  }

  private eachCell(box: Box, use: (cell: Cell<Entry>) => void): void {
    for (let row = this.rowAt(box.minY); row <= this.rowAt(box.maxY); row++) {
      for (let column = this.columnAt(box.minX); column <= this.columnAt(box.maxX); column++) {
        use((this.cells[row * this.columns + column] ??= { entries: [], numbers: [] }));
      }
    }
  }
}
