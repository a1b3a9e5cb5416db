/** A point or a vector. y runs up; angles are degrees, anticlockwise from the x axis. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export const ORIGIN: Point = { x: 0, y: 0 };

export const at = (x: number, y: number): Point => ({ x, y });
export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });
export const times = (a: Point, factor: number): Point => ({ x: a.x * factor, y: a.y * factor });
export const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
export const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
export const distance = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
export const leftOf = (a: Point): Point => ({ x: -a.y, y: a.x });

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;

/** The same direction, from 0 up to 360. */
export const normalAngle = (degrees: number): number => ((degrees % 360) + 360) % 360;

export function angleOf(vector: Point): number {
  return toDegrees(Math.atan2(vector.y, vector.x));
}

const AXES = [at(1, 0), at(0, 1), at(-1, 0), at(0, -1)];

/** The unit vector of an angle; exact along the axes. */
export function heading(degrees: number): Point {
  const quarters = degrees / 90;
  const exact = Number.isInteger(quarters) ? AXES[quarters & 3] : undefined;
  return exact ?? { x: Math.cos(toRadians(degrees)), y: Math.sin(toRadians(degrees)) };
}

/** The unit vector from one point towards another. */
export function towards(from: Point, to: Point): Point {
  const perMm = 1 / distance(from, to);
  return { x: (to.x - from.x) * perMm, y: (to.y - from.y) * perMm };
}

export function moved(from: Point, direction: Point, length: number): Point {
  return { x: from.x + direction.x * length, y: from.y + direction.y * length };
}

export function polar(centre: Point, radius: number, degrees: number): Point {
  return moved(centre, heading(degrees), radius);
}

export function between(a: Point, b: Point, share = 0.5): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

export function rotated(point: Point, degrees: number, centre: Point = ORIGIN): Point {
  const along = heading(degrees);
  return moved(moved(centre, along, point.x - centre.x), leftOf(along), point.y - centre.y);
}

/** The point's image across the x axis. */
export const mirrored = (point: Point): Point => ({ x: point.x, y: 0 - point.y });
