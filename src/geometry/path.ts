import { boxAround, union, type Box } from './box.js';
import {
  angleOf,
  between,
  distance,
  heading,
  leftOf,
  minus,
  mirrored,
  moved,
  polar,
  toDegrees,
  toRadians,
  towards,
  type Point,
} from './point.js';

export interface Vertex extends Point {
  /** Bends the span to the next vertex into an arc: the tangent of a quarter of its sweep, anticlockwise positive. */
  readonly bulge?: number;
}

/** Lines and arcs joined end to end. */
export interface Path {
  readonly vertices: readonly Vertex[];
  readonly closed?: boolean;
}

export interface Arc {
  readonly centre: Point;
  readonly radius: number;
  readonly start: number;
  /** Degrees, anticlockwise positive. */
  readonly sweep: number;
}

/** One line or arc of a path. */
export interface Span {
  readonly from: Point;
  readonly to: Point;
  readonly arc?: Arc;
}

export const bulgeOf = (sweep: number): number => Math.tan(toRadians(sweep) / 4);

export const bent = ({ x, y }: Point, bulge: number | undefined): Vertex => ({ x, y, bulge });

/** The vertices, with the last one bent so that the way on from it is an arc of that sweep. */
export function endingInArc(vertices: readonly Vertex[], sweep: number): Vertex[] {
  return vertices.map((vertex, index) => (index < vertices.length - 1 ? vertex : bent(vertex, bulgeOf(sweep))));
}

export function polyline(...vertices: Vertex[]): Path {
  return { vertices };
}

export function polygon(...vertices: Vertex[]): Path {
  return { vertices, closed: true };
}

export function arcPath({ centre, radius, start, sweep }: Arc): Path {
  return polyline(bent(polar(centre, radius, start), bulgeOf(sweep)), polar(centre, radius, start + sweep));
}

export function circle(centre: Point, radius: number): Path {
  return polygon(bent(polar(centre, radius, 0), 1), bent(polar(centre, radius, 180), 1));
}

function arcBetween(from: Point, to: Point, bulge: number): Arc {
  const halfChord = distance(from, to) / 2;
  const centre = moved(between(from, to), leftOf(towards(from, to)), (halfChord * (1 - bulge ** 2)) / (2 * bulge));
  const sweep = toDegrees(4 * Math.atan(bulge));
  return { centre, radius: distance(centre, from), start: angleOf(minus(from, centre)), sweep };
}

/** The path's lines and arcs, leaving out those of no length. */
export function spansOf({ vertices, closed }: Path): Span[] {
  const spans: Span[] = [];
  for (let index = 0; index < vertices.length; index++) {
    const from = vertices[index];
    const to = index + 1 < vertices.length ? vertices[index + 1] : closed ? vertices[0] : undefined;
    if (!from || !to || distance(from, to) < 1e-9) continue;
    spans.push({ from, to, arc: from.bulge ? arcBetween(from, to, from.bulge) : undefined });
  }
  return spans;
}

export function spanLength({ from, to, arc }: Span): number {
  return arc ? arc.radius * toRadians(Math.abs(arc.sweep)) : distance(from, to);
}

export function pointOnSpan({ from, to, arc }: Span, share: number): Point {
  return arc ? polar(arc.centre, arc.radius, arc.start + arc.sweep * share) : between(from, to, share);
}

/** Those between the arc's ends. Each is the one before, turned. */
function addChordEnds(points: Point[], from: Point, { centre, radius, sweep }: Arc, sag: number): void {
  const count = Math.ceil(toRadians(Math.abs(sweep)) / (2 * Math.acos(Math.max(0, 1 - sag / radius))));
  if (count < 2) return;
  const turn = heading(sweep / count);
  let x = from.x - centre.x;
  let y = from.y - centre.y;
  for (let index = 1; index < count; index++) {
    const turnedX = x * turn.x - y * turn.y;
    y = x * turn.y + y * turn.x;
    x = turnedX;
    points.push({ x: centre.x + x, y: centre.y + y });
  }
}

/** Points along the path, whose chords stray from its arcs by no more than `sag`. A closed path repeats its start. */
export function flatten(path: Path, sag = 0.02): Point[] {
  const points: Point[] = path.vertices.slice(0, 1);
  for (const span of spansOf(path)) {
    if (span.arc) addChordEnds(points, span.from, span.arc, sag);
    points.push(span.to);
  }
  return points;
}

export function pathBox(paths: readonly Path[]): Box {
  return union(paths.map((path) => boxAround(flatten(path))));
}

/** Moves each vertex. Arcs stay true under a shift, a turn or an even scale; for a reflection use `mirroredPath`. */
export function mapPath(path: Path, move: (point: Point) => Point): Path {
  const vertices = path.vertices.map((vertex) => {
    const point = move(vertex);
    return vertex.bulge ? bent(point, vertex.bulge) : point;
  });
  return { vertices, closed: path.closed };
}

/** The path's image across the x axis, or under another reflection. */
export function mirroredPath(path: Path, reflect: (point: Point) => Point = mirrored): Path {
  const vertices = path.vertices.map((vertex) => bent(reflect(vertex), vertex.bulge && -vertex.bulge));
  return { vertices, closed: path.closed };
}

export function reversedPath({ vertices, closed }: Path): Path {
  const turned = vertices.map(({ x, y }, index) => {
    const bulge = vertices.at(index - 1)?.bulge;
    return bulge && (closed || index > 0) ? { x, y, bulge: -bulge } : { x, y };
  });
  return { vertices: turned.reverse(), closed };
}
