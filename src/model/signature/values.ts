// Values in a declaration: constants, defaults and attributes' arguments.

import type { Attribute, Constant, MemberSymbol, Type, WrittenValue } from "../symbols.ts";
import { COMMA, type Token, text } from "../tokens.ts";
import type { Shows } from "../visibility.ts";
import { typeTokens } from "./types.ts";

const ESCAPES: Readonly<Record<string, string>> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t", "\0": "\\0" };
const SUFFIXES: Readonly<Record<string, string>> = { "T:System.Single": "f", "T:System.Decimal": "m" };

/** Stands for a value that is not known and is written with a name that the reader may not see. */
const WITHHELD = "…";

/** ` = 90` after a constant or an enum member: the value that callers get, not how it was worked out. */
export function valueTokens(member: MemberSymbol, shows: Shows): Token[] {
  if (member.kind !== "enumMember" && !member.modifiers.includes("const")) return [];
  const decimal = decimalLiteralOf(member);
  if (decimal) return [text(" = "), { kind: "literal", text: `${decimal}m` }];
  if (member.value === undefined) return [];
  const written = member.kind === "enumMember" ? String(member.value) : literal(member.value, member.type, shows);
  return [text(" = "), { kind: "literal", text: written }];
}

/**
 * The literal that a `decimal` constant is written with. It may have more digits than `value`, and trailing zeros
 * matter.
 */
export function decimalLiteralOf({ modifiers, type, initializer = "" }: MemberSymbol): string | undefined {
  if (type?.kind !== "named" || type.symbol.id !== "T:System.Decimal" || !modifiers.includes("const")) return undefined;
  return /^(-?\d*\.?\d+(e[+-]?\d+)?)m?$/i.exec(initializer.replaceAll("_", ""))?.[1];
}

/** `[Obsolete("Use Other.")]`. */
export function attributeTokens(attribute: Attribute, shows: Shows): Token[] {
  const { type } = attribute;
  const name = typeTokens(type.kind === "unresolved" ? { ...type, mayLackSuffix: true } : type).map((token) =>
    token.kind === "type" ? { ...token, text: token.text.replace(/(?<=.)Attribute$/, "") } : token,
  );
  const parts = attribute.arguments.flatMap((argument, index) => [
    index === 0 ? text("(") : COMMA,
    ...(argument.name ? [text(argument.isProperty ? `${argument.name} = ` : `${argument.name}: `)] : []),
    writtenToken(argument, undefined, shows),
  ]);
  const list = parts.length === 0 ? [] : [...parts, text(")")];
  return [text(attribute.target ? `[${attribute.target}: ` : "["), ...name, ...list, text("]")];
}

/** As the author wrote it, unless that would name something hidden. */
export function writtenToken(written: WrittenValue, type: Type | undefined, shows: Shows): Token {
  if (written.mentions?.every(shows) ?? true) return { kind: "literal", text: written.text };
  return { kind: "literal", text: written.value === undefined ? WITHHELD : literal(written.value, type, shows) };
}

/** A constant as C# writes it. */
export function literal(value: Constant, type: Type | undefined, shows: Shows): string {
  const symbol = type?.kind === "named" ? type.symbol : undefined;
  if (typeof value === "string") return quoted(value, symbol?.id === "T:System.Char" ? "'" : '"');
  if (symbol?.kind === "enum") {
    const named = symbol.members.find((member) => member.value === value && shows(member));
    if (named) return `${symbol.name}.${named.name}`;
    return Number(value) < 0 ? `(${symbol.name})(${value})` : `(${symbol.name})${value}`;
  }
  if (typeof value === "number" && !Number.isFinite(value)) {
    return `${symbol?.id === "T:System.Single" ? "float" : "double"}.${nameOfNonFinite(value)}`;
  }
  return String(value) + (SUFFIXES[symbol?.id ?? ""] ?? "");
}

function nameOfNonFinite(value: number): string {
  if (Number.isNaN(value)) return "NaN";
  return value > 0 ? "PositiveInfinity" : "NegativeInfinity";
}

function quoted(value: string, quote: string): string {
  const escaped = value.replace(/["'\\\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (character) => {
    if (character === '"' || character === "'") return character === quote ? `\\${quote}` : character;
    return ESCAPES[character] ?? character.split("").map(unicodeEscape).join("");
  });
  return quote + escaped + quote;
}

function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}
