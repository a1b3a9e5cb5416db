// Diameters of circles and radii of arcs.
import type { CircleDimension, RadiusDimension } from '../../drafting/annotation.js';
import { arrow, segment } from '../../drafting/element.js';
import { ARROW_LENGTH } from '../../drafting/style.js';
import type { Arc } from '../../geometry/path.js';
import { heading, moved, normalAngle, polar, times } from '../../geometry/point.js';
import { byCost, menu, RANK, type Menu, type Room, type Step, type Tag, type Task } from '../placing/choice.js';
import { contentOf, dimensionLineStep } from './dimension-line.js';
import { leansBack, onLine, onShelf, readingOf, shelfWays, sizeLegend, type Written } from './legend.js';
import { series, type Site } from './site.js';

function isOnArc({ start, sweep }: Arc, angle: number): boolean {
  return normalAngle((angle - start) * Math.sign(sweep)) <= Math.abs(sweep);
}

/** A slanted line keeps clear of the centre lines, and is best near 45°. */
function slopeCost(angle: number): number {
  const offDiagonal = Math.abs((normalAngle(angle) % 90) - 45);
  return offDiagonal * 0.025 + (offDiagonal > 35 ? 3 : 0);
}

const PAST_CENTRE = 8;

export function circleTask(request: CircleDimension, site: Site): Task {
  const { arc, size } = request;
  const { centre, radius } = arc;
  const content = contentOf(request, site);
  const angles = [...series(7.5, 360, 7.5), arc.start + arc.sweep / 2].filter((angle) => isOnArc(arc, angle));
  const lines = byCost(
    angles.flatMap((angle) => {
      const oneSided = !isOnArc(arc, angle + 180);
      if (!oneSided && normalAngle(angle) >= 180) return [];
      return [
        { angle, oneSided, cost: slopeCost(angle) + (oneSided ? 3 : 0) + (normalAngle(angle) % 180 > 90 ? 0.2 : 0) },
      ];
    }),
  );
  // Of a short arc the centre is far outside the view, and the line is cut short.
  const cutShort = Math.min(
    radius + Math.min(PAST_CENTRE, radius / 2),
    Math.abs(arc.sweep) < 150 ? content.legend.width + 20 : Infinity,
  );
  const stepAt = ({ angle, oneSided }: (typeof lines)[number]): Step => {
    const onArc = polar(centre, radius, angle);
    const to = polar(onArc, oneSided ? cutShort : 2 * radius, angle + 180);
    const measure = (textAt: Written['textAt']) => ({ type: 'diameter', size, textAt, centre, onArc }) as const;
    return dimensionLineStep(content, { from: onArc, to, oneSided, use: 'diametral', textUse: 'inscription', measure });
  };
  return { rank: RANK.diameter + radius / (radius + 100), start: () => [menu(lines, stepAt)] };
}

const SHARES = [0.5, 0.35, 0.65, 0.2, 0.8, 0.08, 0.92];
const RUNS = [0, 3, 6, 10, 15, 21, 28, 36, 46, 58].map((run) => ({ run, cost: run * 0.18 }));
const COST = { throughMaterial: 5, inLine: 0.5, leaningText: 8, otherArc: 0.3 };

export function radiusTask({ subject, size, arcs }: RadiusDimension, site: Site): Task {
  const tag: Tag = { role: 'dimension', subjects: [subject] };
  const legend = sizeLegend(size);

  /** The line runs from the arc towards its centre (−1), or away from it (1). */
  const linesAt = ({ centre, radius }: Arc, angle: number, way: number, cost: number): Menu[] => {
    const onArc = polar(centre, radius, angle);
    const direction = times(heading(angle), way);
    const reading = readingOf(direction);
    const extra =
      cost + slopeCost(angle) + (site.groundAt(moved(onArc, direction, 1)) !== 'paper' ? COST.throughMaterial : 0);
    const step = ({ elements, textAt }: Written, length: number): Step => ({
      tag,
      trunk: [segment('tail', onArc, moved(onArc, direction, length)), arrow(onArc, times(direction, -1))],
      elements,
      measure: () => ({ type: 'radius', size, textAt, centre, onArc }),
    });
    const inLine = ({ run }: { run: number }, room: Room): Step | undefined => {
      const gap = ARROW_LENGTH + 1 + run;
      const text = onLine(legend, moved(onArc, direction, gap + legend.width / 2), reading, room);
      return text && step(text, gap + legend.width + 0.5);
    };
    const shelves = Math.abs(direction.y) < 0.2 ? [] : shelfWays(direction);
    return [
      menu(RUNS, inLine, extra + COST.inLine + (leansBack(reading) ? COST.leaningText : 0)),
      ...shelves.map((side) =>
        menu(
          RUNS,
          ({ run }, room) => {
            const text = onShelf(legend, moved(onArc, direction, 8 + run), side, room);
            return text && step(text, 8 + run);
          },
          extra,
        ),
      ),
    ];
  };

  const aims = byCost(
    arcs.flatMap((arc, index) =>
      SHARES.map((share) => ({
        arc,
        angle: arc.start + arc.sweep * share,
        cost: Math.abs(share - 0.5) * 3 + Math.min(index, 3) * COST.otherArc,
      })),
    ),
  );
  const aimAt = ({ arc, angle }: (typeof aims)[number]): Step => ({
    tag,
    elements: [],
    next: () => [...linesAt(arc, angle, -1, 0), ...linesAt(arc, angle, 1, 0.3)],
  });
  return { rank: RANK.radius, start: () => [menu(aims, aimAt)] };
}
