// Tolerance frames and datums (GOST 2.308).
import { boxAround, boxAt, cornersOf, grown, type Box } from '../geometry/box.js';
import { circle, polygon, polyline } from '../geometry/path.js';
import { angleOf, at, moved, ORIGIN, type Point } from '../geometry/point.js';
import { comma } from '../messages/numbers.js';
import type { Frame } from './annotation.js';
import { centredLettering, movedPrimitive, type Block } from './block.js';
import { placed, segment, type Element, type LineUse, type PlacedBlock } from './element.js';
import { textWidth } from './lettering.js';
import { stroke, type Primitive } from './primitive.js';
import { DEVIATION_HEIGHT, FRAME_HEIGHT, TEXT_HEIGHT } from './style.js';
import { SYMBOLS } from './symbols.js';

const CELL_PADDING = 1.7;
/** The paper kept free around a frame. It is no round figure, so that no line of a part lies just on its edge. */
export const FRAME_MARGIN = 0.93;
const DEPENDENT_RADIUS = 2.5;
const MIDDLE = FRAME_HEIGHT / 2;

interface Cell {
  readonly width: number;
  /** About the cell's centre. */
  readonly primitives: readonly Primitive[];
}

function textCell(text: string): Cell {
  const width = Math.max(FRAME_HEIGHT, textWidth(text, TEXT_HEIGHT) + 2 * CELL_PADDING);
  return { width, primitives: [centredLettering(text, ORIGIN)] };
}

function valueCell({ prefix, value, dependent }: Frame): Cell {
  const text = (prefix ?? '') + comma(value, 5);
  const plain = textCell(text);
  if (!dependent) return plain;
  const centre = at(plain.width / 2 - 0.4, 0);
  const primitives = [
    centredLettering(text, at(-DEPENDENT_RADIUS, 0)),
    stroke('thin', circle(centre, DEPENDENT_RADIUS)),
    centredLettering('M', centre, DEVIATION_HEIGHT),
  ];
  return { width: plain.width + 2 * DEPENDENT_RADIUS, primitives };
}

const outlineOf = (box: Box): Primitive => stroke('thin', polygon(...cornersOf(box)));

function row(cells: readonly Cell[], bottom: number): { primitives: Primitive[]; box: Box } {
  const primitives: Primitive[] = [];
  let x = 0;
  for (const cell of cells) {
    if (x > 0) primitives.push(stroke('thin', polyline(at(x, bottom), at(x, bottom + FRAME_HEIGHT))));
    primitives.push(...cell.primitives.map((each) => movedPrimitive(each, at(x + cell.width / 2, bottom + MIDDLE))));
    x += cell.width;
  }
  const box = boxAt(at(0, bottom), x, FRAME_HEIGHT);
  return { primitives: [outlineOf(box), ...primitives], box };
}

export interface FrameStack extends Block {
  readonly topWidth: number;
  readonly bottomWidth: number;
}

/** The frames of one surface, the first on top, with the origin at the lower left. */
export function frameStack(frames: readonly Frame[], letterOf: (datum: string) => string): FrameStack {
  const rows = frames.map((frame, index) => {
    const symbol = { width: FRAME_HEIGHT, primitives: SYMBOLS[frame.characteristic] };
    const datums = (frame.datums ?? []).map((cell) => textCell(cell.map(letterOf).join('')));
    return row([symbol, valueCell(frame), ...datums], (frames.length - 1 - index) * FRAME_HEIGHT);
  });
  const widths = rows.map(({ box }) => box.maxX);
  return {
    primitives: rows.flatMap(({ primitives }) => primitives),
    bounds: rows.map(({ box }) => grown(box, FRAME_MARGIN)),
    width: Math.max(...widths),
    height: frames.length * FRAME_HEIGHT,
    topWidth: widths[0] ?? 0,
    bottomWidth: widths.at(-1) ?? 0,
  };
}

/** A datum's letter in its square, about its centre. */
export function datumBox(letter: string): Block {
  const box = grown(boxAt(ORIGIN, 0, 0), MIDDLE);
  const primitives = [outlineOf(box), centredLettering(letter, ORIGIN)];
  return { primitives, bounds: [grown(box, FRAME_MARGIN)], width: FRAME_HEIGHT, height: FRAME_HEIGHT };
}

/** Equilateral and as high as the figures. It needs room only above its base, which lies on a line. */
const TRIANGLE: Block = {
  primitives: [{ type: 'fill', corners: [at(-2, 0), at(2, 0), at(0, TEXT_HEIGHT)] }],
  bounds: [boxAround([at(-1.9, 0.5), at(1.9, TEXT_HEIGHT)])],
  width: 4,
  height: TEXT_HEIGHT,
};

/** A datum: the triangle with its base at a point, a stem of the given length, and the letter's square. */
export function datumSign(
  box: Block,
  base: Point,
  outward: Point,
  stem: number,
  use: LineUse,
): [Element, Element, PlacedBlock] {
  const toSide = MIDDLE / Math.max(Math.abs(outward.x), Math.abs(outward.y));
  const end = moved(base, outward, stem);
  return [
    placed('triangle', TRIANGLE, base, angleOf(outward) - 90),
    segment(use, moved(base, outward, TEXT_HEIGHT), end),
    placed('sign', box, moved(end, outward, toSide)),
  ];
}
