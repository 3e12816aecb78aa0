// The tokens of one reading of a file. A token is an index, and a range of them includes `from` but not `to`.
import { identifierValue } from "./identifiers.ts";
import { isFirstOnLine, type Problem, positionOf, type Source } from "./source.ts";

// A token's kind is the text that stands for it before the grammar. A keyword or punctuator stands for itself.
export const NAME = "a";
export const LITERAL = "0";
export const PREDEFINED = "int";
export const INVALID = "`";
export const END = "";

export interface Tokens {
  source: Source;
  kinds: string[];
  starts: number[];
  ends: number[];
  /** For an opening bracket, the token that ends its content; for a closing one, the bracket that it closes. */
  partners: Int32Array;
  /** For a token that follows doc comments, the offset of each `///` line or block. */
  docComments: Map<number, number[]>;
  /** What `#pragma warning` has switched off from each offset on, in order. */
  pragmas: { offset: number; disabled: string[] | undefined }[];
  problems: Problem[];
}

export interface Range {
  from: number;
  to: number;
}

export function kindAt(tokens: Tokens, at: number): string {
  return tokens.kinds[at] ?? END;
}

export function textAt(tokens: Tokens, at: number): string {
  return tokens.source.text.slice(tokens.starts[at] ?? 0, tokens.ends[at] ?? 0);
}

export function nameAt(tokens: Tokens, at: number): string {
  return identifierValue(textAt(tokens, at));
}

/** Whether the token is a contextual keyword, such as `where`. With `@` it never is. */
export function isWord(tokens: Tokens, at: number, word: string): boolean {
  const start = tokens.starts[at] ?? 0;
  return (tokens.ends[at] ?? 0) - start === word.length && tokens.source.text.startsWith(word, start);
}

/** Past the last token, it is where that one ends. */
export function offsetAt(tokens: Tokens, at: number): number {
  return tokens.starts[at] ?? tokens.ends.at(-1) ?? 0;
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
