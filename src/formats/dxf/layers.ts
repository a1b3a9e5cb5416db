import { DASH_PATTERNS, type DashPattern } from '../../drafting/dashes.js';
import { LINE_WIDTH, type LineKind } from '../../drafting/primitive.js';
import type { Role } from '../../drafting/sheet.js';
import { tag } from './tags.js';

/** Each layer, with the line that it draws unless an entity says otherwise. */
export const LAYERS = {
  '0': 'thin',
  OUTLINE: 'main',
  THIN: 'thin',
  AXES: 'axis',
  HIDDEN: 'hidden',
  HATCHING: 'thin',
  DIMENSIONS: 'thin',
  DIMENSION_TAILS: 'thin',
  TOLERANCES: 'thin',
  ROUGHNESS: 'thin',
  MARKS: 'thin',
  TEXT: 'thin',
  TABLES: 'thin',
  FRAME: 'main',
} as const satisfies Record<string, LineKind>;

export type Layer = keyof typeof LAYERS;

const BY_ROLE: Readonly<Record<Role, Layer>> = {
  border: 'FRAME',
  outline: 'OUTLINE',
  axis: 'AXES',
  hatch: 'HATCHING',
  dimension: 'DIMENSIONS',
  tolerance: 'TOLERANCES',
  datum: 'TOLERANCES',
  roughness: 'ROUGHNESS',
  callout: 'MARKS',
  mark: 'MARKS',
  caption: 'TEXT',
  table: 'TABLES',
  requirements: 'TEXT',
};

/** The lines of the part itself are sorted by their kind. */
const BY_LINE: Readonly<Partial<Record<LineKind, Layer>>> = { thin: 'THIN', axis: 'AXES', hidden: 'HIDDEN' };

export function layerOf(role: Role, line?: LineKind): Layer {
  return (line && (role === 'outline' || role === 'axis') && BY_LINE[line]) || BY_ROLE[role];
}

export const SOLID_LINE = 'Continuous';

/** LibreCAD knows a line type only by a usual name, and these have the dashes nearest to ours. */
const LINE_TYPE_NAMES: Readonly<Partial<Record<LineKind, string>>> = {
  axis: 'CENTER2',
  hidden: 'DASHED2',
  zone: 'DASHDOT2',
};

export const lineTypeOf = (line: LineKind): string => LINE_TYPE_NAMES[line] ?? SOLID_LINE;

/** Each broken line type with its dashes, positive, and gaps, negative, in mm on paper. */
export function lineTypes(): [name: string, elements: number[]][] {
  const elementsOf = ({ dash, gap, dot }: DashPattern): number[] =>
    dot ? [dash, (dot - gap) / 2, dot, (dot - gap) / 2] : [dash, -gap];
  return (['axis', 'hidden', 'zone'] as const).flatMap((line) => {
    const pattern = DASH_PATTERNS[line];
    return pattern ? [[lineTypeOf(line), elementsOf(pattern)]] : [];
  });
}

/** DXF allows only certain weights, in hundredths of a millimetre. */
const WEIGHTS = [9, 13, 18, 25, 30, 35, 40, 50, 60, 70, 80, 90, 100, 120, 140, 200];

export function weightOf(width: number): number {
  return WEIGHTS.reduce((best, each) => (Math.abs(each - width * 100) < Math.abs(best - width * 100) ? each : best));
}

/** The tags that put an entity on a layer, and say where its pen differs from the layer's. */
export function penTags(layer: Layer, width: number, lineType = SOLID_LINE): string {
  const usual = LAYERS[layer];
  const dashes = lineType === lineTypeOf(usual) ? '' : tag(6, lineType);
  return tag(8, layer) + dashes + (width === LINE_WIDTH[usual] ? '' : tag(370, weightOf(width)));
}
