// The SVG shapes that sequence diagrams are made of.
import type { Element, ElementContent } from "hast";
import { element, text } from "../elements.ts";
import { BACKGROUND, FOREGROUND, tint } from "./colours.ts";
import type { Head } from "./sequence-syntax.ts";

export const FONT_SIZE = 13;
const LINE_HEIGHT = 16;
export const LINE_COLOUR = tint(FOREGROUND, 70);

type Attributes = Record<string, string | number | undefined>;

export function shape(tagName: string, attributes: Attributes, children: ElementContent[] = []): Element {
  return element(tagName, attributes, children);
}

/** An estimate on the generous side, as the page's font is not known. */
export function widthOf(lines: string[]): number {
  const ems = lines.map((line) => [...line].reduce((sum, character) => sum + emsOf(character), 0));
  return Math.ceil(Math.max(0, ...ems) * FONT_SIZE);
}

export function heightOf(lines: string[]): number {
  return lines.length * LINE_HEIGHT;
}

/** `top` is that of the first line. */
export function label(lines: string[], x: number, top: number, attributes: Attributes = {}): Element[] {
  return lines.map((line, index) =>
    shape("text", { x, y: top + index * LINE_HEIGHT + 12, ...attributes }, [text(line)]),
  );
}

export function box(x: number, y: number, width: number, height: number, fill: string, stroke: string): Element {
  return shape("rect", { x, y, width, height, rx: 3, fill, stroke });
}

export function stroke(path: string, colour: string, isDashed = false): Element {
  return shape("path", { d: path, fill: "none", stroke: colour, "stroke-dasharray": isDashed ? "4 3" : undefined });
}

/** The end of a message whose tip is at `x`. `direction` is 1 if it points right, and -1 if left. */
export function headOf(head: Head, x: number, y: number, direction: number): Element[] {
  const chevron = `M${x - 9 * direction} ${y - 4}L${x} ${y}L${x - 9 * direction} ${y + 4}`;
  if (head === "arrow") return [shape("path", { d: chevron, fill: LINE_COLOUR })];
  if (head === "cross") return [stroke(`M${x - 6 * direction - 4} ${y - 4}l8 8m0 -8l-8 8`, FOREGROUND)];
  return head === "open" ? [stroke(chevron, LINE_COLOUR)] : [];
}

export function badge(number: number, x: number, y: number): Element[] {
  const digits = shape("text", { x, y: y + 3.5, "font-size": 10, fill: BACKGROUND }, [text(String(number))]);
  return [shape("circle", { cx: x, cy: y, r: 8 }), digits];
}

/** A stick figure, 30 high. */
export function figure(x: number, top: number, colour: string): Element[] {
  const head = shape("circle", { cx: x, cy: top + 5, r: 5, fill: "none", stroke: colour });
  return [head, stroke(`M${x} ${top + 10}v11l-7 9m7 -9l7 9M${x - 9} ${top + 14}h18`, colour)];
}

function emsOf(character: string): number {
  if (/[ijltfrI.,:;'!|()[\] ]/.test(character)) return 0.36;
  if (/[mwMW]/.test(character) || character >= "\u2e80") return 1;
  return /[A-Z]/.test(character) ? 0.7 : 0.6;
}
