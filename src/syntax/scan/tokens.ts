// One token stream of a file (see token-streams.ts). A token is an index, and a range includes `from` but not `to`.

import { memoizeRecent } from "../../caching/recent.ts";
import { bisect } from "../../collections/bisect.ts";
import type { RawComment } from "../../model/symbols.ts";
import { isFirstOnLine, type Problem, positionOf, pushProblem, type Source } from "../source.ts";
import type { DocStyle } from "./doc-styles.ts";
import { identifierValue } from "./identifiers.ts";
import { END, KINDS } from "./kinds.ts";

export interface Tokens {
  source: Source;
  count: number;
  /** Three numbers for each token: the code of its kind, its start and its end. */
  cells: Int32Array<ArrayBuffer>;
  /** For an opening bracket, the token that ends its content; for a closing one, the bracket that it closes. */
  partners: Int32Array<ArrayBuffer>;
  /** Keyed by the token that follows each comment. A file's token streams share the comment objects. */
  docComments: Map<number, RawComment>;
  /** Every doc comment in order, also those that document no declaration or an earlier one. */
  docRuns: DocRun[];
  /** What `#pragma warning` has switched off from each offset on, in order. */
  disabledWarnings: { offset: number; codes: string[] | undefined }[];
  problems: Problem[];
  /** Names keep their offsets. Declarations do without, so that an edit above them does not change them. */
  keepsOffsets?: boolean;
}

export interface DocRun {
  /** The token that follows it. */
  token: number;
  style: DocStyle;
  comment: RawComment;
}

export interface Range {
  from: number;
  to: number;
}

const MOST_NAMES = 2 ** 16;
const nameOf = memoizeRecent(intern, MOST_NAMES);

/**
 * Interns a name by using it as an object key. Otherwise V8 keeps it as a slice, which holds the whole file in memory
 * and is slower to hash and compare.
 */
function intern(written: string): string {
  const holder = Object.create(null);
  holder[identifierValue(written)] = true;
  return Object.keys(holder).join("");
}

export function kindAt(tokens: Tokens, at: number): string {
  return at < 0 || at >= tokens.count ? END : (KINDS[tokens.cells[3 * at] ?? 0] ?? END);
}

export function textAt(tokens: Tokens, at: number): string {
  return tokens.source.text.slice(offsetAt(tokens, at), endAt(tokens, at));
}

export function nameAt(tokens: Tokens, at: number): string {
  return nameOf(textAt(tokens, at));
}

/** Whether the token is a contextual keyword, such as `where`. With `@` it never is. */
export function isWord(tokens: Tokens, at: number, word: string): boolean {
  const start = offsetAt(tokens, at);
  return endAt(tokens, at) - start === word.length && tokens.source.text.startsWith(word, start);
}

/** The offset at which a token starts. Past the last token, it is where that one ends. */
export function offsetAt(tokens: Tokens, at: number): number {
  return at < tokens.count ? (tokens.cells[3 * at + 1] ?? 0) : endAt(tokens, at);
}

export function endAt(tokens: Tokens, at: number): number {
  return tokens.cells[3 * Math.min(at, tokens.count - 1) + 2] ?? 0;
}

/** The first token that starts at or after an offset. */
export function tokenAt(tokens: Tokens, offset: number): number {
  return bisect(tokens.count, (at) => offsetAt(tokens, at) < offset);
}

/** Whether two token streams of a file have the same run of tokens. */
export function areSameTokens(a: Tokens, aFrom: number, b: Tokens, bFrom: number, count: number): boolean {
  const [first, second] = [a.cells, b.cells];
  for (let cell = 1; cell < 3 * count; cell += 3) {
    if (first[3 * aFrom + cell] !== second[3 * bFrom + cell]) return false;
  }
  return true;
}

/** Whether nothing stands between the token and the one before it. */
export function touchesPrevious(tokens: Tokens, at: number): boolean {
  return endAt(tokens, at - 1) === offsetAt(tokens, at);
}

export function addProblem(tokens: Tokens, at: number, problem: Omit<Problem, "offset">): void {
  pushProblem(tokens.problems, { ...problem, offset: offsetAt(tokens, at) });
}

export function positionAt(tokens: Tokens, at: number): { line: number; column: number } {
  return positionOf(tokens.source, offsetAt(tokens, at));
}

export function startsLine(tokens: Tokens, at: number): boolean {
  return isFirstOnLine(tokens.source.text, offsetAt(tokens, at));
}

/** The width of the white space that starts the token's line. */
export function indentAt(tokens: Tokens, at: number): number {
  const { text } = tokens.source;
  let width = 0;
  for (let offset = offsetAt(tokens, at) - positionAt(tokens, at).column + 1; ; offset++) {
    if (text[offset] === " ") width++;
    else if (text[offset] === "\t") width += 4;
    else return width;
  }
}

/** What is between the bracket and its partner. */
export function inside(tokens: Tokens, open: number): Range {
  return { from: open + 1, to: Math.max(tokens.partners[open] ?? 0, open + 1) };
}

export function isClosed(tokens: Tokens, open: number): boolean {
  return tokens.partners[inside(tokens, open).to] === open;
}

/** The next token, passing over all that a bracket encloses. */
export function after(tokens: Tokens, at: number): number {
  const partner = tokens.partners[at] ?? 0;
  if (partner <= at) return at + 1;
  return tokens.partners[partner] === at ? partner + 1 : partner;
}
