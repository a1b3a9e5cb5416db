// A menu of shifts from the best place: none, and then each way in turn, further and further.
import type { Menu, Room, Step } from './choice.js';

export class Swing implements Menu {
  readonly length: number;

  /** In mm. A negative reach leaves the menu empty. */
  constructor(
    reach: number,
    private readonly pitch: number,
    private readonly perMm: number,
    private readonly extra: number,
    private readonly make: (shift: number, room: Room) => Step | undefined,
  ) {
    this.length = reach < 0 ? 0 : 1 + 2 * Math.floor((reach + 1e-9) / pitch);
  }

  costAt(index: number): number {
    return this.extra + ((index + 1) >> 1) * this.pitch * this.perMm;
  }

  laneAt(): number {
    return 1;
  }

  stepAt(index: number, room: Room): Step | undefined {
    return this.make(((index + 1) >> 1) * (index % 2 ? this.pitch : -this.pitch), room);
  }
}
