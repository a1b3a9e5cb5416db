// What follows once a straight dimension line is drawn: its text, a datum or frames on its continuation, its arrows.
import type { CircleDimension, LinearDimension } from '../../drafting/annotation.js';
import { arrow, segment, type BlockUse, type Element } from '../../drafting/element.js';
import type { Measure } from '../../drafting/sheet.js';
import { ARROW_LENGTH } from '../../drafting/style.js';
import { between, distance, dot, moved, times, towards, type Point } from '../../geometry/point.js';
import { Later, menu, only, type Menu, type Next, type Step, type Tag } from '../placing/choice.js';
import { Swing } from '../placing/swing.js';
import { datumFor, datumPlaces, framePlaces, framesFor, type Datum, type Frames } from './frame-leader.js';
import { leaders } from './leader.js';
import { leansBack, onLine, onShelf, readingOf, shelfWays, sizeLegend, type Legend, type Written } from './legend.js';
import type { Site } from './site.js';

/** All that a dimension shows, wherever its line goes. */
export interface Content {
  readonly tag: Tag;
  readonly legend: Legend;
  readonly frames?: Frames;
  readonly datum?: Datum;
}

/** What is still to be placed after the text. */
type Rest = Omit<Content, 'legend'>;

export interface DimensionLine {
  readonly from: Point;
  readonly to: Point;
  /** The line stops at `to` with no arrow. */
  readonly oneSided?: boolean;
  readonly use: 'dimension' | 'diametral';
  readonly textUse: BlockUse;
  /** Where the text would best stand, from the middle along the way it reads. */
  readonly stagger?: number;
  measure(textAt: Point): Measure;
}

interface End {
  readonly tip: Point;
  readonly outward: Point;
  /** How far the line runs on past the tip; infinite where it ends in a datum or a frame. */
  readonly taken: number;
  /** The end has its arrow, or something in its stead. */
  readonly isClosed: boolean;
}

/** Two arrows and a little line between them. */
export const ROOM_FOR_ARROWS = 2 * ARROW_LENGTH + 1.5;
export const BARE_TAIL = ARROW_LENGTH + 2;

const BEYOND = [0, 3, 6, 10, 15, 21, 28, 36, 46].map((shift) => ({ shift, cost: shift * 0.22 }));
const COST = { textBeyond: 2.2, shelf: 4.5, leader: 11, tick: 24, leaningText: 8, datumAbove: 5, roomUnused: 5 };

export function contentOf(request: LinearDimension | CircleDimension, site: Site): Content {
  return {
    tag: { role: 'dimension', subjects: [request.subject] },
    legend: sizeLegend(request.size),
    frames: framesFor(request.frames, site),
    datum: datumFor(request.datum, request.subject, site),
  };
}

const arrowFromOutside = ({ tip, outward }: End): Element => arrow(tip, times(outward, -1));

/** The line run on past an end, with the arrow that a short dimension has there. */
function tail(end: End, length: number): Element[] {
  const line = segment('tail', end.tip, moved(end.tip, end.outward, length));
  return end.isClosed ? [line] : [line, arrowFromOutside(end)];
}

const withEnd = (ends: readonly End[], end: End, taken: number): End[] =>
  ends.map((each) => (each === end ? { tip: end.tip, outward: end.outward, taken, isClosed: true } : each));

function closing(content: Rest, ends: readonly End[]): Next | undefined {
  const { tag, datum, frames } = content;
  if (datum) return () => ends.filter(({ taken }) => taken === 0).map((end) => datumAt(end, datum, content, ends));
  if (frames)
    return () => ends.filter(({ taken }) => taken < Infinity).map((end) => framesAt(end, frames, content, ends));
  const open = ends.find(({ isClosed }) => !isClosed);
  if (!open) return undefined;
  const next = closing(content, withEnd(ends, open, BARE_TAIL));
  const tick: Element = { type: 'tick', tip: open.tip, pointing: readingOf(open.outward) };
  return () => [
    only(0, () => ({ tag, elements: tail(open, BARE_TAIL), next })),
    only(COST.tick, () => ({ tag, elements: [tick], next })),
  ];
}

/** Datums go below by custom, and frames above. */
function datumAt(end: End, datum: Datum, content: Rest, ends: readonly End[]): Menu {
  const next = closing({ tag: content.tag, frames: content.frames, datum: undefined }, withEnd(ends, end, Infinity));
  const line = { start: end.tip, direction: end.outward, use: 'tail' } as const;
  return datumPlaces(
    datum,
    line,
    (trunk, elements) => ({ tag: datum.tag, trunk, elements, next }),
    end.outward.y > 0.5 ? COST.datumAbove : 0,
  );
}

function framesAt(end: End, frames: Frames, content: Rest, ends: readonly End[]): Menu {
  const next = closing({ tag: content.tag, frames: undefined, datum: undefined }, withEnd(ends, end, Infinity));
  const hasArrow = end.taken > 0 && ends.some(({ isClosed }) => !isClosed);
  const head = hasArrow ? [] : [arrowFromOutside(end)];
  const line = { start: end.tip, direction: end.outward, least: Math.max(7, end.taken + 1.5), use: 'tail' } as const;
  const finish = (trunk: Element[], elements: Element[], _: Point, cost: number): Step => ({
    tag: frames.tag,
    trunk,
    elements: elements.concat(head),
    cost,
    next,
  });
  return framePlaces(frames, line, finish, end.outward.y < -0.5 ? 1 : 0);
}

function textPlaces(content: Content, line: DimensionLine, ends: readonly End[]): (Menu | Later)[] {
  const { tag, legend } = content;
  const along = towards(line.from, line.to);
  const reading = readingOf(along);
  const middle = between(line.from, line.to);
  const lean = leansBack(reading) ? COST.leaningText : 0;
  const step = ({ elements, textAt }: Written, trunk: readonly Element[], after: readonly End[]): Step => ({
    tag,
    trunk,
    elements,
    measure: () => line.measure(textAt),
    next: closing(content, after),
  });

  const play = (distance(line.from, line.to) - legend.width) / 2 - 0.9;
  const best = Math.abs(line.stagger ?? 0) < play - ARROW_LENGTH ? (line.stagger ?? 0) : 0;
  const pitch = Math.max(1.5, play / 12);
  const within = new Swing(
    play < 0 ? -1 : play + Math.abs(best),
    pitch,
    Math.min(0.1, 2 / (play + 1)),
    lean,
    (shift, room) => {
      if (Math.abs(best + shift) > play) return undefined;
      const text = onLine(legend, moved(middle, reading, best + shift), reading, room, line.textUse);
      return text && step(text, [], ends);
    },
  );

  const needless = play > 1.5 && !lean ? COST.roomUnused : 0;
  const backwards = (end: End): number => (dot(end.outward, reading) < 0 ? 0.4 : 0);
  const inLine = (end: End): Menu =>
    menu(
      BEYOND,
      ({ shift }, room) => {
        const gap = (end.isClosed ? 2 : ARROW_LENGTH + 0.5) + shift;
        // Any longer than a bare tail, so that it may not lie on a neighbour's line.
        const length = Math.max(BARE_TAIL + 2, gap + legend.width + 0.5);
        const text = onLine(legend, moved(end.tip, end.outward, gap + legend.width / 2), reading, room);
        return text && step(text, tail(end, length), withEnd(ends, end, length));
      },
      COST.textBeyond + lean + backwards(end) + needless,
    );
  const shelved = (end: End, way: number): Menu =>
    menu(
      BEYOND,
      ({ shift }, room) => {
        const length = BARE_TAIL + 1.5 + shift;
        const text = onShelf(legend, moved(end.tip, end.outward, length), way, room);
        return text && step(text, tail(end, length), withEnd(ends, end, length));
      },
      COST.shelf + backwards(end) + needless,
    );
  const onShelves = (): Menu[] => {
    const menus: Menu[] = [];
    for (const end of ends) for (const way of shelfWays(end.outward)) menus.push(shelved(end, way));
    return menus;
  };
  const led = (): Menu =>
    leaders(
      middle,
      (direction) => Math.abs(dot(direction, along)) < 0.8,
      ({ knee, way }, room) => {
        const text = onShelf(legend, knee, way, room);
        return text && step(text, [segment('leader', middle, knee)], ends);
      },
      COST.leader + needless,
    );
  const places = [
    within,
    new Later(COST.textBeyond + lean + needless, () => ends.map(inLine)),
    new Later(COST.leader + needless, () => [led()]),
  ];
  if (Math.abs(along.y) >= 0.2) places.push(new Later(COST.shelf + needless, onShelves));
  return places;
}

/** The line itself, with the arrows that fit inside it. */
export function dimensionLineStep(content: Content, line: DimensionLine): Step {
  const { from, to, oneSided } = line;
  const isClosed = distance(from, to) >= ROOM_FOR_ARROWS;
  const ends: End[] = [{ tip: from, outward: towards(to, from), taken: 0, isClosed }];
  if (!oneSided) ends.push({ tip: to, outward: towards(from, to), taken: 0, isClosed });
  const elements = [segment(line.use, from, to)];
  if (isClosed) for (const { tip, outward } of ends) elements.push(arrow(tip, outward));
  return {
    tag: content.tag,
    elements,
    next: () => textPlaces(content, line, ends),
  };
}
