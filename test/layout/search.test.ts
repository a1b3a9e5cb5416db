import { textBlock } from '../../src/drafting/block.js';
import { placed, segment } from '../../src/drafting/element.js';
import { boxAt } from '../../src/geometry/box.js';
import { at, moved, ORIGIN } from '../../src/geometry/point.js';
import { Board } from '../../src/layout/placing/board.js';
import { Later, menu } from '../../src/layout/placing/choice.js';
import { meetingCost } from '../../src/layout/placing/costs.js';
import { Fan, slotsOf } from '../../src/layout/placing/fan.js';
import { marksOf } from '../../src/layout/placing/mark.js';
import { Meter } from '../../src/layout/placing/meter.js';
import { search } from '../../src/layout/placing/search.js';
import { Swing } from '../../src/layout/placing/swing.js';

const tag = { role: 'callout' };
const word = (place) => placed('text', textBlock('Вал'), place);
const wordStep = (place, room, trunk = []) => {
  const text = word(place);
  return room.holds(text) ? { tag, trunk, elements: [text] } : undefined;
};
const wordsAt = (xs, extra = 0) =>
  menu(
    xs.map((x, cost) => ({ x, cost })),
    ({ x }, room) => wordStep(at(x, 0), room),
    extra,
  );

function found(menus, ink, ceiling = Infinity) {
  const board = new Board(marksOf(ink), [], boxAt(at(-200, -200), 400, 400), undefined);
  const terms = { trials: 100, ceiling, firstStepOnly: false };
  return search(() => menus, new Meter(board, undefined), terms).placement?.steps[0].elements[0].at;
}

test('the cheapest place that has room is taken, however many are blocked before it', () => {
  const xs = Array.from({ length: 30 }, (_, index) => 3 * index);
  expect(found([wordsAt(xs)], [segment('dimension', at(-10, 2), at(61, 2))])).toEqual(at(63, 0));
});

test('where no place has room, the one that does least harm is taken, unless it passes the ceiling', () => {
  const ink = [segment('dimension', at(3, -9), at(3, 9)), segment('extension', at(33, -9), at(33, 9))];
  expect(found([wordsAt([0, 30])], ink)).toEqual(at(30, 0));
  expect(found([wordsAt([0, 30])], ink, 100)).toBeUndefined();
});

test('a step that passes the ceiling by a hair is not taken with the rest of it uncounted', () => {
  const [outline, crossing] = [segment('outline', at(-9, 20), at(9, 20)), segment('extension', at(0, 10), at(0, 30))];
  const cost = meetingCost(marksOf([crossing])[0], marksOf([outline])[0]);
  const clashing = menu([{ cost: 0 }], () => ({ tag, trunk: [crossing], elements: [word(ORIGIN)] }));
  expect(found([clashing], [outline, word(ORIGIN)], cost - 1e-9)).toBeUndefined();
});

test('a menu for later is drawn up only if nothing cheaper will do', () => {
  let opened = 0;
  const later = () =>
    new Later(10, () => {
      opened++;
      return [wordsAt([50], 10)];
    });
  expect([found([wordsAt([0]), later()], []), opened]).toEqual([ORIGIN, 0]);
  expect([found([wordsAt([0]), later()], [word(ORIGIN)]), opened]).toEqual([at(50, 0), 1]);
});

test('a lane whose line crosses something is tried once, and does not hold back the next', () => {
  const [up, down] = [at(0, 1), at(0, -1)];
  const lengths = [20, 25, 30, 35].map((length, cost) => ({ length, cost }));
  const slots = slotsOf([
    { ways: [up], lengths, cost: 0 },
    { ways: [down], lengths, cost: 8 },
  ]);
  const tried = [];
  const fan = new Fan(
    slots,
    (way, length, room) => {
      const end = moved(ORIGIN, way, length);
      tried.push(end.y);
      return wordStep(at(2, end.y), room, [segment('leader', ORIGIN, end)]);
    },
    0,
  );
  expect(found([fan], [segment('dimension', at(-30, 10), at(30, 10))])).toEqual(at(2, -20));
  expect(tried).toEqual([20, -20]);
});

test('a swing goes each way in turn, as far as its reach', () => {
  const swing = new Swing(5, 2, 0.5, 1, (shift) => shift + 0);
  const entries = Array.from({ length: swing.length }, (_, index) => [swing.stepAt(index), swing.costAt(index)]);
  // prettier-ignore
  expect(entries).toEqual([[0, 1], [2, 2], [-2, 2], [4, 3], [-4, 3]]);
  expect(new Swing(-1, 2, 0.5, 1, () => undefined).length).toBe(0);
});
