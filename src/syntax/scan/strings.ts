// Finds where a string or character literal ends, in every form: regular, verbatim, raw and interpolated.
import { LIMITS, LimitExceeded } from "../limits.ts";
import { lineEnd } from "../source.ts";

export const UNTERMINATED = -1;

export interface StringForm {
  /** The number of `$`. */
  dollars: number;
  isVerbatim: boolean;
  /** 1, or 3 and more for a raw string. */
  quotes: number;
  contentStart: number;
}

/** An interpolation, with its braces. */
export interface Hole {
  start: number;
  end: number;
}

/** Gives nothing if no string starts there. */
export function stringFormAt(text: string, start: number): StringForm | undefined {
  let at = start;
  let isVerbatim = text[at] === "@";
  if (isVerbatim) at++;
  const dollars = runLength(text, at, "$");
  at += dollars;
  if (!isVerbatim && text[at] === "@") {
    isVerbatim = true;
    at++;
  }
  const run = runLength(text, at, '"');
  if (run === 0) return undefined;
  const quotes = run >= 3 && !isVerbatim ? run : 1;
  return { dollars, isVerbatim, quotes, contentStart: at + quotes };
}

/** The offset after the closing quotes. The string's own interpolations are added to `holes`. `level` counts those around it. */
export function stringEnd(text: string, form: StringForm, holes?: Hole[], level = 0): number {
  if (level > LIMITS.nesting.most) throw new LimitExceeded(LIMITS.nesting, form.contentStart);
  const isRegular = form.quotes === 1 && !form.isVerbatim;
  let at = form.contentStart;
  while (at !== UNTERMINATED && at < text.length) {
    const character = text[at];
    if (character === '"') {
      const run = isRegular ? 1 : runLength(text, at, '"');
      at += run;
      if (form.isVerbatim ? run % 2 === 1 : run >= form.quotes) return at;
    } else if (character === "{" && form.dollars > 0) {
      at = afterBraces(text, at, form, holes, level);
    } else if (isRegular && character === "\n") {
      return UNTERMINATED;
    } else {
      at += isRegular && character === "\\" && text[at + 1] !== "\n" ? 2 : 1;
    }
  }
  return UNTERMINATED;
}

export function characterEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === "'") return at + 1;
    if (text[at] === "\\") at++;
  }
  return UNTERMINATED;
}

/** Passes a run of opening braces, and the interpolation if they open one. */
function afterBraces(text: string, start: number, form: StringForm, holes: Hole[] | undefined, level: number): number {
  const run = runLength(text, start, "{");
  const opensHole = form.quotes === 1 ? run % 2 === 1 : run >= form.dollars;
  if (!opensHole) return start + run;
  const close = holeEnd(text, start + run, level);
  if (close === UNTERMINATED) return UNTERMINATED;
  holes?.push({ start: start + run - form.dollars, end: close + form.dollars });
  return close + 1;
}

/** The offset of the brace that closes an interpolation. */
function holeEnd(text: string, start: number, level: number): number {
  let depth = 0;
  let at = start;
  while (at !== UNTERMINATED && at < text.length) {
    const character = text.charAt(at);
    if (depth === 0 && character === "}") return at;
    if (depth === 0 && character === ";") return UNTERMINATED;
    if (depth === 0 && character === ":" && text[at + 1] !== ":") return formatEnd(text, at);
    if ("([{".includes(character)) depth++;
    else if (")]}".includes(character) && depth > 0) depth--;
    at = afterCodeAt(text, at, level);
  }
  return UNTERMINATED;
}

function formatEnd(text: string, start: number): number {
  for (let at = start; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === "}") return at;
  }
  return UNTERMINATED;
}

/** Passes one character of code, or the whole literal or comment that it starts. */
function afterCodeAt(text: string, at: number, level: number): number {
  if (text[at] === "'") return characterEnd(text, at);
  if (text.startsWith("::", at)) return at + 2;
  if (text.startsWith("//", at)) return lineEnd(text, at);
  if (text.startsWith("/*", at)) {
    const close = text.indexOf("*/", at + 2);
    return close < 0 ? UNTERMINATED : close + 2;
  }
  const form = stringFormAt(text, at);
  return form ? stringEnd(text, form, undefined, level + 1) : at + Math.max(runLength(text, at, "$"), 1);
}

export function runLength(text: string, start: number, character: string): number {
  let end = start;
  while (text[end] === character) end++;
  return end - start;
}
