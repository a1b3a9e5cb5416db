// The marks that tell where another view is taken: cutting planes, the circles of details, arrows of sight.
import type { CuttingPlane, DetailMark, SightArrow } from '../../drafting/annotation.js';
import { textBlock } from '../../drafting/block.js';
import { placed, segment } from '../../drafting/element.js';
import { VIEW_LETTER_HEIGHT } from '../../drafting/style.js';
import { cuttingPlaneEnd, sightArrow } from '../../drafting/view-marks.js';
import { circle } from '../../geometry/path.js';
import { heading, moved, times, towards, type Point } from '../../geometry/point.js';
import { menu, RANK, type Next, type Step, type Tag, type Task } from '../placing/choice.js';

import { anyWay, leaders } from './leader.js';
import { legendOf, onShelf } from './legend.js';
import { series, type Site } from './site.js';
import { touchesOn } from './touch.js';

const GAPS = series(2.5, 90, 3).map((gap) => ({ gap, cost: (gap - 2.5) * 0.45 + Math.max(0, gap - 12) * 0.6 }));
/** A smaller circle would be lost among the lines that it holds. */
const SMALLEST_CIRCLE = 3;
/** A detail is drawn as it looks at its first place; the others show it mirrored. */
const OTHER_HALF = 16;

function tagOf({ subject, view }: CuttingPlane | DetailMark | SightArrow, site: Site): [Tag, letter: string] {
  const letter = site.viewLetter(view);
  return [{ role: 'mark', subjects: [subject], letters: [letter] }, letter];
}

const inOrder = <Place>(places: readonly Place[], each: number): { place: Place; cost: number }[] =>
  places.map((place, index) => ({ place, cost: index * each }));

export function cutTask(request: CuttingPlane, site: Site): Task {
  const [tag, letter] = tagOf(request, site);
  const endAt = (inner: Point, outer: Point, next?: Next): Next => {
    const outward = towards(inner, outer);
    const endFrom = cuttingPlaneEnd(letter, outward, heading(request.looking));
    return () => [
      menu(GAPS, ({ gap }, room) => {
        const elements = endFrom(moved(outer, outward, gap));
        return room.holds(elements[0]) ? { tag, elements, next } : undefined;
      }),
    ];
  };
  const traceAt = ({ place: [first, second] }: { place: readonly [Point, Point] }): Step => ({
    tag,
    elements: [],
    next: endAt(second, first, endAt(first, second)),
  });
  return { rank: RANK.cut, start: () => [menu(inOrder(request.traces, 0.4), traceAt)] };
}

export function detailTask(request: DetailMark, site: Site): Task {
  const [tag, letter] = tagOf(request, site);
  const legend = legendOf(textBlock(letter, VIEW_LETTER_HEIGHT));
  const radius = Math.max(SMALLEST_CIRCLE, request.radius);
  const circleAt = ({ place: centre }: { place: Point }): Step => ({
    tag,
    elements: [{ type: 'curve', use: 'ring', path: circle(centre, radius) }],
    next: () => [
      leaders(centre, anyWay, ({ direction, knee, way }, room) => {
        const bend = moved(knee, direction, radius - 1);
        const text = onShelf(legend, bend, way, room);
        return (
          text && { tag, trunk: [segment('leader', moved(centre, direction, radius), bend)], elements: text.elements }
        );
      }),
    ],
  });
  return {
    rank: RANK.detail,
    sketch: 'first step',
    start: () => [menu(inOrder(request.centres, OTHER_HALF), circleAt)],
  };
}

export function sightTask(request: SightArrow, site: Site): Task {
  const [tag, letter] = tagOf(request, site);
  const touches = touchesOn(request.edges);
  const start: Next = () => [
    menu(touches, ({ point, outward }) => {
      const block = sightArrow(letter, times(outward, -1));
      const next: Next = () => [
        menu(GAPS, ({ gap }) => ({ tag, elements: [placed('sign', block, moved(point, outward, gap + 1))] })),
      ];
      return { tag, elements: [], next };
    }),
  ];
  return { rank: RANK.detail, start };
}
