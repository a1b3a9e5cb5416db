import { at, ORIGIN, type Point } from '../../geometry/point.js';

/** Takes the paper to model space, or to a block, where the main view is at true size. */
export interface Space {
  /** Model over paper size. */
  readonly enlargement: number;
  readonly place: (onPaper: Point) => Point;
}

export function spaceOf(enlargement: number, origin = ORIGIN): Space {
  return { enlargement, place: ({ x, y }) => at((x - origin.x) * enlargement, (y - origin.y) * enlargement) };
}
