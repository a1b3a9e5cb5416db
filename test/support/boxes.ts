import fc from 'fast-check';
import { boxAt } from '../../src/geometry/box.js';
import { at } from '../../src/geometry/point.js';

/** Random boxes, each with a corner within `reach` of the origin and sides from `least` to `most`. */
export const boxes = (reach, least, most, maxLength) =>
  fc
    .array(
      fc.tuple(
        fc.integer({ min: -reach, max: reach }),
        fc.integer({ min: -reach, max: reach }),
        fc.integer({ min: least, max: most }),
        fc.integer({ min: least, max: most }),
      ),
      { minLength: 1, maxLength, size: 'max' },
    )
    .map((each) => each.map(([x, y, width, height]) => boxAt(at(x, y), width, height)));
