// A request is placed in steps: a dimension's line, then its text, then its frame. Each step offers the next ones.
import type { Element, PlacedBlock } from '../../drafting/element.js';
import type { Item, Measure } from '../../drafting/sheet.js';
import { rounded } from './mark.js';

/** Steps with the same tag make one item of the sheet. */
export type Tag = Pick<Item, 'role' | 'subjects' | 'letters'>;

export interface Step {
  readonly tag: Tag;
  /** They are taken to be clear of each other. */
  readonly elements: readonly Element[];
  /** More elements, which every later step of the same lane draws too, only longer: so those cost no less. */
  readonly trunk?: readonly Element[];
  /** On top of the cost in the menu. */
  readonly cost?: number;
  readonly measure?: () => Measure;
  /** The ways to go on; none once the request is met. */
  readonly next?: Next;
}

export type Next = () => readonly (Menu | Later)[];

export interface Priced {
  /** How far it is from custom, whatever else is on the paper. */
  readonly cost: number;
}

/** Most steps fail on their lettering or sign, so they ask about that before they draw the rest. */
export interface Room {
  holds(block: PlacedBlock): boolean;
}

/** Ways to take a step, from the cheapest up. A step is drawn only when its turn comes. */
export interface Menu {
  readonly length: number;
  costAt(index: number): number;
  /** A bit that stands for the step's lane. */
  laneAt(index: number): number;
  stepAt(index: number, room: Room): Step | undefined;
}

/** Menus that are drawn up only if the search comes to their least cost. */
export class Later {
  private opened: readonly Menu[] | undefined = undefined;

  constructor(
    readonly cost: number,
    private readonly open: () => readonly Menu[],
  ) {}

  get menus(): readonly Menu[] {
    return (this.opened ??= this.open());
  }
}

export function byCost<Entry extends Priced>(entries: Entry[]): Entry[] {
  return entries.sort((first, second) => rounded(first.cost - second.cost));
}

class ListMenu<Entry extends Priced> implements Menu {
  readonly length: number;

  constructor(
    private readonly entries: readonly Entry[],
    private readonly make: (entry: Entry, room: Room) => Step | undefined,
    private readonly extra: number,
  ) {
    this.length = entries.length;
  }

  costAt(index: number): number {
    return (this.entries[index]?.cost ?? Infinity) + this.extra;
  }

  laneAt(): number {
    return 1;
  }

  stepAt(index: number, room: Room): Step | undefined {
    const entry = this.entries[index];
    return entry && this.make(entry, room);
  }
}

/** The entries must be in order of cost. */
export function menu<Entry extends Priced>(
  entries: readonly Entry[],
  make: (entry: Entry, room: Room) => Step | undefined,
  extra = 0,
): Menu {
  return new ListMenu(entries, make, extra);
}

export function only(cost: number, make: () => Step): Menu {
  return menu([{ cost }], make);
}

/** A request with all its conventional places. */
export interface Task {
  /** Lower ranks are placed first, since they have the least freedom. */
  readonly rank: number;
  readonly start: Next;
  /** What is sketched of it beforehand, for earlier tasks to spare. */
  readonly sketch?: 'first step' | 'whole';
}

/** Each has a fraction to spare, for the order within it. */
export const RANK = {
  zone: 0,
  cut: 1,
  axialDiameter: 2,
  length: 3,
  diameter: 4,
  angle: 5,
  frame: 6,
  detail: 7,
  radius: 8,
  note: 9,
} as const;
