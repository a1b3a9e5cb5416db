// Chooses the format and the scale. Whichever option looks cheapest is worked out one stage further, until a finished
// one is the cheapest; so annotations are placed only for the options that could win.
import FlatQueue from 'flatqueue';
import { rounded } from '../placing/mark.js';
import type { Appraiser, Choice } from './appraiser.js';
import type { Option, Wishes } from './options.js';

/** A finished sheet is taken unless another promises to be this much better. */
const SUNK = 0.3;
/** Mending may still bring a rough view within its walls, or take just enough off it to meet a wish. */
const HOPE = { walled: 0.5, wished: 1 };
/** A view that is foreseen to be more crowded than this is not squeezed: it would take long, and could not be read. */
const MOST_SQUEEZABLE = 3;

type Stage = (option: Option) => void;

/** The best sheet among those that the wishes allow; nothing if the part fits on none of them. */
export function choose(appraiser: Appraiser, wishes: Wishes): Choice | undefined {
  const isForced = wishes.format !== undefined;
  const queue = new FlatQueue<Choice | (() => void)>();
  const later = (stage: Stage, option: Option, cost: number): void => {
    const inTurn = (): void => {
      const least = appraiser.leastCost(option);
      if (least > cost) later(stage, option, least);
      else stage(option);
    };
    queue.push(inTurn, rounded(cost));
  };

  const varied = new Set<string>();
  /** Each stage of an option may call for the same variant of it. */
  const vary = (stage: Stage, option: Option | undefined): void => {
    if (!option) return;
    const key = JSON.stringify([option.format, option.scale, option.broken, option.allowance, option.walls]);
    if (!varied.has(key)) later(stage, option, option.cost);
    varied.add(key);
  };

  /** The options whose rough views fitted. If mending spreads them too far, they can surely be held in again. */
  const fitted = new Set<Option>();
  const squeeze: Stage = (option) => {
    if (option.walls || option.crowding > MOST_SQUEEZABLE) return;
    vary(guess, appraiser.sparing(option, isForced));
    for (const walled of appraiser.walled(option, isForced || fitted.has(option))) vary(draft, walled);
  };
  const hope = (next: Stage, option: Option, reached: 'rough' | 'tidy'): void => {
    if ((!option.walls && !isForced) || option.crowding > MOST_SQUEEZABLE) return;
    later(next, option, appraiser.hopedCost(option, reached) + (option.walls ? HOPE.walled : HOPE.wished));
  };
  const finish: Stage = (option) => {
    const choice = appraiser.attempt(option, 'finished');
    if (choice) queue.push(choice, rounded(choice.cost - SUNK));
    else squeeze(option);
  };
  const tidy: Stage = (option) => {
    const tidied = appraiser.attempt(option, 'tidy');
    if (tidied) return later(finish, option, tidied.cost);
    squeeze(option);
    hope(finish, option, 'tidy');
  };
  const draft: Stage = (option) => {
    if (!appraiser.holdsLettered(option)) return vary(guess, appraiser.sparing(option, isForced));
    const rough = appraiser.attempt(option, 'rough');
    if (rough) {
      fitted.add(option);
      return later(tidy, option, rough.cost);
    }
    squeeze(option);
    hope(tidy, option, 'rough');
  };
  const guess: Stage = (option) => {
    const cost = appraiser.guessedCost(option);
    if (cost === undefined) vary(guess, appraiser.sparing(option, isForced));
    else later(draft, option, cost);
  };

  for (const option of appraiser.options(wishes)) later(guess, option, option.cost);
  for (let next = queue.pop(); next; next = queue.pop()) {
    if (typeof next !== 'function') return appraiser.withAmpleDetails(next);
    next();
  }
  return undefined;
}
