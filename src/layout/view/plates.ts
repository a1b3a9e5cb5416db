// The plates of one drawing at any main scale. Placing is the dear part of layout, so each plate is made once.
import { shiftedBlock } from '../../drafting/block.js';
import type { Drawing, View } from '../../drafting/drawing.js';
import { viewCaption } from '../../drafting/view-marks.js';
import { boxAt, centreOf, extentOf, union, type Box } from '../../geometry/box.js';
import { pathBox } from '../../geometry/path.js';
import { at } from '../../geometry/point.js';
import { SCALES, scaleText } from '../../standards/gost2302.js';
import type { Letters } from '../letters.js';
import { remembered } from '../remembered.js';
import { partedByWishes, wishedSide } from '../wishes.js';
import { breaksOf, paperX } from './breaks.js';
import { Draft } from './draft.js';
import { paperView } from './paper-view.js';
import type { Plate } from './plate.js';

export interface Scaling {
  /** Of the main view. */
  readonly scale: number;
  /** Long plain stretches are broken. */
  readonly broken: boolean;
  /** Set where the main view would overrun the sheet if it were left free. */
  readonly walls?: Box;
  /**
   * Lettered views are smaller than usual on a full sheet, and details larger on an empty one. On a sheet that is
   * `cramped`, annotations also keep as close to their views as they can.
   */
  readonly allowance?: keyof typeof ALLOWANCES;
}

/** In mm on paper: what a view must measure across, what its finest size must come to, and what it may not pass. */
const READS = { section: { extent: 20, finest: 1.45 }, detail: { extent: 27, finest: 1.35 } };
const LARGEST_EXTENT = 210;
/** A detail that reads already is not enlarged past this, or it would dwarf the main view. */
const AMPLEST_EXTENT = 85;
const ALLOWANCES = { cramped: 0.62, sparing: 0.62, ample: 1.55 };
/** A request that costs this much spoils its view, which is then tried larger. */
const SPOILT = 100;
const CAPTION_GAP = 4;

export class Plates {
  private readonly made = new Map<string, Draft>();
  private readonly scales = new Map<string, number[]>();
  private readonly captions = new Map<string, Plate>();

  /** In true mm. */
  readonly outlineBox = remembered((view: View) => pathBox(view.strokes.map(({ path }) => path)));

  constructor(
    private readonly drawing: Drawing,
    private readonly letters: Letters,
  ) {}

  paperBox(view: View, { scale, broken }: Scaling): Box {
    const { minX, minY, maxX, maxY } = this.outlineBox(view);
    const breaks = broken ? breaksOf(view.plainStretches ?? [], scale) : [];
    return {
      minX: paperX(minX, breaks, scale),
      maxX: paperX(maxX, breaks, scale),
      minY: minY * scale,
      maxY: maxY * scale,
    };
  }

  /** The scale at which a lettered view first reads, and the next larger ones. */
  scalesOf(view: View, main: Scaling): number[] {
    const key = `${view.id} ${main.scale} ${main.allowance}`;
    const scales = this.scales.get(key) ?? this.readingScales(view, main);
    this.scales.set(key, scales);
    return scales;
  }

  private readingScales(view: View, { scale: mainScale, allowance }: Scaling): number[] {
    const { extent, finest } = READS[view.role === 'section' ? 'section' : 'detail'];
    // The views of a named series share one scale.
    const series = view.name ? this.drawing.views.filter(({ name }) => name) : [view];
    const size = Math.max(...series.map((each) => extentOf(this.outlineBox(each))));
    const least = Math.min(...series.map((each) => each.finest ?? Infinity));
    const allowed = this.allowedScales(view, size, mainScale);
    const reads = (scale: number, slack: number): boolean =>
      size * scale >= extent * slack && least * scale >= finest * slack;
    const isLargeEnough = (scale: number, index: number): boolean => {
      if (allowance !== 'ample' || view.role === 'section')
        return reads(scale, allowance && allowance !== 'ample' ? ALLOWANCES[allowance] : 1);
      const wouldOvergrow = size * (allowed[index + 1] ?? Infinity) > AMPLEST_EXTENT;
      return reads(scale, wouldOvergrow ? 1 : ALLOWANCES.ample);
    };
    const reading = allowed.filter(isLargeEnough);
    return reading.length > 0 ? reading.slice(0, view.name ? 1 : 3) : [allowed.at(-1) ?? mainScale];
  }

  /** From the least up. A named series is enlarged as a detail is, and to full size at least where that fits. */
  private allowedScales(view: View, size: number, mainScale: number): number[] {
    const isCircled = this.drawing.views.some(({ annotations }) =>
      annotations.some((each) => each.type === 'detail' && each.view === view.id),
    );
    const mustGrow = isCircled || view.name !== undefined;
    const larger = SCALES.filter((scale) => (mustGrow ? scale > mainScale : scale >= mainScale)).reverse();
    const fitting = larger.filter((scale, index) => index === 0 || size * scale <= LARGEST_EXTENT);
    return view.name ? fitting.filter((scale) => scale >= 1 || scale === fitting.at(-1)) : fitting;
  }

  /** The main view or a projection. */
  level(view: View, { scale, broken, walls, allowance }: Scaling): Draft {
    return this.draft(view, { scale, broken, allowance, walls: view.role === 'main' ? walls : undefined });
  }

  lettered(view: View, main: Scaling): Plate {
    const key = `${view.id} ${main.scale} ${main.allowance}`;
    const plate = this.captions.get(key) ?? this.bestLettered(view, main);
    this.captions.set(key, plate);
    return plate;
  }

  private bestLettered(view: View, main: Scaling): Plate {
    const { scale: mainScale, allowance } = main;
    const plateAt = (scale: number): Plate => this.draft(view, { scale, broken: false, allowance }).at('finished');
    let best: Plate | undefined;
    for (const scale of this.scalesOf(view, main)) {
      const plate = plateAt(scale);
      if (!best || Math.max(...plate.costs) < Math.max(...best.costs) - SPOILT / 2) best = plate;
      if (Math.max(...best.costs) < SPOILT) break;
    }
    return this.captioned(best ?? plateAt(mainScale), view, mainScale);
  }

  private draft(view: View, { scale, broken, walls, allowance }: Scaling): Draft {
    const isCramped = allowance === 'cramped';
    const { drawing, letters } = this;
    const breaks = broken ? breaksOf(view.plainStretches ?? [], scale) : [];
    const key = `${view.id} ${scale} ${breaks.length} ${isCramped} ${JSON.stringify(walls)}`;
    const draft =
      this.made.get(key) ??
      new Draft(view.id, scale, paperView(this.parted(view), scale, breaks), {
        isMain: view.role === 'main',
        isCramped,
        walls,
        datumLetter: (name) => letters.datums.get(name) ?? name,
        viewLetter: (id) => letters.views.get(id) ?? id,
        wishedSide: (request) => wishedSide(drawing, request),
      });
    this.made.set(key, draft);
    return draft;
  }

  private parted(view: View): View {
    return { ...view, annotations: view.annotations.flatMap((request) => partedByWishes(this.drawing, request)) };
  }

  private captioned(plate: Plate, view: View, mainScale: number): Plate {
    const letter = this.letters.views.get(view.id) ?? view.id;
    const { scale } = plate.view;
    const caption = viewCaption(letter, view.role === 'section', scale === mainScale ? undefined : scaleText(scale));
    const corner = at(centreOf(plate.outlineBox).x - caption.width / 2, plate.box.maxY + CAPTION_GAP);
    const { primitives } = shiftedBlock(caption, corner);
    return {
      ...plate,
      items: (hatching) => [
        ...plate.items(hatching),
        { role: 'caption', view: view.id, letters: [letter], primitives },
      ],
      box: union([plate.box, boxAt(corner, caption.width, caption.height)]),
    };
  }
}
