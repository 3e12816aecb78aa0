// The values of number, character and string literals.
import type { Expression } from "../bodies/nodes.ts";
import { type Hole, type StringForm, stringEnd, stringFormAt } from "./strings.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  0: "\0",
  a: "\x07",
  b: "\b",
  e: "\x1b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};
const ESCAPE = /\\(?:x[\da-fA-F]{1,4}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|.)/g;
const INTEGER = /^(0x[\da-f]{1,99}|0b[01]{1,99}|\d{1,99})(u?l?|lu)$/;
const REAL = /^((?:\d+|\d*\.\d+)(?:e[+-]?\d+)?)([fdm]?)$/;

/** The digits that a JavaScript number holds exactly. A `decimal` may have more. */
export const EXACT_DIGITS = 15;

/** In the language's order: a literal has the first of these types that can hold it. */
const INTEGER_TYPES = [
  { keyword: "int", limit: 2n ** 31n, suffixes: [""] },
  { keyword: "uint", limit: 2n ** 32n, suffixes: ["", "u"] },
  { keyword: "long", limit: 2n ** 63n, suffixes: ["", "l"] },
  { keyword: "ulong", limit: 2n ** 64n, suffixes: ["", "u", "l", "ul", "lu"] },
];

/** `readHole` reads the code of an interpolation, which starts at an offset in `text`. */
export function readLiteral(text: string, readHole: (code: string, offset: number) => Expression): Expression {
  if (text.startsWith("'")) return { kind: "literal", keyword: "char", value: withoutEscapes(text.slice(1, -1)) };
  const form = stringFormAt(text, 0);
  if (!form) return readNumber(text.replaceAll("_", "").toLowerCase());
  const holes: Hole[] = [];
  stringEnd(text, form, holes);
  const pieces = textPieces(text, form, holes);
  if (form.dollars === 0) return { kind: "literal", keyword: "string", value: pieces.join("") };
  const parts = pieces.flatMap((value, index): Expression[] => {
    const piece: Expression[] = value === "" ? [] : [{ kind: "literal", keyword: "string", value }];
    const hole = holes[index];
    if (!hole) return piece;
    const start = hole.start + form.dollars;
    return [...piece, readHole(text.slice(start, hole.end - form.dollars), start)];
  });
  return { kind: "interpolated", parts };
}

function readNumber(text: string): Expression {
  const [, digits, suffix = ""] = INTEGER.exec(text) ?? [];
  if (digits) {
    const value = BigInt(digits);
    const type = INTEGER_TYPES.find(({ limit, suffixes }) => value < limit && suffixes.includes(suffix));
    return type ? { kind: "literal", keyword: type.keyword, value } : { kind: "other" };
  }
  const [, real, realSuffix] = REAL.exec(text) ?? [];
  if (!real) return { kind: "other" };
  if (realSuffix === "f") return { kind: "literal", keyword: "float", value: Math.fround(Number(real)) };
  if (realSuffix === "m" && significantDigits(real) > EXACT_DIGITS) return { kind: "other" };
  return { kind: "literal", keyword: realSuffix === "m" ? "decimal" : "double", value: Number(real) };
}

function significantDigits(real: string): number {
  const digits = real.replace(/e.*|\./g, "");
  return /[1-9](\d*[1-9])?/.exec(digits)?.[0].length ?? 0;
}

/** The text before, between and after the holes. */
function textPieces(text: string, form: StringForm, holes: readonly Hole[]): string[] {
  const starts = [form.contentStart, ...holes.map((hole) => hole.end)];
  const pieces = starts.map((start, index) => text.slice(start, holes[index]?.start ?? text.length - form.quotes));
  if (form.quotes > 1) return withoutMargins(pieces);
  return pieces.map((written) => {
    const piece = form.dollars > 0 ? written.replace(/([{}])\1/g, "$1") : written;
    return form.isVerbatim ? piece.replaceAll('""', '"') : withoutEscapes(piece);
  });
}

/** A multi-line raw string loses its first and last lines, and the last line's indentation is removed from the rest. */
function withoutMargins(pieces: string[]): string[] {
  const last = pieces.at(-1) ?? "";
  if (!last.includes("\n")) return pieces;
  const margin = new RegExp(`\\n[ \\t]{0,${last.length - last.lastIndexOf("\n") - 1}}`, "g");
  return pieces.map((written, index) => {
    const piece = index === pieces.length - 1 ? written.slice(0, written.lastIndexOf("\n")) : written;
    const unindented = piece.replace(margin, "\n");
    return index === 0 ? unindented.slice(unindented.indexOf("\n") + 1) : unindented;
  });
}

function withoutEscapes(text: string): string {
  return text.replace(ESCAPE, (sequence) => {
    if (sequence.length > 2) return String.fromCodePoint(Number.parseInt(sequence.slice(2), 16));
    return ESCAPES[sequence.charAt(1)] ?? sequence.charAt(1);
  });
}
