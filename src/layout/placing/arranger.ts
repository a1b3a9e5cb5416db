// Keeps the placements of one view, and improves them by moving one request and whatever stands in its way.
import type { Board, Eviction } from './board.js';
import type { Task } from './choice.js';
import { Meter, type WishCost } from './meter.js';
import { search, type Placement } from './search.js';

export interface WishedTask extends Task {
  readonly wishCost?: WishCost;
}

export interface Effort {
  /** What taking another request's place is reckoned to cost. */
  readonly eviction: number;
  readonly trials: number;
  /** How many requests may be moved at once. */
  readonly chain: number;
}

/** An evicted request that would lose more than this by moving evicts others in its turn. */
const BEARABLE_LOSS = 12;

export class Arranger {
  private readonly placed = new Map<WishedTask, Placement>();
  /** Those that are known on the board as it stands. */
  private costs = new Map<WishedTask, number>();
  /** The trials so far. */
  spent = 0;

  constructor(private readonly board: Board) {}

  place(task: WishedTask, trials: number): void {
    const placement = this.find(task, trials);
    if (placement) this.put(task, placement);
  }

  placementOf(task: WishedTask): Placement {
    const placement = this.placed.get(task);
    if (!placement) throw new Error('A request has no candidate place');
    return placement;
  }

  costOf(task: WishedTask): number {
    const known = this.costs.get(task);
    if (known !== undefined) return known;
    const { marks, ownCost } = this.placementOf(task);
    let cost = ownCost;
    for (const mark of marks) cost += this.board.costOf(mark, Infinity, undefined);
    this.costs.set(task, cost);
    return cost;
  }

  /** Gives a task the place it would like and finds new places for those in its way; undoes it all unless that pays. */
  revisit(task: WishedTask, { eviction: cost, trials, chain }: Effort): boolean {
    const before = new Map<WishedTask, Placement>();
    const moved = new Set<WishedTask>();
    const homeless: { task: WishedTask; was: number }[] = [];
    const eviction: Eviction = { cost, pinned: moved };
    const { costs } = this;
    let gain = 0;
    const lift = (each: WishedTask): void => {
      const placement = this.placementOf(each);
      const was = this.costOf(each);
      before.set(each, placement);
      this.lift(each);
      homeless.push({ task: each, was });
      homeless.sort((first, second) => first.task.rank - second.task.rank);
      gain += was;
    };

    lift(task);
    for (let next = homeless.shift(); next; next = homeless.shift()) {
      const mayEvict = before.size < chain;
      const peaceful =
        next.task === task
          ? undefined
          : this.find(next.task, trials, mayEvict ? Math.min(gain, next.was + BEARABLE_LOSS) : gain);
      const placement = peaceful ?? (mayEvict ? this.find(next.task, trials, gain - 1, eviction) : undefined);
      if (!placement) break;
      if (!peaceful) {
        const inTheWay = this.board.ownersInTheWay(placement.marks, cost);
        for (const other of this.placed.keys()) if (inTheWay.has(other) && !before.has(other)) lift(other);
      }
      this.put(next.task, placement);
      gain -= this.costOf(next.task);
      moved.add(next.task);
      if (gain <= 0) break;
    }
    if (moved.size === before.size && gain > 0) return true;
    for (const each of moved) this.lift(each);
    for (const [each, placement] of before) this.put(each, placement);
    this.costs = costs;
    return false;
  }

  /** Looks for a better place that moves nothing else. */
  settle(task: WishedTask, trials: number): void {
    const [placement, cost] = [this.placementOf(task), this.costOf(task)];
    const { costs } = this;
    this.lift(task);
    const better = this.find(task, trials, cost - 1);
    this.put(task, better ?? placement);
    if (!better) this.costs = costs;
  }

  private find(task: WishedTask, trials: number, ceiling = Infinity, eviction?: Eviction): Placement | undefined {
    const { placement, spent } = search(task.start, new Meter(this.board, task.wishCost, eviction), {
      trials,
      ceiling,
      firstStepOnly: false,
    });
    this.spent += spent;
    return placement;
  }

  private put(task: WishedTask, placement: Placement): void {
    this.board.add(task, placement.marks);
    this.placed.set(task, placement);
    this.costs = new Map();
  }

  private lift(task: WishedTask): void {
    this.board.remove(this.placementOf(task).marks);
    this.costs = new Map();
  }
}
