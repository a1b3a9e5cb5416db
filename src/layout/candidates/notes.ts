// Text on leaders: callouts, treated zones and the labels of points.
import type { Callout, Edge, PointLabel, TreatedZone } from '../../drafting/annotation.js';
import { textBlock } from '../../drafting/block.js';
import { arrow, placed, segment, type Element } from '../../drafting/element.js';
import { withTaperSign } from '../../drafting/symbols.js';
import { beside } from '../../drafting/view-marks.js';
import { heading, moved, times } from '../../geometry/point.js';
import { byCost, menu, RANK, type Menu, type Room, type Step, type Tag, type Task } from '../placing/choice.js';
import { anyWay, awayFrom, leaders } from './leader.js';
import { legendOf, onShelf, type Legend } from './legend.js';
import { eitherWay } from './site.js';
import { outwardOf, touchesOn, type Touch } from './touch.js';

/** From the outline to the line that marks a treated zone (GOST 2.310). */
const ZONE_OFFSET = 1.1;
const LEADER_COST = 5;

function pointingAt(edges: readonly Edge[], legend: Legend, tag: Tag): Menu {
  const from = ({ point, outward }: Touch): Menu =>
    leaders(point, awayFrom(outward), ({ direction, knee, way }, room) => {
      const text = onShelf(legend, knee, way, room);
      if (!text) return undefined;
      return {
        tag,
        trunk: [segment('leader', point, knee), arrow(point, times(direction, -1))],
        elements: text.elements,
      };
    });
  return menu(touchesOn(edges), (touch) => ({ tag, elements: [], next: () => [from(touch)] }));
}

export function calloutTask({ subject, edges, above, under, taper }: Callout): Task {
  const text = textBlock(above);
  const legend = legendOf(taper ? withTaperSign(text, taper) : text, under);
  return {
    rank: RANK.frame + 0.99,
    sketch: 'whole',
    start: () => [pointingAt(edges, legend, { role: 'callout', subjects: [subject] })],
  };
}

/** The line is drawn along every edge, before anything can take its place. */
export function zoneTasks({ subject, edges, text }: TreatedZone): Task[] {
  const tag: Tag = { role: 'callout', subjects: [subject] };
  const lifted = edges.map((edge) => {
    const outward = outwardOf(edge);
    return { ...edge, from: moved(edge.from, outward, ZONE_OFFSET), to: moved(edge.to, outward, ZONE_OFFSET) };
  });
  const elements = lifted.map(({ from, to }): Element => ({ type: 'line', use: 'ring', line: 'zone', from, to }));
  return [
    { rank: RANK.zone, start: () => [menu([{ cost: 0 }], () => ({ tag, elements }))] },
    { rank: RANK.radius, start: () => [pointingAt(lifted, legendOf(textBlock(text)), tag)] },
  ];
}

const AROUND = byCost(
  eitherWay(180, 30).flatMap((turn) =>
    [1.3, 2.6].map((gap) => ({ turn, gap, cost: Math.abs(turn) / 45 + (gap - 1.3) * 0.6 })),
  ),
);

export function labelTask({ subject, at: point, text, outward }: PointLabel): Task {
  const tag: Tag = { role: 'callout', subjects: [subject] };
  const block = textBlock(text);
  const legend = legendOf(block);
  const near = ({ turn, gap }: (typeof AROUND)[number], room: Room): Step | undefined => {
    const label = placed('text', block, beside(block, point, heading(outward + turn), gap));
    return room.holds(label) ? { tag, elements: [label] } : undefined;
  };
  const led = leaders(
    point,
    anyWay,
    ({ knee, way }, room) => {
      const text = onShelf(legend, knee, way, room);
      return text && { tag, trunk: [segment('leader', point, knee)], elements: text.elements };
    },
    LEADER_COST,
  );
  return { rank: RANK.cut + 0.5, start: () => [menu(AROUND, near), led] };
}
