// Works out what a format and a scale would cost a drawing: by a guess, by a rough plate, or by a finished one.
import { sheetSpace } from '../../drafting/border/border.js';
import type { Drawing, FormatName, View } from '../../drafting/drawing.js';
import { dataTables } from '../../drafting/tables.js';
import { shiftedBox, type Box } from '../../geometry/box.js';
import { ORIGIN } from '../../geometry/point.js';
import { letteredViews } from '../letters.js';
import { CLASH } from '../placing/costs.js';
import { remembered } from '../remembered.js';
import type { Stage } from '../view/draft.js';
import type { Plate } from '../view/plate.js';
import type { Plates } from '../view/plates.js';
import { compose, fillOf, inRow, roomOf, type Composition, type Contents } from './composition.js';
import { furnitureOf, type Fixture } from './furniture.js';
import { optionsOf, type Option, type Wishes } from './options.js';
import { pack, type Piece, type Room } from './packing.js';
import { LEAST, surrounded, USUAL } from './surround.js';
import { wallsFor } from './walls.js';

export interface Choice extends Option, Composition {}

const COST = {
  empty: 6,
  bare: 22,
  furtherSheet: 0.6,
  disorder: 0.1,
  brokenSeries: 1.5,
  walled: 0.15,
  nestled: 0.1,
  squeezedOnA4: 1.1,
  sparing: 0.15,
  cramped: 0.4,
  trouble: 1 / 85,
  clash: 8,
};
const FAIR_FILL = 0.4;
/** A thin wheel at full size fills little of any sheet, so only large formats pay more for being all but bare. */
const LEAST_FILL: Readonly<Record<FormatName, number>> = { A4: 0, A3: 0, A2: 0.21, A1: 0.25, A0: 0.25 };
/** A request that costs no more than this is as well placed as it needs to be. */
const FAIR_REQUEST = 17;
/** Most clashes of an early plate are mended, so none counts for much, and only a share of its trouble will be left. */
const MENDABLE: Readonly<Record<Stage, { worst: number; left: number }>> = {
  rough: { worst: 60, left: 0.4 },
  tidy: { worst: 100, left: 0.7 },
  finished: { worst: 300, left: 1 },
};

function emptinessOf(fill: number, { format }: Option): number {
  return COST.empty * Math.max(0, FAIR_FILL - fill) + COST.bare * Math.max(0, LEAST_FILL[format] - fill);
}

function troubleOf(plates: readonly Plate[], stage: Stage = 'finished'): number {
  const { worst, left } = MENDABLE[stage];
  let sum = 0;
  for (const { costs } of plates) for (const cost of costs) sum += Math.max(0, Math.min(cost, worst) - FAIR_REQUEST);
  return COST.trouble * sum * left;
}

export class Appraiser {
  private readonly level: readonly View[];
  private readonly lettered: readonly View[];
  private readonly furniture: (format: FormatName) => Fixture[] | undefined;
  private readonly tables: Contents['tables'];
  /** The trouble of each scale that has been tried with no walls. */
  private readonly troubles = new Map<number, number>();

  constructor(
    private readonly drawing: Drawing,
    private readonly plates: Plates,
  ) {
    this.level = drawing.views.filter(({ role }) => role === 'main' || role === 'projection');
    this.lettered = letteredViews(drawing);
    const furniture = furnitureOf(drawing);
    this.furniture = remembered((format) => furniture(sheetSpace(format, 1)));
    this.tables = remembered((height) => (drawing.tables ?? []).flatMap((table) => dataTables(table, height)));
  }

  options(wishes: Wishes): Option[] {
    return optionsOf(this.drawing.views[0], this.plates, wishes);
  }

  /** What is hard to place at one scale is no easier at a smaller one. */
  leastCost({ cost, scale, crowding }: Option): number {
    let worst = crowding;
    for (const [tried, trouble] of this.troubles) if (tried >= scale) worst = Math.max(worst, trouble);
    return cost + worst - crowding;
  }

  /** The chosen sheet with its lettered views as large as it has room for. */
  withAmpleDetails(choice: Choice): Choice {
    const isRoomy = choice.fill <= FAIR_FILL && this.lettered.some(({ role }) => role === 'detail');
    return (
      (isRoomy ? this.reallowed(choice, 'ample') : undefined) ??
      (choice.allowance && this.reallowed(choice, undefined)) ??
      choice
    );
  }

  /** Nothing if the sheet would be the worse for it. */
  private reallowed(choice: Choice, allowance: Option['allowance']): Choice | undefined {
    const option: Option = { ...choice, allowance };
    if (!this.rescales(choice, option)) return undefined;
    const composition = this.composed(
      option,
      this.level.map((view) => this.plates.level(view, choice).at('finished')),
    );
    const trouble = (each: Option): number => troubleOf(this.lettered.map((view) => this.plates.lettered(view, each)));
    const isBetter =
      composition?.pageCount === choice.pageCount &&
      composition.inOrder &&
      (choice.isNestled || !composition.isNestled) &&
      trouble(option) <= trouble(choice) + COST.sparing;
    return isBetter ? { ...choice, ...composition, allowance } : undefined;
  }

  private roomFor({ format }: Option): Room | undefined {
    const fixtures = this.furniture(format);
    return fixtures && roomOf(format, 1, fixtures);
  }

  private guessedRow(option: Option, factor: number): Piece {
    const boxes = this.level.map((view) => surrounded(view, this.plates.paperBox(view, option), factor));
    const shifts = inRow(boxes, 0);
    return boxes.map((box, index) => shiftedBox(box, shifts[index] ?? ORIGIN));
  }

  /** From the bare views: nothing if they would overfill the sheet, and else how empty they would leave it. */
  guessedCost(option: Option): number | undefined {
    const room = this.roomFor(option);
    const pieces = (factor: number): Piece[] => [
      this.guessedRow(option, factor),
      ...this.lettered.map((view) => {
        const [scale = option.scale] = this.plates.scalesOf(view, option);
        return [surrounded(view, this.plates.paperBox(view, { scale, broken: false }), factor)];
      }),
    ];
    if (!room || !pack(pieces(LEAST), room)) return undefined;
    return option.cost + (this.drawing.tables?.length ? 0 : emptinessOf(fillOf(pieces(USUAL), room), option));
  }

  /** Lettered views are quick to place, so they are tried before the main one. */
  holdsLettered(option: Option): boolean {
    const room = this.roomFor(option);
    const lettered = this.lettered.map((view) => [this.plates.lettered(view, option).box]);
    return room !== undefined && pack([this.guessedRow(option, LEAST), ...lettered], room) !== undefined;
  }

  /** The option again with its lettered views smaller, or at last, on a forced format, cramped. */
  sparing(option: Option, isForced: boolean): Option | undefined {
    const sparing: Option = { ...option, allowance: 'sparing', cost: option.cost + COST.sparing };
    if (this.rescales(option, sparing)) return sparing;
    const cramped: Option = { ...option, allowance: 'cramped', cost: option.cost + COST.cramped };
    return isForced && option.allowance !== 'cramped' ? cramped : undefined;
  }

  private rescales(first: Option, second: Option): boolean {
    return this.lettered.some((view) => this.plates.scalesOf(view, first)[0] !== this.plates.scalesOf(view, second)[0]);
  }

  /** The option again with the main view held to the room that it overran, in each way that would help. */
  walled(option: Option, alsoAcross: boolean): Option[] {
    const [main, ...projections] = this.level.map((view) => this.plates.level(view, option).at('rough'));
    if (!main) return [];
    const fits = (box: Box): boolean =>
      this.composed(option, [{ ...main, box, silhouette: () => [box] }, ...projections]) !== undefined;
    return wallsFor(main, alsoAcross, fits).map((walls, way) => ({
      ...option,
      walls,
      cost: option.cost + COST.walled * (way + 1) + this.squeezeCost(option),
    }));
  }

  /** What barely fits on A4 reads better on A3. */
  private squeezeCost({ format }: Option): number {
    return format === 'A4' && !this.drawing.wishes.format ? COST.squeezedOnA4 : 0;
  }

  private composed(option: Option, level: readonly Plate[]): Composition | undefined {
    const lettered = this.lettered.map((view) => this.plates.lettered(view, option));
    const fixtures = this.furniture(option.format) ?? [];
    return compose({ level, lettered, tables: this.tables, fixtures }, option.format);
  }

  /** What the option would cost if its views came to fit. */
  hopedCost(option: Option, stage: Stage): number {
    const level = this.level.map((view) => this.plates.level(view, option).at(stage));
    return option.cost + Math.max(0, troubleOf(level, stage) - option.crowding);
  }

  attempt(option: Option, stage: Stage): Choice | undefined {
    const level = this.level.map((view) => this.plates.level(view, option).at(stage));
    if (!option.walls) this.troubles.set(option.scale, troubleOf(level, stage));
    const composition = this.composed(option, level);
    if (!composition) return undefined;
    const lettered = this.lettered.map((view) => this.plates.lettered(view, option));
    const hasClash = [...(stage === 'finished' ? level : []), ...lettered].some(({ costs }) =>
      costs.some((cost) => cost >= CLASH),
    );
    // A view that clashes once it is squeezed does not fit.
    if (hasClash && (option.walls || option.allowance === 'cramped')) return undefined;
    const trouble = troubleOf(level, stage) + troubleOf(lettered);
    const cost =
      option.cost +
      Math.max(0, trouble - option.crowding) +
      (hasClash ? COST.clash : 0) +
      emptinessOf(composition.fill, option) +
      (composition.inOrder ? 0 : this.lettered.some(({ name }) => name) ? COST.brokenSeries : COST.disorder) +
      (composition.isNestled ? COST.nestled + this.squeezeCost(option) : 0) +
      (composition.pageCount - 1) * COST.furtherSheet;
    return { ...option, ...composition, cost };
  }
}
