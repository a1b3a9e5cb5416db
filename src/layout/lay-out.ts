// From a drawing, which says what to show, to sheets, on which everything has its place.
import { border } from '../drafting/border/border.js';
import type { Drawing } from '../drafting/drawing.js';
import type { Sheet } from '../drafting/sheet.js';
import { extentOf } from '../geometry/box.js';
import { plus } from '../geometry/point.js';
import { scaleText } from '../standards/gost2302.js';
import { withDetachedProjections } from './detached.js';
import { lettersOf, type Letters } from './letters.js';
import { withoutNeedless } from './needless.js';
import { Appraiser, type Choice } from './sheet/appraiser.js';
import { choose } from './sheet/chooser.js';
import { refuseForLackOfRoom } from './sheet/no-room.js';
import { hatchingOf } from './view/hatching.js';
import { Plates } from './view/plates.js';
import { shiftedItem, shiftedView } from './view/shift.js';
import { refuseUnknownNames, wishedShift } from './wishes.js';

/** What it costs to take a projection out of line with the main view, in sizes of paper. */
const DETACHED = 0.6;

/** The first sheet holds every view; tables that do not fit on it go to further ones. */
export function layOut(asked: Drawing): Sheet[] {
  const drawing = withoutNeedless(asked);
  const letters = lettersOf(drawing);
  const appraiser = new Appraiser(drawing, new Plates(drawing, letters));
  const choice = choose(appraiser, drawing.wishes);
  if (choice && !drawing.wishes.format) return sheetsOf(drawing, letters, choice);

  const detached = withDetachedProjections(drawing);
  const more = lettersOf(drawing, true);
  const tighter = detached && choose(new Appraiser(detached, new Plates(detached, more)), drawing.wishes);
  if (tighter && tighter.cost + DETACHED < (choice?.cost ?? Infinity)) return sheetsOf(drawing, more, tighter);
  return choice ? sheetsOf(drawing, letters, choice) : refuseForLackOfRoom(drawing.wishes, appraiser);
}

function sheetsOf(drawing: Drawing, letters: Letters, choice: Choice): Sheet[] {
  refuseUnknownNames(drawing, letters);
  const { format, scale } = choice;
  const pages = choice.pages();

  const main = pages[0]?.plates[0]?.plate;
  const hatching = hatchingOf(drawing.views, main ? extentOf(main.outlineBox) : 0);
  return pages.map(({ plates, fixtures }, index) => {
    const paging = { scale: scaleText(scale), page: index + 1, pages: pages.length };
    const { width, height, frame, reserved, items } = border(format, drawing.title, paging);
    const moved = plates.map(({ plate, origin }) => ({
      ...plate,
      origin: plus(origin, wishedShift(drawing, plate.view.id, letters)),
    }));
    const drawn = [...moved.map((plate) => ({ ...plate, items: plate.items(hatching) })), ...fixtures];
    return {
      format,
      width,
      height,
      scale,
      name: drawing.title.name,
      frame,
      reserved,
      views: moved.map(({ view, origin }) => shiftedView(view, origin)),
      items: [...items, ...drawn.flatMap((each) => each.items.map((item) => shiftedItem(item, each.origin)))],
    };
  });
}
