// Puts the plates and the tables of a drawing on sheets of one format.
import { sheetSpace } from '../../drafting/border/border.js';
import type { FormatName } from '../../drafting/drawing.js';
import type { Picture } from '../../drafting/primitive.js';
import { areaOf, boxAt, heightOf, shiftedBox, widthOf, type Box } from '../../geometry/box.js';
import { at, ORIGIN, plus, type Point } from '../../geometry/point.js';
import type { Plate } from '../view/plate.js';
import { balanced } from './balance.js';
import type { Fixture } from './furniture.js';
import { isInOrder, pack, shifted, totalAreaOf, type Piece, type Room } from './packing.js';

export interface Page {
  readonly plates: readonly { readonly plate: Plate; readonly origin: Point }[];
  readonly fixtures: readonly Fixture[];
}

export interface Composition {
  readonly pageCount: number;
  /** The lettered views stand in the order of their letters. */
  readonly inOrder: boolean;
  /** Something stands in an empty corner of the main view. */
  readonly isNestled: boolean;
  /** The share of the first sheet's free paper that its views and tables take up. */
  readonly fill: number;
  /** Only the composition that wins is spread out. */
  pages(): Page[];
}

export interface Contents {
  /** The main view and the projections beside it. */
  readonly level: readonly Plate[];
  readonly lettered: readonly Plate[];
  /** The tables, cut into parts no higher than this. */
  tables(maxHeight: number): readonly Picture[];
  readonly fixtures: readonly Fixture[];
}

const BETWEEN_PROJECTIONS = [40, 22, 8];
/** What the border of a further sheet takes from the height of a table. */
const BORDER_HEIGHT = 42;

export function roomOf(format: FormatName, page: number, fixtures: readonly Fixture[] = []): Room {
  const { frame, reserved } = sheetSpace(format, page);
  return { frame, obstacles: [...reserved, ...fixtures.map(({ box }) => box)] };
}

export function fillOf(pieces: readonly Piece[], { frame, obstacles }: Room): number {
  return totalAreaOf(pieces) / (areaOf([frame]) - areaOf(obstacles));
}

/** The shifts that stand views side by side, level with each other. */
export function inRow(boxes: readonly Box[], gap: number): Point[] {
  let right = 0;
  return boxes.map((box) => {
    const shift = at(right - box.minX, 0);
    right += widthOf(box) + gap;
    return shift;
  });
}

const boxOf = ({ width, height }: Picture): Box => boxAt(ORIGIN, width, height);
const piecesOf = (tables: readonly Picture[]): Piece[] => tables.map((table) => [boxOf(table)]);

function tableFixtures(tables: readonly Picture[], origins: readonly Point[]): Fixture[] {
  return tables.map((table, index) => {
    const origin = origins[index] ?? ORIGIN;
    return { items: [{ role: 'table', primitives: table.primitives }], origin, box: shiftedBox(boxOf(table), origin) };
  });
}

/** The first few tables, as many as fit after the views without upsetting their order. */
function tablesThatFit(views: readonly Piece[], tables: readonly Picture[], room: Room): Picture[] {
  const overflow = tables.findIndex((_, index) => {
    const packing = pack([...views, ...piecesOf(tables.slice(0, index + 1))], room);
    return !packing || (views.length > 0 && !isInOrder(packing));
  });
  return tables.slice(0, overflow < 0 ? undefined : overflow);
}

/** The tables of each further sheet; nothing if one is too large for the format. */
function paginated(tables: readonly Picture[], room: Room): Picture[][] | undefined {
  if (tables.length === 0) return [];
  const first = tablesThatFit([], tables, room);
  const rest = first.length > 0 ? paginated(tables.slice(first.length), room) : undefined;
  return rest && [first, ...rest];
}

function composeWith(
  { level, lettered, tables, fixtures }: Contents,
  format: FormatName,
  gap: number,
  mainBoxes: Piece,
): Composition | undefined {
  const offsets = inRow(
    level.map(({ box }) => box),
    gap,
  );
  const row = level.map((plate, index) => ({ plate, offset: offsets[index] ?? ORIGIN }));
  const groups = [row, ...lettered.map((plate) => [{ plate, offset: ORIGIN }])];
  const views = groups.map((group) =>
    group.flatMap(({ plate, offset }) => shifted(plate === level[0] ? mainBoxes : [plate.box], offset)),
  );
  const [room, furtherRoom] = [roomOf(format, 1, fixtures), roomOf(format, 2)];
  const packing = pack(views, room);
  if (!packing) return undefined;
  const pictures = tables(heightOf(room.frame) - BORDER_HEIGHT);
  const onFirst = tablesThatFit(views, pictures, room);
  const further = paginated(pictures.slice(onFirst.length), furtherRoom);
  if (!further) return undefined;

  const pieces = [...views, ...piecesOf(onFirst)];
  const pages = (): Page[] => {
    const shifts = balanced(pieces, room, views.slice(1));
    const plates = groups.flatMap((group, index) =>
      group.map(({ plate, offset }) => ({ plate, origin: plus(offset, shifts[index] ?? ORIGIN) })),
    );
    return [
      { plates, fixtures: [...fixtures, ...tableFixtures(onFirst, shifts.slice(views.length))] },
      ...further.map((some) => ({
        plates: [],
        fixtures: tableFixtures(some, balanced(piecesOf(some), furtherRoom)),
      })),
    ];
  };
  const fill = fillOf([...groups.map((group) => group.map(({ plate }) => plate.box)), ...piecesOf(onFirst)], room);
  return { pageCount: 1 + further.length, inOrder: isInOrder(packing), isNestled: mainBoxes.length > 1, fill, pages };
}

/** Only on a sheet that has no room for the box around the main view does anything stand in its empty corners. */
export function compose(contents: Contents, format: FormatName): Composition | undefined {
  const [main, ...projections] = contents.level;
  if (!main) return undefined;
  for (const gap of projections.length > 0 ? BETWEEN_PROJECTIONS : [0]) {
    const composition = composeWith(contents, format, gap, [main.box]);
    if (composition) return composition;
  }
  const silhouette = main.silhouette();
  return silhouette.length > 1
    ? composeWith(contents, format, Math.min(...BETWEEN_PROJECTIONS), silhouette)
    : undefined;
}
