// Spreads packed views evenly over the sheet.
import { heightOf, union, widthOf, type Box } from '../../geometry/box.js';
import { at, ORIGIN, type Point } from '../../geometry/point.js';
import { MARGIN, packings, shifted, TOUCHING, type Piece, type Room } from './packing.js';

const SPREADING_PASSES = 10;
const SAMPLES = { columns: 12, rows: 9 };

/** The disorder of a view that stands over the main one. */
const OVERTOPPED = 8;

/** A box that is moved about: its low and high sides along x, and then along y. */
type Sides = [number, number, number, number];
/** Where an axis starts among the sides. */
type Axis = 0 | 2;
const [X, Y] = [0, 2] as const;

const sidesOf = ({ minX, maxX, minY, maxY }: Box): Sides => [minX, maxX, minY, maxY];
const low = (sides: Sides, axis: Axis): number => (axis === X ? sides[0] : sides[2]);
const high = (sides: Sides, axis: Axis): number => (axis === X ? sides[1] : sides[3]);

/** The shift along an axis that leaves a group as much room before it as after it. */
function centring(group: readonly Sides[], all: readonly Sides[], frame: Sides, axis: Axis): number {
  const across = axis === X ? Y : X;
  let before = Infinity;
  let after = Infinity;
  for (const box of group) {
    before = Math.min(before, low(box, axis) - low(frame, axis));
    after = Math.min(after, high(frame, axis) - high(box, axis));
    for (const other of all) {
      const apart = Math.max(low(other, across) - high(box, across), low(box, across) - high(other, across));
      if (apart >= MARGIN - TOUCHING || group.includes(other)) continue;
      if (high(other, axis) <= low(box, axis)) before = Math.min(before, low(box, axis) - high(other, axis));
      else after = Math.min(after, low(other, axis) - high(box, axis));
    }
  }
  return (after - before) / 2;
}

/** Lettered views that were packed in one row stay level with each other, so their captions line up. */
function spread(pieces: readonly Piece[], packing: readonly Point[], { frame, obstacles }: Room): Point[] {
  const placed = pieces.map((piece, index) => shifted(piece, packing[index] ?? ORIGIN).map(sidesOf));
  const rows = new Map<number | 'main', Sides[]>();
  placed.forEach((boxes, index) => {
    const top = index === 0 ? 'main' : Math.round(1000 * Math.max(...boxes.map((box) => high(box, Y))));
    rows.set(top, (rows.get(top) ?? []).concat(boxes));
  });
  const all = obstacles.map(sidesOf).concat(...placed);
  const bounds = sidesOf(frame);
  const centre = (groups: readonly Sides[][], axis: Axis): void => {
    for (const group of groups) {
      const shift = centring(group, all, bounds, axis);
      for (const box of group) {
        box[axis] += shift;
        box[axis === X ? 1 : 3] += shift;
      }
    }
  };
  const [lastRowFirst, lastPieceFirst] = [[...rows.values()].reverse(), placed.toReversed()];
  for (let pass = 0; pass < SPREADING_PASSES; pass++) {
    centre(lastRowFirst, Y);
    centre(lastPieceFirst, X);
  }
  return pieces.map(([box], index) => {
    const moved = placed[index]?.[0];
    return box && moved ? at(low(moved, X) - box.minX, low(moved, Y) - box.minY) : ORIGIN;
  });
}

/** The mean square of the distance from a point of the sheet to the nearest thing on it; large where there is a void. */
function voidOf(boxes: readonly Box[], frame: Box): number {
  let sum = 0;
  for (let column = 0.5; column < SAMPLES.columns; column++) {
    for (let row = 0.5; row < SAMPLES.rows; row++) {
      const x = frame.minX + (widthOf(frame) * column) / SAMPLES.columns;
      const y = frame.minY + (heightOf(frame) * row) / SAMPLES.rows;
      let nearest = Infinity;
      for (const box of boxes) {
        nearest = Math.min(
          nearest,
          Math.max(0, box.minX - x, x - box.maxX) ** 2 + Math.max(0, box.minY - y, y - box.maxY) ** 2,
        );
      }
      sum += nearest;
    }
  }
  return sum / (SAMPLES.columns * SAMPLES.rows);
}

/** The shift of each piece, in the packing that leaves the least void once it is spread. The pieces must fit. */
export function evenlySpread(pieces: readonly Piece[], room: Room): Point[] {
  const ways = [...packings(pieces, room)].map(({ shifts: packing, disorder }) => {
    const shifts = spread(pieces, packing, room);
    const boxes = [...room.obstacles, ...pieces.flatMap((piece, index) => shifted(piece, shifts[index] ?? ORIGIN))];
    const [first, ...others] = pieces.map((piece, index) => union(shifted(piece, shifts[index] ?? ORIGIN)));
    const isOvertopped = first && others.some((other) => other.minY > first.maxY && other.minX < first.maxX);
    return { shifts, cost: Math.round(voidOf(boxes, room.frame) * (1 + disorder + (isOvertopped ? OVERTOPPED : 0))) };
  });
  return ways.sort((first, second) => first.cost - second.cost)[0]?.shifts ?? [];
}
