import { boxAround, heightOf, shiftedBox, union, widthOf, type Box } from '../geometry/box.js';
import { mapPath } from '../geometry/path.js';
import { at, heading, ORIGIN, type Point } from '../geometry/point.js';
import { textCorners, textWidth } from './lettering.js';
import { stroke, type Primitive, type Text } from './primitive.js';
import { TEXT_HEIGHT } from './style.js';

/** A piece of lettering or a sign, drawn once about its own origin and then tried in many places. */
export interface Block {
  readonly primitives: readonly Primitive[];
  /** The room that it needs, with its margins. */
  readonly bounds: readonly Box[];
  readonly width: number;
  readonly height: number;
}

/** The margins that lettering keeps free. The one below is less than the lift above a dimension line. */
const MARGIN = { side: 0.7, above: 0.6, below: 0.35 };

export function lettering(text: string, place: Point = ORIGIN, height = TEXT_HEIGHT): Text {
  return { type: 'text', text, at: place, height };
}

export function centredLettering(text: string, middle: Point, height = TEXT_HEIGHT): Text {
  const slant = height * 0.27;
  return lettering(text, at(middle.x - (textWidth(text, height) + slant) / 2, middle.y - height / 2), height);
}

/** Lettering as a block whose lowest ink is at y = 0 and that starts at x = 0. */
export function letteringBlock(texts: readonly Text[]): Block {
  const ink = union(texts.map((text) => boxAround(textCorners(text))));
  const width = widthOf(ink);
  const height = heightOf(ink);
  return {
    primitives: texts.map((text) => movedPrimitive(text, at(-ink.minX, -ink.minY))),
    bounds: [{ minX: -MARGIN.side, minY: -MARGIN.below, maxX: width + MARGIN.side, maxY: height + MARGIN.above }],
    width,
    height,
  };
}

export function textBlock(text: string, height = TEXT_HEIGHT): Block {
  return letteringBlock([lettering(text, ORIGIN, height)]);
}

/** The primitive turned about the origin, and then shifted. */
export function movedPrimitive(primitive: Primitive, shift: Point, angle = 0): Primitive {
  const { x: cos, y: sin } = heading(angle);
  const move = ({ x, y }: Point): Point => ({ x: x * cos - y * sin + shift.x, y: x * sin + y * cos + shift.y });
  switch (primitive.type) {
    case 'stroke':
      return stroke(primitive.line, mapPath(primitive.path, move));
    case 'fill':
      return { type: 'fill', corners: primitive.corners.map(move) };
    case 'text': {
      const { text, height, widthFactor } = primitive;
      return { type: 'text', text, at: move(primitive.at), height, angle: (primitive.angle ?? 0) + angle, widthFactor };
    }
    case 'hatch':
      return {
        ...primitive,
        loops: primitive.loops.map((loop) => mapPath(loop, move)),
        clearings: primitive.clearings.map((clearing) => clearing.map(move)),
      };
  }
}

export function shiftedBlock(block: Block, shift: Point): Block {
  return {
    ...block,
    primitives: block.primitives.map((primitive) => movedPrimitive(primitive, shift)),
    bounds: block.bounds.map((box) => shiftedBox(box, shift)),
  };
}
