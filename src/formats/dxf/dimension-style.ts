// The variables by which a CAD system draws a dimension anew once it is edited.
import { ratio, type Tag } from './tags.js';

export const DIMENSION_STYLE = 'GOST';
/** From a dimension line to its text, in mm on paper. */
export const TEXT_GAP = 1;

/** The group code of each variable in a DIMSTYLE. */
// prettier-ignore
const CODES = {
  DIMSCALE: 40, DIMASZ: 41, DIMEXO: 42, DIMDLI: 43, DIMEXE: 44, DIMTIH: 73, DIMTOH: 74, DIMSE1: 75, DIMSE2: 76,
  DIMTAD: 77, DIMZIN: 78, DIMAZIN: 79, DIMTXT: 140, DIMCEN: 141, DIMLFAC: 144, DIMGAP: 147, DIMTOFL: 172, DIMSAH: 173,
  DIMADEC: 179, DIMDEC: 271, DIMAUNIT: 275, DIMLUNIT: 277, DIMDSEP: 278, DIMTMOVE: 279, DIMSD1: 281, DIMSD2: 282,
  DIMBLK1: 343, DIMBLK2: 344, DIMLWD: 371, DIMLWE: 372,
} as const;

/** A block is given by the handle of its record. */
export type Variables = Readonly<Partial<Record<keyof typeof CODES, number | string>>>;

const CODE_OF: Readonly<Record<string, number>> = CODES;
const BY_LAYER = -1;
const NO_TRAILING_ZEROS = { lengths: 8, angles: 2 };
const DEGREES_AND_MINUTES = 1;
const DECIMAL = 2;

/** GOST 2.307: text above the line and along it, and extension lines that start on the outline. */
export function gostStyle(enlargement: number, textHeight: number, arrow: number): Variables {
  // prettier-ignore
  return {
    DIMSCALE: enlargement, DIMASZ: arrow, DIMEXO: 0, DIMDLI: 7, DIMEXE: 2, DIMTIH: 0, DIMTOH: 0, DIMTAD: 1,
    DIMZIN: NO_TRAILING_ZEROS.lengths, DIMAZIN: NO_TRAILING_ZEROS.angles, DIMTXT: textHeight, DIMCEN: 0, DIMLFAC: 1,
    DIMGAP: TEXT_GAP, DIMTOFL: 1, DIMADEC: 0, DIMDEC: 2, DIMAUNIT: DEGREES_AND_MINUTES, DIMLUNIT: DECIMAL,
    DIMDSEP: ','.charCodeAt(0), DIMTMOVE: 0, DIMLWD: BY_LAYER, DIMLWE: BY_LAYER,
  };
}

const isReal = (code: number): boolean => code < 70 || (code >= 140 && code < 150);
const isHandle = (code: number): boolean => code >= 340 && code < 350;

export function styleTags(variables: Variables): Tag[] {
  return Object.entries(variables).map(([name, value]) => [CODE_OF[name] ?? 0, value]);
}

/** LibreCAD reads these, and not the DIMSTYLE. */
export function headerVariables(variables: Variables): Record<string, Tag[]> {
  const entries = Object.entries(variables);
  return Object.fromEntries(entries.map(([name, value]) => [name, [[isReal(CODE_OF[name] ?? 0) ? 40 : 70, value]]]));
}

/** The extended data by which one dimension departs from its style. */
export function overrideTags(variables: Variables, style: Variables): Tag[] {
  const changes = Object.entries(variables)
    .filter(([name, value]) => value !== (style[name as keyof Variables] ?? 0))
    .flatMap(([name, value]): Tag[] => {
      const code = CODE_OF[name] ?? 0;
      return [[1070, code], isReal(code) ? [1040, ratio(Number(value))] : [isHandle(code) ? 1005 : 1070, value]];
    });
  return changes.length > 0 ? [[1001, 'ACAD'], [1000, 'DSTYLE'], [1002, '{'], ...changes, [1002, '}']] : [];
}
