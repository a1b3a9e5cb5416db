// One view with all its annotations placed, ready to be put anywhere on a sheet.
import { primitivesOf } from '../../drafting/element.js';
import type { Primitive } from '../../drafting/primitive.js';
import type { Item, Measure, PlacedView } from '../../drafting/sheet.js';
import { overlap, type Box } from '../../geometry/box.js';
import { pathBox } from '../../geometry/path.js';
import type { Tag } from '../placing/choice.js';
import { patchCorners, type Mark } from '../placing/mark.js';
import type { Placement } from '../placing/search.js';
import { clearedAxis, clearedElement } from './clearing.js';
import type { Hatching } from './hatching.js';
import type { PaperView } from './paper-view.js';

export interface Plate {
  /** With its origin at the plate's own. */
  readonly view: PlacedView;
  /** Around all its ink. */
  readonly box: Box;
  /** A few boxes that hold its ink more closely. */
  silhouette(): readonly Box[];
  readonly outlineBox: Box;
  /** What each of its requests cost. */
  readonly costs: readonly number[];
  /** Only the plates that get onto the sheet are drawn. */
  items(hatching: Hatching): Item[];
}

function itemsOf({ steps }: Placement, view: string, patches: readonly Mark[]): Item[] {
  const tags = new Set<Tag>(steps.map(({ tag }) => tag));
  return [...tags].map((tag) => {
    const primitives: Primitive[] = [];
    let measure: Measure | undefined;
    for (const step of steps) {
      if (step.tag !== tag) continue;
      measure ??= step.measure?.();
      for (const element of (step.trunk ?? []).concat(step.elements))
        for (const piece of clearedElement(element, patches)) primitives.push(...primitivesOf(piece));
    }
    const { role, subjects, letters } = tag;
    return letters
      ? { role, subjects, letters, view, primitives, measure }
      : { role, subjects, view, primitives, measure };
  });
}

function hatches({ cutFaces }: PaperView, { angle, spacing }: Hatching, patches: readonly Mark[]): Primitive[] {
  return cutFaces.map(({ loops, opposite }) => {
    const box = pathBox(loops);
    const clearings = patches.filter((patch) => overlap(patch, box)).map(patchCorners);
    return { type: 'hatch', loops, clearings, angle: opposite ? 180 - angle : angle, spacing };
  });
}

export function plateItems(
  view: string,
  paper: PaperView,
  placements: readonly Placement[],
  hatching: Hatching,
): Item[] {
  const patches = placements.flatMap(({ marks }) =>
    marks.filter(({ isPatch, kind }) => isPatch && kind !== 'triangle'),
  );
  const axes = paper.strokes.filter(({ line }) => line === 'axis');
  const own: Item[] = [
    { role: 'hatch', view, primitives: hatches(paper, hatching, patches) },
    { role: 'axis', view, primitives: axes.flatMap((axis) => clearedAxis(axis, patches)) },
    { role: 'outline', view, primitives: paper.strokes.filter(({ line }) => line !== 'axis') },
  ];
  return [
    ...own.filter(({ primitives }) => primitives.length > 0),
    ...placements.flatMap((each) => itemsOf(each, view, patches)),
  ];
}
