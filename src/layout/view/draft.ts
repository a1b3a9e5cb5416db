// Sets a view on its board and places its requests: roughly at first, and with care once its scale is chosen.
import type { Annotation, Side } from '../../drafting/annotation.js';
import { centreOf, grown, heightOf, union, widthOf, type Box } from '../../geometry/box.js';
import { dot, minus, ORIGIN } from '../../geometry/point.js';
import { SIDES } from '../candidates/levels.js';
import type { Site } from '../candidates/site.js';
import { tasksOf } from '../candidates/tasks.js';
import { Arrangement } from '../placing/arrangement.js';
import { Board } from '../placing/board.js';
import { Region } from '../placing/ground.js';
import { patchMark, pathMarks, type Mark } from '../placing/mark.js';
import type { WishCost } from '../placing/meter.js';
import type { PaperView } from './paper-view.js';
import { plateItems, type Plate } from './plate.js';
import { silhouetteOf } from './silhouette.js';

export interface Setting extends Pick<Site, 'datumLetter' | 'viewLetter'> {
  readonly isMain: boolean;
  readonly isCramped: boolean;
  /** What the view with its annotations must keep within. */
  readonly walls: Box | undefined;
  wishedSide(request: Annotation): Side | undefined;
}

/** A sheet runs out of room first along the main view's longer side; the other views stand in low rows. */
const HALO = { wide: [20, 48], tall: [55, 20], minor: [34, 14], cramped: [0, 0] } as const;
/** In mm: how much nearer than usual a cramped view may stand to the frame and to its neighbours. */
const CRAMPED_NEARER = 1.2;
const WRONG_SIDE = 60;

function haloOf(box: Box, { isMain, isCramped }: Setting): Box {
  const shape = widthOf(box) > heightOf(box) * Math.SQRT2 ? 'wide' : 'tall';
  const [x, y] = HALO[isCramped ? 'cramped' : isMain ? shape : 'minor'];
  return { minX: box.minX - x, minY: box.minY - y, maxX: box.maxX + x, maxY: box.maxY + y };
}

/** A datum may stay opposite, and a diameter's line may run through the middle. */
function wishCostOf(side: Side, box: Box): WishCost {
  return (mark: Mark) => {
    const inSide = dot(minus(centreOf(mark), centreOf(box)), SIDES[side]);
    const isWrong = mark.isPatch
      ? mark.kind !== 'triangle' && inSide < 1
      : (mark.kind === 'dimension' || mark.kind === 'leader') && inSide < -1;
    return isWrong ? WRONG_SIDE : 0;
  };
}

const STAGES = ['rough', 'tidy', 'finished'] as const;
export type Stage = (typeof STAGES)[number];

export class Draft {
  private readonly arrangement: Arrangement;
  private readonly ownMarks: readonly Mark[];
  private readonly outlineBox: Box;
  private readonly nearer: number;
  private current: Plate;
  private stage: Stage = 'rough';

  constructor(
    private readonly id: string,
    private readonly scale: number,
    private readonly paper: PaperView,
    setting: Setting,
  ) {
    const outline = paper.strokes.flatMap(({ line, path }) => (line === 'axis' ? [] : pathMarks('outline', path)));
    const axes = paper.strokes.flatMap(({ line, path }) => (line === 'axis' ? pathMarks('axis', path) : []));
    const box = union(outline);
    const board = new Board(
      [...outline, ...axes, ...paper.gaps.map((gap) => patchMark('gap', gap, ORIGIN))],
      [
        ...paper.cutFaces.map(({ loops }) => new Region('cut', loops)),
        ...paper.bodies.map((body) => new Region('body', [body])),
      ],
      haloOf(box, setting),
      setting.walls,
    );
    const site: Site = {
      outline,
      axes,
      box,
      mostRows: 6 + Math.ceil(paper.annotations.filter(({ type }) => type === 'linear').length / 2),
      datumLetter: setting.datumLetter,
      viewLetter: setting.viewLetter,
      isNearOutline: (point, within) => board.isNearOutline(point, within),
      groundAt: (point) => board.groundAt(point),
    };
    const tasks = paper.annotations.flatMap((request) => {
      const side = setting.wishedSide(request);
      if (!side) return tasksOf(request, site);
      const wished = request.type === 'linear' ? { ...request, side } : request;
      return tasksOf(wished, site).map((task) => ({ ...task, wishCost: wishCostOf(side, box) }));
    });
    this.nearer = setting.isCramped ? CRAMPED_NEARER : 0;
    this.outlineBox = box;
    this.ownMarks = outline.concat(axes);
    this.arrangement = new Arrangement(board, tasks);
    this.current = this.plate();
  }

  /** The plate at a stage, or at a later one if it has come so far. */
  at(stage: Stage): Plate {
    const [reached, wanted] = [STAGES.indexOf(this.stage), STAGES.indexOf(stage)];
    if (wanted <= reached) return this.current;
    if (this.stage === 'rough') this.arrangement.tidy();
    if (stage === 'finished') this.arrangement.finish();
    this.stage = stage;
    this.current = this.plate();
    return this.current;
  }

  private plate(): Plate {
    const { id, scale, paper, outlineBox } = this;
    const { placements, costs } = this.arrangement;
    let silhouette: readonly Box[] | undefined;
    return {
      view: { id, scale, origin: ORIGIN, breaks: paper.breaks, landmarks: paper.landmarks },
      box: grown(union([union(this.ownMarks), ...placements.map(({ marks }) => union(marks))]), -this.nearer),
      silhouette: () => (silhouette ??= silhouetteOf(this.ownMarks.concat(...placements.map(({ marks }) => marks)))),
      outlineBox,
      costs,
      items: (hatching) => plateItems(id, paper, placements, hatching),
    };
  }
}
