// Lettering can be read: from below or from the right, and with a glyph for each character.
import { missingGlyphs } from '../drafting/lettering.js';
import { centreOf } from '../geometry/box.js';
import { normalAngle } from '../geometry/point.js';
import { phrase } from '../messages/phrase.js';
import { finding, type Finding } from './finding.js';
import type { Ink, Patch } from './ink.js';

type Lettering = Extract<Patch, { type: 'lettering' }>;

/** Most texts are of these characters alone, and need no look-up. */
const PLAIN = /^[ -~А-я⌀°×±−–]*$/;

/** The designation in the corner box is upside down by right (GOST 2.104). */
function upsideDown(patch: Lettering): Finding[] {
  const { text, angle = 0 } = patch.lettering;
  const turn = normalAngle(angle);
  if (turn <= 90.01 || turn > 270.01 || patch.item.role === 'border') return [];
  const message = phrase(
    `«${text}» reads neither from below nor from the right`,
    `Надпись «${text}» не читается ни снизу, ни справа`,
  );
  return [finding('upside-down', centreOf(patch), [patch.item], message)];
}

function unlettered(patch: Lettering): Finding[] {
  const { text } = patch.lettering;
  const missing = PLAIN.test(text) ? '' : missingGlyphs(text).join(' ');
  if (!missing) return [];
  const message = phrase(
    `the font has no ${missing}, so «${text}» shows a crossed box; use other characters`,
    `в шрифте нет знаков ${missing}, в надписи «${text}» стоит перечёркнутый прямоугольник; замените их`,
  );
  return [finding('missing-glyph', centreOf(patch), [patch.item], message)];
}

export function legibility({ patches }: Ink): Finding[] {
  const findings: Finding[] = [];
  for (const patch of patches)
    if (patch.type === 'lettering') findings.push(...upsideDown(patch), ...unlettered(patch));
  return findings;
}
