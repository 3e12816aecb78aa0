// C# text as tokens, which HTML pages highlight and link, and other outputs simply join. Printers append to one list,
// to avoid allocating one for each part of each signature. Tokens are shared, so they must never be changed.
import type { ApiSymbol, UnresolvedType } from "./symbols.ts";

export interface Token {
  /** `name` is that of the symbol being declared; `text` is punctuation and white space. */
  kind: "keyword" | "type" | "name" | "parameter" | "literal" | "text";
  text: string;
  /** What it stands for. A keyword such as `int` has one too. */
  symbol?: ApiSymbol;
  /** Set if the token names an unresolved type. */
  unresolved?: UnresolvedType;
}

export function text(value: string): Token {
  return { kind: "text", text: value };
}

export function keyword(value: string): Token {
  return { kind: "keyword", text: value };
}

export const SPACE = text(" ");
export const COMMA = text(", ");

/** Each keyword that is given, with a space after it. */
export function addKeywords(tokens: Token[], words: readonly (string | false | undefined)[]): void {
  let given = "";
  for (const word of words) if (word) given = given === "" ? word : `${given} ${word}`;
  if (given !== "") tokens.push(keyword(given), SPACE);
}

export function textOf(tokens: readonly { text: string }[]): string {
  let result = "";
  for (const token of tokens) result += token.text;
  return result;
}

export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `abstract as base bool break byte case catch char checked class const continue decimal default delegate do double
  else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is
  lock long namespace new null object operator out override params private protected public readonly ref return sbyte
  sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe
  ushort using virtual void volatile while`.split(/\s+/),
);

/** A name as it must be typed: `@class`. */
export function identifier(name: string): string {
  return RESERVED_WORDS.has(name) ? `@${name}` : name;
}
