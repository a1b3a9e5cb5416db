// The frames, the datum and the roughness sign of one surface (GOST 2.308, 2.309).
import type { Roughness, SurfaceMarks } from '../../drafting/annotation.js';
import { arrow, placed, segment } from '../../drafting/element.js';
import { roughnessSign } from '../../drafting/roughness-sign.js';
import { heightOf, widthOf } from '../../geometry/box.js';
import { angleOf, at, moved, times, type Point } from '../../geometry/point.js';
import {
  Later,
  menu,
  RANK,
  type Menu,
  type Next,
  type Room,
  type Step,
  type Tag,
  type Task,
} from '../placing/choice.js';
import { datumFor, datumPlaces, framePlaces, framesFor, type Datum, type Frames } from './frame-leader.js';
import { awayFrom, leaders } from './leader.js';
import type { Site } from './site.js';
import { extensionsOf, extensionTo, touchesOn, type Extension, type Touch } from './touch.js';

interface Surface {
  readonly site: Site;
  readonly on: readonly Touch[];
  readonly beyond: readonly Extension[];
}

/** The top of the surface's frames, on which its roughness sign may stand. */
interface Ledge {
  readonly left: Point;
  readonly width: number;
}

const SHORTEST_LEADER = 7;
const COST = { frameBelow: 1, frameBelowShaft: 9, fromBehind: 2.5, onFrame: 1.4, onShelf: 4, shelfOnExtension: 3 };

type Places = (Menu | Later)[];
type Make = (touch: Touch, room: Room) => Step | undefined;

function onExtensions({ beyond }: Surface, make: Make, extra: number): Later[] {
  return beyond.map((line) => new Later(line.cost + extra, () => [menu(line.touches(), make, extra)]));
}

function eachTouch(surface: Surface, make: Make, extra = 0): Places {
  return [menu(surface.on, make, extra), ...onExtensions(surface, make, extra)];
}

/** An arrow or a datum may come to an extension line from either side. */
function eachApproach(surface: Surface, make: (touch: Touch) => Step): Places {
  const fromBehind = ({ point, outward, extendedFrom, cost }: Touch): Step =>
    make({ point, outward: times(outward, -1), extendedFrom, cost });
  return [...eachTouch(surface, make), ...onExtensions(surface, fromBehind, COST.fromBehind)];
}

function roughnessPlaces(surface: Surface, roughness: Roughness): (ledge?: Ledge) => Places {
  const tag: Tag = { role: 'roughness', subjects: [roughness.subject] };
  const sign = roughnessSign(roughness);

  /** The sign stands on the surface only where it then reads from below or from the right. */
  const standing = (touch: Touch, room: Room): Step | undefined => {
    const angle = Math.round((angleOf(touch.outward) - 90) * 1e6) / 1e6;
    const turn = angle < -180 ? angle + 360 : angle;
    if (turn < -60 || turn > 90) return undefined;
    const upright = placed('sign', sign, touch.point, turn);
    return room.holds(upright) ? { tag, trunk: extensionTo(touch, 3), elements: [upright] } : undefined;
  };
  const shelved = (touch: Touch): Step => ({
    tag,
    trunk: extensionTo(touch),
    elements: [],
    cost: touch.extendedFrom ? COST.shelfOnExtension : 0,
    next: () => [
      leaders(touch.point, awayFrom(touch.outward), ({ direction, knee, way }, room) => {
        const length = way > 0 ? 8 : sign.width + 4;
        const end = at(knee.x + way * length, knee.y);
        const onShelf = placed('sign', sign, at(Math.min(knee.x, end.x) + (way > 0 ? 4.5 : 3), knee.y));
        if (!room.holds(onShelf)) return undefined;
        return {
          tag,
          trunk: [segment('leader', touch.point, knee), arrow(touch.point, times(direction, -1))],
          elements: [onShelf, segment('leader', knee, end)],
        };
      }),
    ],
  });
  const onLedge = ({ left, width }: Ledge): Menu =>
    menu(
      [Math.max(3, width - sign.width - 1), 3, width - 3].map((shift, index) => ({ shift, cost: index * 0.3 })),
      ({ shift }, room) => {
        const onFrame = placed('sign', sign, at(left.x + shift, left.y));
        return room.holds(onFrame) ? { tag, elements: [onFrame] } : undefined;
      },
      COST.onFrame,
    );
  const apart = [...eachTouch(surface, standing), ...eachTouch(surface, shelved, COST.onShelf)];
  return (ledge) => (ledge ? [onLedge(ledge), ...apart] : apart);
}

function frameSteps(surface: Surface, frames: Frames, after: (ledge: Ledge) => Next | undefined): Places {
  const { tag, stack } = frames;
  // On a shaft the lengths take all the room below.
  const below = widthOf(surface.site.box) > heightOf(surface.site.box) ? COST.frameBelowShaft : COST.frameBelow;
  return eachApproach(surface, (touch) => {
    const stubEnd = moved(touch.point, touch.outward, SHORTEST_LEADER - 2);
    const line = { start: stubEnd, direction: touch.outward, least: 2, use: 'leader' } as const;
    return {
      tag,
      elements: [segment('leader', touch.point, stubEnd), arrow(touch.point, times(touch.outward, -1))],
      trunk: extensionTo(touch),
      cost: touch.point.y < 0 ? below : 0,
      next: () => [
        framePlaces(frames, line, (trunk, elements, left, cost) => ({
          tag,
          trunk,
          elements,
          cost,
          next: after({ left, width: stack.topWidth }),
        })),
      ],
    };
  });
}

function datumSteps(surface: Surface, datum: Datum): Places {
  const { tag } = datum;
  return eachApproach(surface, (touch) => ({
    tag,
    trunk: extensionTo(touch, 3),
    elements: [],
    next: () => [
      datumPlaces(datum, { start: touch.point, direction: touch.outward, use: 'leader' }, (trunk, elements) => ({
        tag,
        trunk,
        elements,
      })),
    ],
  }));
}

/** A datum is a task of its own, since its place does not hang on that of the frames. */
export function surfaceTasks(request: SurfaceMarks, site: Site): Task[] {
  const surface = { site, on: touchesOn(request.edges), beyond: extensionsOf(request.edges, site) };
  const frames = framesFor(request.frames, site);
  const datum = datumFor(request.datum, request.subject, site);
  const roughness = request.roughness && roughnessPlaces(surface, request.roughness);
  const freedom = surface.on.length / (surface.on.length + 10);
  const tasks: Task[] = [];
  if (datum) tasks.push({ rank: RANK.frame, start: () => datumSteps(surface, datum) });
  if (frames) {
    const after = (ledge: Ledge): Next | undefined => roughness && (() => roughness(ledge));
    tasks.push({ rank: RANK.frame + freedom, sketch: 'whole', start: () => frameSteps(surface, frames, after) });
  } else if (roughness) {
    tasks.push({ rank: RANK.note + freedom, start: () => roughness() });
  }
  return tasks;
}
