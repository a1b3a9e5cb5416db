// What the enlarged details of grooves and holes share.
import type {
  Anchor,
  AngleDimension,
  DetailMark,
  LinearDimension,
  RadiusDimension,
  Subject,
} from '../drafting/annotation.js';
import type { View } from '../drafting/drawing.js';
import { stroke } from '../drafting/primitive.js';
import { toleranceOf } from '../drafting/requests.js';
import { arcsOf } from '../geometry/corners.js';
import { circleCrossings } from '../geometry/crossing.js';
import { bent, bulgeOf, polygon, polyline, type Path, type Vertex } from '../geometry/path.js';
import { angleOf, cross, distance, minus, mirrored, normalAngle, towards, type Point } from '../geometry/point.js';
import type { Decisions } from '../tolerances/ledger.js';

/** The circle that a detail enlarges. */
export interface Window {
  readonly centre: Point;
  readonly radius: number;
}

/** A detail view, and the circles that go on the main view. */
export interface Detail {
  readonly view: View;
  readonly marks: readonly DetailMark[];
}

/** A circle on the half of a turned part that the detail shows, or else on the other. */
export function detailMark(subject: Subject, view: string, { centre, radius }: Window): DetailMark {
  return { type: 'detail', subject, view, centres: [centre, mirrored(centre)], radius };
}

/** The stretch of an outline inside the window. The outline must enter and leave it on straight spans. */
function withinWindow(outline: readonly Vertex[], { centre, radius }: Window): Vertex[] {
  const isInside = (vertex: Vertex): boolean => distance(vertex, centre) < radius;
  const [first, last] = [outline.findIndex(isInside), outline.findLastIndex(isInside)];
  const exit = (inner?: Point, outer?: Point): Point[] =>
    inner && outer ? circleCrossings({ through: inner, along: towards(inner, outer) }, centre, radius).slice(-1) : [];
  return [
    ...exit(outline[first], outline[first - 1]),
    ...outline.slice(first, last + 1),
    ...exit(outline[last], outline[last + 1]),
  ];
}

/** A hatched piece of an outline that runs from left to right, with the material below it or above. */
export function sectionInWindow(
  outline: readonly Vertex[],
  window: Window,
  material: 'below' | 'above',
): Pick<View, 'strokes' | 'cutFaces'> {
  const seen = withinWindow(outline, window);
  const [start = window.centre, end = window.centre] = [seen[0], seen.at(-1)];
  const anticlockwise = normalAngle(angleOf(minus(start, window.centre)) - angleOf(minus(end, window.centre)));
  const rim = bent(end, bulgeOf(material === 'above' ? anticlockwise : anticlockwise - 360));
  return {
    strokes: [stroke('main', polyline(...seen)), stroke('thin', polyline(rim, start))],
    cutFaces: [{ loops: [polygon(...seen.slice(0, -1), rim)] }],
  };
}

export function radiusOf(subject: Subject, path: Path, value: number): RadiusDimension {
  return { type: 'radius', subject, size: { prefix: 'R', value }, arcs: arcsOf(path, value) };
}

/** The angle under 180° between two legs, given in either order. */
export function angleBetween(subject: Subject, value: number, vertex: Point, a: Anchor, b: Anchor): AngleDimension {
  const ray = (leg: Anchor): Point => minus(leg[1] ?? leg[0], vertex);
  return { type: 'angle', subject, size: { value }, vertex, legs: cross(ray(a), ray(b)) > 0 ? [a, b] : [b, a] };
}

/** The diameter of a groove's bottom, in a detail that shows only its upper side. */
export function neckDiameter(
  decisions: Decisions,
  on: string,
  value: number,
  [first, second]: readonly [Point, Point],
): LinearDimension {
  return {
    type: 'linear',
    subject: { on, what: 'd' },
    size: { prefix: '⌀', value, ...toleranceOf(decisions, on) },
    from: [first, second],
    to: [mirrored(first), mirrored(second)],
    direction: 90,
    across: true,
    oneSided: true,
  };
}
