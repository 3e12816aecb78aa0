// A class among its bases and subclasses, laid out as an indented tree of boxes, which is narrow enough for a phone.
import type { AccessLevel } from "../../model/access.ts";
import { nameOf, typeName } from "../../model/names.ts";
import type { Type, TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import type { PageContext } from "../context.ts";
import type { Diagram, DiagramNode } from "../view.ts";
import { derivedIndexOf, derivedTypes, isObject, shownBases } from "./inheritance.ts";

const MAX_BASES = 6;
const MAX_SUBCLASSES = 8;

// In pixels. The text is monospaced, so that its width is known without a browser.
const CHARACTER_WIDTH = 7.3;
const PADDING = 8;
const BOX_HEIGHT = 24;
const ROW_HEIGHT = 30;
const INDENT = 20;
const STEM = 10;

interface Entry {
  text: string;
  href?: string;
  kind: DiagramNode["kind"];
  level: AccessLevel;
  isAbstract: boolean;
  depth: number;
}

export function diagramOf(type: TypeSymbol, page: PageContext): Diagram | undefined {
  if (type.kind !== "class") return undefined;
  const bases = shownBases(type, page).reverse();
  const derivedCount = derivedIndexOf(page).derivedFrom(type).length;
  if (bases.every(isObject) && derivedCount === 0) return undefined;

  const above = baseEntries(bases, page);
  const self: Entry = { ...entryOf(type, above.length, page), href: undefined, kind: "self" };
  const nodes = layOut([...above, self, ...subclassEntries(type, above.length + 1, page)]);
  return {
    width: Math.max(...nodes.map((node) => node.x + node.width)) + 1,
    height: (nodes.length - 1) * ROW_HEIGHT + BOX_HEIGHT + 2,
    nodes,
    hasAllBases: bases.length <= MAX_BASES,
    hasAllDerived: derivedCount <= MAX_SUBCLASSES,
  };
}

function baseEntries(bases: readonly Type[], page: PageContext): Entry[] {
  const elided = bases.length > MAX_BASES ? bases.length - MAX_BASES + 1 : 0;
  const entries = bases.slice(elided).map((base, index): Entry => {
    const depth = elided > 0 ? index + 1 : index;
    if (base.kind === "named") return { ...entryOf(base.symbol, depth, page), text: typeName(base) };
    return { text: typeName(base), kind: "unknown", level: "public", isAbstract: false, depth };
  });
  return elided > 0 ? [moreEntry(elided, 0, page), ...entries] : entries;
}

/** All descendants if they fit, or else the direct ones, or else the first few of those. */
function subclassEntries(type: TypeSymbol, depth: number, page: PageContext): Entry[] {
  if (descendantsFit(type, page)) return descendantEntries(type, depth, page);
  const direct = derivedTypes(type, page);
  const drawn = direct.length > MAX_SUBCLASSES ? direct.slice(0, MAX_SUBCLASSES / 2) : direct;
  const entries = drawn.map((each) => entryOf(each, depth, page));
  return drawn === direct ? entries : [...entries, moreEntry(direct.length - drawn.length, depth, page)];
}

function descendantsFit(type: TypeSymbol, page: PageContext): boolean {
  const family = [type];
  for (const each of family) {
    const derived = derivedIndexOf(page).derivedFrom(each);
    if (family.length - 1 + derived.length > MAX_SUBCLASSES) return false;
    family.push(...derived);
  }
  return true;
}

function descendantEntries(type: TypeSymbol, depth: number, page: PageContext): Entry[] {
  return derivedTypes(type, page).flatMap((each) => [
    entryOf(each, depth, page),
    ...descendantEntries(each, depth + 1, page),
  ]);
}

function entryOf(type: TypeSymbol, depth: number, page: PageContext): Entry {
  const isAbstract = type.modifiers.includes("abstract");
  return { text: nameOf(type), href: page.links.toSymbol(type), kind: "type", level: levelOf(type), isAbstract, depth };
}

function moreEntry(count: number, depth: number, page: PageContext): Entry {
  const text = page.words.say("facts.more", { count });
  return { text, kind: "more", level: "public", isAbstract: false, depth };
}

/** An entry's parent is the last one before it that is one step shallower. */
function layOut(entries: readonly Entry[]): DiagramNode[] {
  const bottoms: number[] = [];
  return entries.map(({ text, href, kind, level, isAbstract, depth }, row) => {
    // Half a pixel in, so that the outlines are crisp.
    const x = depth * INDENT + 0.5;
    const y = row * ROW_HEIGHT + 0.5;
    const middle = y + BOX_HEIGHT / 2;
    const parentBottom = bottoms[depth - 1];
    bottoms[depth] = y + BOX_HEIGHT;
    const edge = parentBottom === undefined ? undefined : `M${x - INDENT + STEM} ${parentBottom}V${middle}H${x}`;
    const width = Math.ceil(columnsOf(text) * CHARACTER_WIDTH) + 2 * PADDING;
    const textX = x + width / 2;
    return { text, href, kind, level, isAbstract, x, y, width, height: BOX_HEIGHT, textX, textY: middle, edge };
  });
}

/** East Asian characters take two columns. */
function columnsOf(text: string): number {
  return text.length + (text.match(/[\u2e80-\ud7ff]/g)?.length ?? 0);
}
