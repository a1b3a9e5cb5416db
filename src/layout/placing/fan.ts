// A menu of several lanes, each tried at several lengths. Its order is worked out once, for every request that has it.
import { byCost, type Menu, type Priced, type Room, type Step } from './choice.js';

export interface Length extends Priced {
  readonly length: number;
}

/** Its ways share a trunk, and take turns at each length. */
export interface Lane<Way> extends Priced {
  readonly ways: readonly Way[];
  readonly lengths: readonly Length[];
}

export interface Slot<Way> extends Length {
  readonly way: Way;
  readonly lane: number;
}

/** There may be up to 30 lanes. */
export function slotsOf<Way>(lanes: readonly Lane<Way>[]): Slot<Way>[] {
  const slots: Slot<Way>[] = [];
  lanes.forEach(({ ways, lengths, cost: base }, index) => {
    for (const { length, cost } of lengths)
      for (const way of ways) slots.push({ way, length, lane: 1 << index, cost: base + cost });
  });
  return byCost(slots);
}

type Make<Way> = (way: Way, length: number, room: Room) => Step | undefined;

export class Fan<Way> implements Menu {
  readonly length: number;

  constructor(
    private readonly slots: readonly Slot<Way>[],
    private readonly make: Make<Way>,
    private readonly extra: number,
  ) {
    this.length = slots.length;
  }

  costAt(index: number): number {
    return (this.slots[index]?.cost ?? Infinity) + this.extra;
  }

  laneAt(index: number): number {
    return this.slots[index]?.lane ?? 0;
  }

  stepAt(index: number, room: Room): Step | undefined {
    const slot = this.slots[index];
    return slot && this.make(slot.way, slot.length, room);
  }
}
