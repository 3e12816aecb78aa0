// How C# spells names: its reserved words, and what an identifier means once it is read.

import { PREDEFINED_TYPES } from "../../model/predefined.ts";
import { RESERVED_WORDS } from "../../model/tokens.ts";

export const PREDEFINED_KEYWORDS: ReadonlySet<string> = new Set(
  [...RESERVED_WORDS].filter((word) => PREDEFINED_TYPES.has(word)),
);

export const OTHER_KEYWORDS: readonly string[] = [...RESERVED_WORDS].filter((word) => !PREDEFINED_TYPES.has(word));

const UNICODE_ESCAPE = String.raw`\\u[\da-fA-F]{4}|\\U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}`;
const FIRST_CHARACTER = String.raw`[\p{L}\p{Nl}_]|${UNICODE_ESCAPE}`;
const LATER_CHARACTER = String.raw`[\p{L}\p{Nl}\p{Nd}\p{Pc}\p{Mn}\p{Mc}\p{Cf}]|${UNICODE_ESCAPE}`;
const IDENTIFIER = new RegExp(`@?(?:${FIRST_CHARACTER})(?:${LATER_CHARACTER}){0,1024}`, "uy");

const ASCII_WORD = /\w+/y;
const UNUSUAL_CHARACTER = /\W/;

/** Where the identifier at `start` ends, which is `start` if there is none. */
export function identifierEnd(text: string, start: number): number {
  ASCII_WORD.lastIndex = start;
  const end = ASCII_WORD.test(text) ? ASCII_WORD.lastIndex : start;
  const next = text.charCodeAt(end);
  const mayGoOn = next > 127 || next === 0x5c || (next === 0x40 && end === start);
  if (!mayGoOn) return end;
  IDENTIFIER.lastIndex = start;
  return IDENTIFIER.test(text) ? IDENTIFIER.lastIndex : end;
}

export function isAsciiWordCharacter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || isDigit(code) || code === 95;
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Without `@` and formatting characters, and with Unicode escapes resolved. */
export function identifierValue(written: string): string {
  if (!UNUSUAL_CHARACTER.test(written)) return written;
  return written
    .replace(new RegExp(UNICODE_ESCAPE, "g"), (sequence) =>
      String.fromCodePoint(Number.parseInt(sequence.slice(2), 16)),
    )
    .replace(/^@|\p{Cf}/gu, "");
}
