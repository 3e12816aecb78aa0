// The types of `System` that the language itself knows.

import type { Type, TypeSymbol } from "./symbols.ts";

/** C#'s keywords for types, and the name in `System` that each stands for. */
export const PREDEFINED_TYPES: ReadonlyMap<string, string> = new Map([
  ["bool", "Boolean"],
  ["byte", "Byte"],
  ["sbyte", "SByte"],
  ["char", "Char"],
  ["short", "Int16"],
  ["ushort", "UInt16"],
  ["int", "Int32"],
  ["uint", "UInt32"],
  ["long", "Int64"],
  ["ulong", "UInt64"],
  ["nint", "IntPtr"],
  ["nuint", "UIntPtr"],
  ["float", "Single"],
  ["double", "Double"],
  ["decimal", "Decimal"],
  ["string", "String"],
  ["object", "Object"],
  ["void", "Void"],
]);

const KEYWORD_OF_ID = new Map([...PREDEFINED_TYPES].map(([word, name]) => [`T:System.${name}`, word]));

const IMPLIED_BASES = new Set(["T:System.Object", "T:System.ValueType", "T:System.Enum", "T:System.MulticastDelegate"]);

/** `int` for `System.Int32`. */
export function keywordOf(symbol: TypeSymbol): string | undefined {
  return KEYWORD_OF_ID.get(symbol.id);
}

/** Whether a type is an implicit base such as `object`, `ValueType` or `Enum`, which tells a reader nothing. */
export function isImpliedBase(symbol: TypeSymbol): boolean {
  return IMPLIED_BASES.has(symbol.id);
}

/** `name` is as in an ID, from `System` on: ``Span`1``. */
export function isSystemType(type: Type, name: string): boolean {
  return type.kind === "named" && type.symbol.id === `T:System.${name}`;
}

/** The `T` of a `Nullable<T>`, `Span<T>` or the like. */
export function argumentOf(type: Type, systemName: string): Type | undefined {
  return type.kind === "named" && isSystemType(type, `${systemName}\`1`) ? type.args[0] : undefined;
}

/** The `int` of `int?`; any other type as it is. */
export function withoutNullable(type: Type): Type {
  return argumentOf(type, "Nullable") ?? type;
}
