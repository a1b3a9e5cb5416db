// Ink that lands on lettering, on a frame or on a sign.
import type { Item } from '../drafting/sheet.js';
import { centreOf, overlap, type Box } from '../geometry/box.js';
import type { Point } from '../geometry/point.js';
import { phrase } from '../messages/phrase.js';
import { finding, nameOf, type Finding } from './finding.js';
import { hatchSegments, tightly, type Ink, type Patch } from './ink.js';
import { entry, intrude, type Segment } from './shapes.js';

/** In mm. A frame or a sign stands on lines, so it is allowed their width. */
const GRAZE = { lettering: 0.01, box: 0.3, sign: 0.3 };

export function overlapFinding(at: Point, first: Item, second: Item): Finding {
  const names = [nameOf(first), nameOf(second)] as const;
  const [one, other] = names[0].en < names[1].en ? names : [names[1], names[0]];
  const message = phrase(`the ${one.en} and the ${other.en} overlap`, `наложение: ${one.ru} и ${other.ru}`);
  return finding('overlap', at, [first, second], message);
}

function patchesMeet(first: Patch, second: Patch): Finding[] {
  const isLettering = first.type === 'lettering' && second.type === 'lettering';
  if (!isLettering && first.item === second.item) return [];
  const graze = Math.max(GRAZE[first.type], GRAZE[second.type]);
  if (!intrude(first, second, graze) || !intrude(tightly(first), tightly(second), graze)) return [];
  if (!isLettering) return [overlapFinding(centreOf(first), first.item, second.item)];
  const [one, other] = [first.lettering.text, second.lettering.text];
  const message = phrase(`«${one}» overlaps «${other}»`, `Надпись «${one}» накладывается на «${other}»`);
  return [finding('lettering-overlap', centreOf(first), [first.item, second.item], message)];
}

/** Nothing may run through lettering or a box. A sign may be crossed by a thin line, but not sunk into the part. */
function isBarred(item: Item, patch: Patch): boolean {
  if (patch.type === 'lettering') return true;
  return item !== patch.item && (patch.type === 'box' || item.role === 'outline' || item.role === 'hatch');
}

function lineFinding(at: Point, item: Item, patch: Patch): Finding {
  if (patch.type !== 'lettering') return overlapFinding(at, patch.item, item);
  const { en, ru } = nameOf(item);
  const message = phrase(
    `a line of the ${en} runs through «${patch.lettering.text}»`,
    `надпись «${patch.lettering.text}» пересечена линией (${ru})`,
  );
  return finding('line-through-lettering', at, [patch.item, item], message);
}

function isNear(segment: Segment, { minX, minY, maxX, maxY }: Box): boolean {
  const from = segment[0];
  const to = segment[1];
  if ((from.x < minX && to.x < minX) || (from.x > maxX && to.x > maxX)) return false;
  return (from.y >= minY || to.y >= minY) && (from.y <= maxY || to.y <= maxY);
}

function strike(segments: readonly Segment[], patch: Patch): Point | undefined {
  const graze = GRAZE[patch.type];
  for (const segment of segments) {
    const at = isNear(segment, patch) && entry(segment, patch, graze) && entry(segment, tightly(patch), graze);
    if (at) return at;
  }
  return undefined;
}

function linesThrough({ item, box, segments }: Ink, patches: readonly Patch[]): Finding[] {
  const near = patches.filter((patch) => overlap(box, patch) && isBarred(item, patch));
  if (near.length === 0) return [];
  const hatching = hatchSegments(item);
  const findings: Finding[] = [];
  for (const patch of near) {
    const at = strike(segments, patch) ?? strike(hatching, patch);
    if (at) findings.push(lineFinding(at, item, patch));
  }
  return findings;
}

/** A sheet has a few hundred patches, for which a sweep from left to right is quicker than building an index. */
export function collisions(inks: readonly Ink[]): Finding[] {
  const patches = inks.flatMap((ink) => ink.patches).sort((a, b) => a.minX - b.minX);
  const findings: Finding[] = [];
  patches.forEach((patch, place) => {
    for (let next = place + 1, other; (other = patches[next]) && other.minX < patch.maxX; next++) {
      if (overlap(patch, other)) findings.push(...patchesMeet(patch, other));
    }
  });
  return findings.concat(inks.flatMap((ink) => linesThrough(ink, patches)));
}
