// The kinds of token. A kind is the text that represents the token in a shape (see grammar/shapes.ts), so a keyword or
// punctuator is its own kind. There are millions of tokens, so each stores a one-byte code for its kind.
import { OTHER_KEYWORDS, PREDEFINED_KEYWORDS } from "./identifiers.ts";

export const NAME = "a";
export const LITERAL = "0";
export const PREDEFINED = "int";
export const INVALID = "`";
export const END = "";

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));

/** The kinds, indexed by code. A one-character kind has its character's code. */
export const KINDS: readonly string[] = [
  ...ASCII,
  ...".. :: => == != <= >= << |=".split(" "),
  PREDEFINED,
  ...OTHER_KEYWORDS,
];

const CODES = new Map(KINDS.map((kind, code) => [kind, code]));

export function codeOf(kind: string): number {
  return CODES.get(kind) ?? 0;
}

const NAME_CODE = codeOf(NAME);
const keywordsBySlot: ({ word: string; code: number }[] | undefined)[] = new Array(slotOf("z", 0, 16)).fill(undefined);
for (const word of [...OTHER_KEYWORDS, ...PREDEFINED_KEYWORDS]) {
  const slot = slotOf(word, 0, word.length);
  const code = codeOf(PREDEFINED_KEYWORDS.has(word) ? PREDEFINED : word);
  keywordsBySlot[slot] = [...(keywordsBySlot[slot] ?? []), { word, code }];
}

/** Tells a keyword from a name without making a string of either. */
export function codeOfWord(text: string, start: number, end: number): number {
  const keywords = end - start < 16 && text.charCodeAt(start) <= 122 && keywordsBySlot[slotOf(text, start, end)];
  if (!keywords) return NAME_CODE;
  for (const { word, code } of keywords) {
    if (text.startsWith(word, start)) return code;
  }
  return NAME_CODE;
}

/** A word's index in the keyword table, from its first character and its length. */
function slotOf(text: string, start: number, end: number): number {
  return text.charCodeAt(start) * 16 + end - start;
}
