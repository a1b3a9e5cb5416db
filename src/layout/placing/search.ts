// Finds the cheapest way through the steps of one request, best first.
import FlatQueue from 'flatqueue';
import { Later, type Menu, type Next, type Step } from './choice.js';
import { CLASH, SPOILT } from './costs.js';
import { marksOf, rounded, type Mark } from './mark.js';
import type { Meter } from './meter.js';

export interface Placement {
  readonly steps: readonly Step[];
  readonly marks: readonly Mark[];
  /** The part of the cost that does not depend on other ink. */
  readonly ownCost: number;
}

/** Counts the trials spent on some part of the search. */
interface Tally {
  spent: number;
}

/** A step that has been tried, after those that led to it. */
class Taken implements Tally {
  spent = 0;
  private drawn: readonly Mark[] | undefined = undefined;

  constructor(
    readonly before: Taken | undefined,
    readonly step: Step | undefined,
    readonly root: Tally | undefined,
    readonly depth: number,
    readonly ownCost: number,
    readonly cost: number,
  ) {}

  get marks(): readonly Mark[] {
    return (this.drawn ??= this.draw());
  }

  private draw(): Mark[] {
    const { before, step } = this;
    return before && step ? before.marks.concat(marksOf(step.elements.concat(step.trunk ?? []))) : [];
  }

  get steps(): Step[] {
    return this.before && this.step ? [...this.before.steps, this.step] : [];
  }
}

/** Some lanes of a menu, and how far down them the search has come. */
class Offer {
  constructor(
    readonly before: Taken,
    readonly menu: Menu,
    readonly root: Tally,
    public lanes: number,
    public index: number,
    /** What the trunk of the last step cost, and so the least that any later one can. */
    public floor: number,
  ) {}

  /** Moves on to a step of its own lanes; false if none is left. */
  seek(): boolean {
    const { menu, lanes } = this;
    while (this.index < menu.length && (menu.laneAt(this.index) & lanes) === 0) this.index++;
    return this.index < menu.length;
  }

  get cost(): number {
    return this.before.cost + this.menu.costAt(this.index) + this.floor;
  }
}

class Promised {
  constructor(
    readonly before: Taken,
    readonly later: Later,
  ) {}
}

const ALL_LANES = -1;
/** Favours finishing a fair start over trying a slightly better one, which saves most of the trials. */
const HEADWAY = 5;
/** Each trial makes its first menu and the step before it seem this much dearer, so that no start can take them all. */
const FATIGUE = { root: 0.15, step: 0.8 };
/** After this many times its trials, the search finishes what it has begun, at any cost. */
const LAST_CALL = 3;
/** The share of its cost that a further way must promise to save, once all the trials are spent. */
const WORTH_TRYING = 0.5;
/** The share of a trial that it takes to find no room for a step, and how many such steps are passed at one go. */
const GLANCE = { share: 0.25, most: 6 };

export interface Terms {
  readonly trials: number;
  /** Only a way that costs less is of use. */
  readonly ceiling: number;
  readonly firstStepOnly: boolean;
}

class Search {
  private readonly queue = new FlatQueue<Offer | Taken | Promised>();
  best: Taken | undefined = undefined;
  spent = 0;

  constructor(
    private readonly meter: Meter,
    private readonly terms: Terms,
    public bound: number,
  ) {}

  run(start: Next): void {
    const { queue } = this;
    const { trials } = this.terms;
    this.offerAll(new Taken(undefined, undefined, undefined, 0, 0, 0), start());
    while (this.spent < trials || this.isPressed) {
      const promise = queue.peekValue() ?? Infinity;
      const entry = queue.pop();
      if (!entry || (this.best && promise > this.bound * (1 - WORTH_TRYING * Math.min(1, this.spent / trials)))) break;
      if (entry instanceof Offer) this.take(entry);
      else if (entry instanceof Promised) this.offerAll(entry.before, entry.later.menus);
      else if (entry.step?.next && !this.terms.firstStepOnly) this.offerAll(entry, entry.step.next());
      else break;
    }
  }

  /** With nothing fair in hand, the search outstays its trials. */
  private get isPressed(): boolean {
    if (this.bound === Infinity && !this.meter.isStrict) return true;
    return this.bound > SPOILT && this.spent < this.terms.trials * LAST_CALL;
  }

  private get headway(): number {
    return this.best || this.spent < this.terms.trials * LAST_CALL ? HEADWAY : 4 * CLASH;
  }

  private push(entry: Offer | Taken | Promised, cost: number, fatigue: number, depth: number): void {
    if (cost < this.bound) this.queue.push(entry, rounded(cost + fatigue - depth * this.headway));
  }

  private offerAll(before: Taken, menus: readonly (Menu | Later)[]): void {
    for (const menu of menus) {
      if (menu instanceof Later)
        this.push(
          new Promised(before, menu),
          before.cost + menu.cost,
          fatigueOf(before, before.root),
          before.depth + 1,
        );
      else this.offer(new Offer(before, menu, before.root ?? { spent: 0 }, ALL_LANES, 0, 0));
    }
  }

  private offer(offer: Offer): void {
    if (offer.seek()) this.push(offer, offer.cost, fatigueOf(offer.before, offer.root), offer.before.depth + 1);
  }

  private spend({ before, root }: Offer, share: number): void {
    this.spent += share;
    root.spent += share;
    before.spent += share;
  }

  private take(offer: Offer): void {
    const { meter } = this;
    for (let glances = 0; glances < GLANCE.most; glances++) {
      if (!offer.seek() || offer.cost >= this.bound) return;
      meter.start(offer.before.marks);
      const step = offer.menu.stepAt(offer.index++, meter);
      if (step) return this.weigh(offer, step, offer.index - 1);
      this.spend(offer, GLANCE.share);
    }
    this.offer(offer);
  }

  private weigh(offer: Offer, step: Step, index: number): void {
    const { meter } = this;
    const { before, menu, root } = offer;
    this.spend(offer, 1);
    const prior = menu.costAt(index) + (step.cost ?? 0);
    meter.enough = Math.min(CLASH, this.bound - before.cost - prior);
    if (step.trunk) meter.add(step.trunk);
    this.raiseFloor(offer, menu.laneAt(index), meter.total);
    meter.add(step.elements);
    const cost = rounded(before.cost + prior + meter.total);
    if (cost >= this.bound) return;
    const taken = new Taken(before, step, root, before.depth + 1, before.ownCost + prior + meter.ownCost, cost);
    this.push(taken, cost, 0, taken.depth);
    if (step.next && !this.terms.firstStepOnly) return;
    this.best = taken;
    this.bound = cost;
  }

  /** A lane whose trunk has met something goes on by itself, so as not to hold the others back. */
  private raiseFloor(offer: Offer, lane: number, floor: number): void {
    if (offer.lanes === lane) offer.floor = floor;
    else if (floor > 0) {
      offer.lanes &= ~lane;
      this.offer(new Offer(offer.before, offer.menu, offer.root, lane, offer.index, floor));
    }
    this.offer(offer);
  }
}

function fatigueOf(before: Taken, root: Tally | undefined): number {
  return (root?.spent ?? 0) * FATIGUE.root + (before.step ? before.spent * FATIGUE.step : 0);
}

export interface Outcome {
  /** Absent only if no way was found that costs less than the ceiling. */
  readonly placement: Placement | undefined;
  readonly spent: number;
}

/** Lettering and signs are put in spoilt places only by a second search, where the first finds nothing better. */
export function search(start: Next, meter: Meter, terms: Terms): Outcome {
  // A step is counted only until it passes the bound, so no rounding may bring it back under.
  const strict = new Search(meter, terms, rounded(terms.ceiling));
  strict.run(start);
  if (strict.bound <= SPOILT) return outcomeOf(strict.best, strict.spent);
  meter.isStrict = false;
  const lenient = new Search(meter, terms, strict.bound);
  lenient.run(start);
  return outcomeOf(lenient.best ?? strict.best, strict.spent + lenient.spent);
}

function outcomeOf(best: Taken | undefined, spent: number): Outcome {
  return { placement: best && { steps: best.steps, marks: best.marks, ownCost: best.ownCost }, spent };
}
