// Places every request of one view: first the dimensions, then the rest, each time going back over the worst.
import { Arranger, type Effort, type WishedTask } from './arranger.js';
import type { Board } from './board.js';
import { RANK } from './choice.js';
import { CLASH, SPOILT } from './costs.js';
import { rounded, type Mark } from './mark.js';
import { Meter } from './meter.js';
import { search, type Placement } from './search.js';

/**
 * A round revisits the requests that cost more than `above`, until the view has had `budget` trials a request, or the
 * round has spent `patience` trials in vain.
 */
interface Round extends Effort {
  readonly above: number;
  readonly budget: number;
  readonly patience: number;
}

const EARLY_MENDING: Round = { above: 30, eviction: 2, trials: 100, chain: 5, budget: 80, patience: 1200 };
const TIDYING: Round = { above: 15, eviction: 1.2, trials: 100, chain: 6, budget: 230, patience: 1200 };
/** The worse a fault, the longer the search for its cure. */
const MENDING: readonly Round[] = [
  { above: 30, eviction: 6, trials: 250, chain: 6, budget: 350, patience: 1200 },
  { above: SPOILT, eviction: 1.5, trials: 600, chain: 10, budget: 600, patience: Infinity },
  { above: CLASH, eviction: 30, trials: 4000, chain: 12, budget: Infinity, patience: Infinity },
  { above: CLASH, eviction: 0.3, trials: 4000, chain: 20, budget: Infinity, patience: Infinity },
];

const POLISH = { above: 4.5, trials: 30, budget: 600 };

const FIRST_TRIALS = 150;
const SKETCH_TRIALS = 30;
/** The most that meeting a sketch costs. */
const SKETCH_WEIGHT = { 'first step': 12, whole: 9 };

/** Draws dimension lines and frames lightly, so that what is placed before them leaves them room. */
function sketch(board: Board, tasks: readonly WishedTask[]): Map<WishedTask, readonly Mark[]> {
  const sketches = new Map<WishedTask, readonly Mark[]>();
  for (const task of tasks.filter((each) => each.sketch)) {
    const terms = { trials: SKETCH_TRIALS, ceiling: Infinity, firstStepOnly: task.sketch === 'first step' };
    const marks = search(task.start, new Meter(board, task.wishCost), terms).placement?.marks ?? [];
    board.add(task, marks);
    sketches.set(task, marks);
  }
  for (const [task, marks] of sketches) for (const mark of marks) mark.weight = SKETCH_WEIGHT[task.sketch ?? 'whole'];
  return sketches;
}

/** It starts as a draft, which shows roughly how much room the view needs and how crowded it is. */
export class Arrangement {
  private readonly arranger: Arranger;
  private readonly inTurn: readonly WishedTask[];

  constructor(
    board: Board,
    private readonly tasks: readonly WishedTask[],
  ) {
    this.arranger = new Arranger(board);
    this.inTurn = tasks.toSorted((first, second) => rounded(first.rank - second.rank));
    const sketches = sketch(board, this.inTurn);
    const placeAll = (some: readonly WishedTask[]): void => {
      for (const task of some) {
        board.remove(sketches.get(task) ?? []);
        this.arranger.place(task, FIRST_TRIALS);
      }
    };
    const early = this.inTurn.filter(({ rank }) => rank < RANK.frame);
    placeAll(early);
    this.mend(early, EARLY_MENDING);
    placeAll(this.inTurn.slice(early.length));
  }

  /** In the order of the tasks. */
  get placements(): Placement[] {
    return this.tasks.map((task) => this.arranger.placementOf(task));
  }

  /** The cost of each task, with all the others in place. */
  get costs(): number[] {
    return this.tasks.map((task) => this.arranger.costOf(task));
  }

  /** The first round of mending, which is the cheapest and does the most. */
  tidy(): void {
    this.mend(this.inTurn, TIDYING);
  }

  finish(): void {
    for (const round of MENDING) this.mend(this.inTurn, round);
    this.polish();
  }

  /** A request may have kept off a sketch or a neighbour that has gone since. */
  private polish(): void {
    const { arranger } = this;
    const limit = arranger.spent + POLISH.budget;
    for (const task of this.inTurn)
      if (arranger.spent < limit && arranger.costOf(task) > POLISH.above) arranger.settle(task, POLISH.trials);
  }

  private mend(tasks: readonly WishedTask[], round: Round): void {
    const { arranger } = this;
    let wasted = 0;
    for (const task of tasks.filter((each) => arranger.costOf(each) > round.above).reverse()) {
      const { spent } = arranger;
      if (spent > round.budget * this.tasks.length || wasted > round.patience) break;
      if (arranger.costOf(task) <= round.above || arranger.revisit(task, round)) continue;
      if (MENDING.includes(round)) arranger.settle(task, round.trials);
      wasted += arranger.spent - spent;
    }
  }
}
