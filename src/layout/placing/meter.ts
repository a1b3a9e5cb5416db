// Prices elements on a board without keeping their marks: most that are tried are never drawn.
import type { Element, PlacedBlock } from '../../drafting/element.js';
import type { Board, Eviction } from './board.js';
import type { Room } from './choice.js';
import { meetingCost, SPOILT } from './costs.js';
import { addElement, Mark, type Tray } from './mark.js';
import { boxesOverlap } from './touching.js';

/** What a mark costs for lying against the user's wish. */
export type WishCost = (mark: Mark) => number;

/** How many of the last marks that spoilt a place are kept in mind. */
const BLOCKERS = 8;
/** More than the rounding of a place. */
const GRAZE = 1e-5;

export class Meter implements Tray, Room {
  private readonly scratch = new Mark();
  private earlier: readonly Mark[] = [];
  /** The block that was last found to have room, and what it cost. */
  private held: Element | undefined = undefined;
  private heldInkCost = 0;
  private heldOwnCost = 0;
  private readonly blockers: Mark[] = [];
  private blocked = 0;
  /** There is no room for a block in a spoilt place. */
  isStrict = true;
  /** Counting stops once it passes this. */
  enough = 0;
  /** The cost against the board, and the cost that does not depend on what others draw. */
  inkCost = 0;
  ownCost = 0;

  constructor(
    private readonly board: Board,
    private readonly wishCost: WishCost | undefined,
    private readonly eviction?: Eviction,
  ) {}

  get total(): number {
    return this.inkCost + this.ownCost;
  }

  /** Starts on a step that follows these marks. */
  start(earlier: readonly Mark[]): void {
    this.earlier = earlier;
    this.inkCost = 0;
    this.ownCost = 0;
  }

  holds(element: PlacedBlock): boolean {
    if (!this.isStrict) return true;
    const { use, block, at, angle } = element;
    if (this.isKnownBlocked(element)) return false;
    this.enough = SPOILT;
    for (const box of block.bounds) if (this.total <= SPOILT) this.keep(this.scratch.setPatch(use, box, at, angle));
    const isFair = this.total <= SPOILT;
    if (!isFair && this.board.blocker) this.blockers[this.blocked++ % BLOCKERS] = this.board.blocker;
    this.held = element;
    this.heldInkCost = this.inkCost;
    this.heldOwnCost = this.ownCost;
    this.start(this.earlier);
    return isFair;
  }

  /** Neighbouring places are mostly spoilt by the same few marks. */
  private isKnownBlocked({ block, at: { x, y }, angle }: PlacedBlock): boolean {
    if (angle !== 0) return false;
    for (const { minX, minY, maxX, maxY } of block.bounds) {
      for (const other of this.blockers) {
        if (
          x + minX + GRAZE < other.maxX &&
          other.minX < x + maxX - GRAZE &&
          y + minY + GRAZE < other.maxY &&
          other.minY < y + maxY - GRAZE
        )
          return true;
      }
    }
    return false;
  }

  add(elements: readonly Element[]): void {
    for (const element of elements) {
      if (element === this.held) {
        this.inkCost += this.heldInkCost;
        this.ownCost += this.heldOwnCost;
      } else if (this.total <= this.enough) addElement(this, element);
    }
  }

  blank(): Mark {
    return this.scratch;
  }

  keep(mark: Mark): void {
    this.inkCost += this.board.costOf(mark, this.enough - this.total, this.eviction);
    // An annotation's own lines may meet each other, but not its lettering or signs.
    for (const other of this.earlier) {
      if ((mark.isPatch || other.isPatch) && boxesOverlap(mark, other)) this.ownCost += meetingCost(mark, other);
    }
    if (this.wishCost) this.ownCost += this.wishCost(mark);
  }
}
