// Native dimensions. The block shows what the sheet shows; the rest lets a CAD system measure and redraw it.
import type { Primitive, Text } from '../../drafting/primitive.js';
import type { Item, Measure, Sheet } from '../../drafting/sheet.js';
import { polyline } from '../../geometry/path.js';
import { angleOf, at, between, distance, dot, heading, minus, type Point } from '../../geometry/point.js';
import { round } from '../../messages/numbers.js';
import { DIMENSION_STYLE, overrideTags, type Variables } from './dimension-style.js';
import { dimensionText } from './dimension-text.js';
import type { DxfDocument } from './document.js';
import type { Space } from './model-space.js';
import type { Entity } from './records.js';
import { pathEntities } from './shapes.js';
import { degrees, point, tag, type Tag } from './tags.js';
import { textPlaceOf, type Linear } from './text-place.js';

export interface DimensionContext {
  readonly sheet: Sheet;
  readonly document: DxfDocument;
  readonly space: Space;
  readonly style: Variables;
}

const TYPE_CODES = { linear: 0, twoLines: 2, diameter: 3, radius: 4, threePoints: 5 } as const;
const [OWN_BLOCK, TEXT_PLACED_BY_HAND] = [32, 128];
const MIDDLE_CENTRE = 5;
/** In mm on paper. */
const SAME_PLACE = 0.01;

export function dimensionEntity(item: Item, placed: Measure, block: string, context: DimensionContext): Entity {
  const lettering = item.primitives.filter((primitive): primitive is Text => primitive.type === 'text');
  const height = lettering[0]?.height;
  const { measure, ...place } = textPlaceOf(placed, lettering);
  const reading = readingOf(item, measure, context);
  const variables: Variables = {
    ...reading,
    ...(height && { DIMTXT: height }),
    ...(measure.size.boxed && { DIMGAP: -Number(context.style.DIMGAP) }),
    ...(measure.type === 'linear' && linearLook(measure, item.primitives, context.document)),
  };
  const [type, definition, ownTags] = geometryOf(measure, context.space);
  // LibreCAD would show a wrong size for `<>` where a dimension has its own DIMLFAC, and a radius or a circle's
  // diameter without its sign, which other systems add themselves. It also rounds every angle alike.
  const isLive =
    measure.type === 'linear'
      ? reading.DIMLFAC === 1 && reading.DIMDEC === context.style.DIMDEC
      : reading.DIMADEC === 0;
  // prettier-ignore
  const tags: Tag[] = [
    [8, 'DIMENSIONS'], [100, 'AcDbDimension'], [2, block], point(10, definition),
    point(11, context.space.place(place.point)),
    [70, type + OWN_BLOCK + (place.isFixed ? TEXT_PLACED_BY_HAND : 0)], [71, MIDDLE_CENTRE],
    [1, dimensionText(measure, lettering, isLive)], [3, DIMENSION_STYLE],
    ...ownTags, ...overrideTags(variables, context.style),
  ];
  return { type: 'DIMENSION', tags };
}

/** The type's code, the definition point, and the tags of the dimension's own subclass. */
function geometryOf(measure: Measure, { place }: Space): [number, Point, Tag[]] {
  const spot = (code: number, onPaper: Point): Tag => point(code, place(onPaper));
  // prettier-ignore
  switch (measure.type) {
    case 'linear':
      return [TYPE_CODES.linear, place(measure.line[1]), [
        [100, 'AcDbAlignedDimension'], spot(13, measure.from), spot(14, measure.to),
        [50, degrees(measure.direction)], [100, 'AcDbRotatedDimension'],
      ]];
    case 'radius':
      return [TYPE_CODES.radius, place(measure.centre), [
        [100, 'AcDbRadialDimension'], spot(15, measure.onArc), [40, 0],
      ]];
    case 'diameter':
      return [TYPE_CODES.diameter, place(between(measure.onArc, measure.centre, 2)), [
        [100, 'AcDbDiametricDimension'], spot(15, measure.onArc), [40, 0],
      ]];
    case 'angle': {
      const { vertex, from, to, onArc, size } = measure;
      // Two lines cannot hold a half turn or more; three points can, but LibreCAD does not draw those.
      if (size.value >= 180) {
        return [TYPE_CODES.threePoints, place(onArc), [
          [100, 'AcDb3PointAngularDimension'], spot(13, from), spot(14, to), spot(15, vertex),
        ]];
      }
      return [TYPE_CODES.twoLines, place(to), [
        [100, 'AcDb2LineAngularDimension'], spot(13, vertex), spot(14, from), spot(15, vertex), spot(16, onArc),
      ]];
    }
  }
}

function lengthOnPaper(measure: Exclude<Measure, { type: 'angle' }>): number {
  if (measure.type === 'linear') return Math.abs(dot(minus(measure.to, measure.from), heading(measure.direction)));
  return distance(measure.centre, measure.onArc) * (measure.type === 'diameter' ? 2 : 1);
}

/** The factor and the rounding that turn the model's measurement into the size as written. */
function readingOf(item: Item, measure: Measure, { sheet, space }: DimensionContext): Variables {
  const { value } = measure.size;
  if (measure.type === 'angle') {
    const seconds = round(value * 3600);
    return { DIMADEC: seconds % 60 ? 4 : seconds % 3600 ? 2 : 0 };
  }
  const measured = lengthOnPaper(measure) * space.enlargement;
  const ofView = sheet.scale / (sheet.views.find(({ id }) => id === item.view)?.scale ?? sheet.scale);
  const decimals = round(value, 2) === round(value, 3) ? 2 : 3;
  const spansBreak = measured > 0 && round(measured * ofView, decimals) !== round(value, decimals);
  return { DIMDEC: decimals, DIMLFAC: spansBreak ? value / measured : ofView };
}

/** Which lines are left out, and which arrows gave way to ticks. */
function linearLook(measure: Linear, drawn: readonly Primitive[], document: DxfDocument): Variables {
  const { from, to, line, oneSided, direction } = measure;
  const near = (a: Point, b: Point): boolean => distance(a, b) < SAME_PLACE;
  const tickAt = (end: Point): boolean =>
    drawn.some((each) => {
      const [a, b, more] = each.type === 'stroke' ? each.path.vertices : [];
      return a && b && !more && near(between(a, b), end) && Math.round(angleOf(minus(b, a)) - direction) % 90 !== 0;
    });
  const [first, second] = line.map((end) => tickAt(end) && tickBlock(document));
  return {
    DIMSE1: Number(near(from, line[0])),
    DIMSE2: Number(oneSided || near(to, line[1])),
    DIMSD2: Number(oneSided ?? false),
    ...((first || second) && { DIMSAH: 1 }),
    ...(first && { DIMBLK1: first }),
    ...(second && { DIMBLK2: second }),
  };
}

/** The handle of the standard arrow block for a tick, which is one unit across. */
function tickBlock(document: DxfDocument): string {
  const tick = polyline(at(-0.5, -0.5), at(0.5, 0.5));
  return document.block('_OBLIQUE', (block) => block.add(pathEntities(tick, tag(8, '0')))).record.handle;
}
