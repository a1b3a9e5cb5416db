// The paper around one view, and what has been drawn on it so far.
import { grown, type Box } from '../../geometry/box.js';
import type { Point } from '../../geometry/point.js';
import { groundCosts, meetingCost, reachAheadOf, reachOf, SPOILT } from './costs.js';
import { groundAt, type Ground, type Region } from './ground.js';
import { Mark } from './mark.js';
import { Sieve } from './sieve.js';
import { lineEnters } from './touching.js';

/** No meeting with another's ink counts for more than `cost`, unless that other is pinned. */
export interface Eviction {
  readonly cost: number;
  readonly pinned: ReadonlySet<object>;
}

/** For each mm that lettering or a sign stands outside the halo. */
const STRAYING = 0.3;
const THROUGH_WALL = 150;
/** Extension lines and the circles of details stay much where they are, wherever their owners go. */
const ROOTED = 5;
const isRooted = ({ kind }: Mark): boolean => kind === 'extension' || kind === 'ring';
/** How far past the halo the index tells places apart. */
const INDEXED = 20;

function straying(mark: Mark, { minX, minY, maxX, maxY }: Box): number {
  return Math.max(0, minX - mark.minX, minY - mark.minY, mark.maxX - maxX, mark.maxY - maxY);
}

export class Board {
  private readonly index: Sieve<Mark>;
  private readonly spot = new Mark();
  /** What cut the last count short, if any lettering or sign that overlaps its box is spoilt by it. */
  blocker: Mark | undefined = undefined;

  /** `fixed` is the view's own ink. Annotations keep within `halo` if they can, and within `walls` at almost any cost. */
  constructor(
    fixed: readonly Mark[],
    private readonly regions: readonly Region[],
    private readonly halo: Box,
    private readonly walls: Box | undefined,
  ) {
    this.index = new Sieve(grown(halo, INDEXED));
    for (const mark of fixed) this.index.insert(mark);
  }

  add(owner: object, marks: readonly Mark[]): void {
    for (const mark of marks) {
      mark.owner = owner;
      this.index.insert(mark);
    }
  }

  remove(marks: readonly Mark[]): void {
    for (const mark of marks) this.index.remove(mark);
  }

  groundAt({ x, y }: Point): Ground {
    return groundAt(this.regions, x, y);
  }

  isNearOutline(point: Point, within: number): boolean {
    const spot = this.spot.setPatch('sign', { minX: -within, minY: -within, maxX: within, maxY: within }, point, 0);
    for (let at = this.index.search(spot, 0, 0) - 1; at >= 0; at--) {
      const mark = this.index.found[at];
      if (mark?.kind === 'outline' && lineEnters(mark, spot)) return true;
    }
    return false;
  }

  /** The cost of drawing a mark, against all but its owner's ink. Counting stops once it passes `enough`. */
  costOf(mark: Mark, enough: number, eviction: Eviction | undefined): number {
    const { index } = this;
    let total = 0;
    this.blocker = undefined;
    for (let at = this.gather(mark) - 1; at >= 0; at--) {
      const other = index.found[at];
      if (!other || (other.owner && other.owner === mark.owner)) continue;
      const cost = meetingCost(mark, other);
      if (cost === 0) continue;
      const isEvicted = eviction && other.owner && !eviction.pinned.has(other.owner);
      const paid = Math.min(cost, other.weight, isEvicted ? eviction.cost * (isRooted(other) ? ROOTED : 1) : Infinity);
      total += paid;
      if (total <= enough) continue;
      if (paid > SPOILT && other.fillsBox) this.blocker = other;
      return total;
    }
    const onGround = groundCosts(mark);
    if (onGround) total += onGround[groundAt(this.regions, (mark.minX + mark.maxX) / 2, (mark.minY + mark.maxY) / 2)];
    if (this.walls && straying(mark, this.walls) > 0) total += THROUGH_WALL;
    return mark.isPatch ? total + straying(mark, this.halo) * STRAYING : total;
  }

  /** Whose ink costs these marks more than a threshold. */
  ownersInTheWay(marks: readonly Mark[], threshold: number): Set<object | undefined> {
    const owners = new Set<object | undefined>();
    for (const mark of marks) {
      for (let at = this.gather(mark) - 1; at >= 0; at--) {
        const other = this.index.found[at];
        if (other && meetingCost(mark, other) > threshold) owners.add(other.owner);
      }
    }
    return owners;
  }

  /** Finds all that could cost a mark something. */
  private gather(mark: Mark): number {
    const reach = reachOf(mark);
    if (mark.isPatch || mark.alongX * mark.alongY !== 0) return this.index.search(mark, reach, reach);
    const ahead = reachAheadOf(mark);
    return mark.alongY === 0 ? this.index.search(mark, ahead, reach) : this.index.search(mark, reach, ahead);
  }
}
