// A constant with its C# type, and the conversions between such constants.

import { shortestFloat } from "../../model/floats.ts";
import { isValueType } from "../../model/generics.ts";
import { argumentOf, keywordOf, withoutNullable } from "../../model/predefined.ts";
import type { Constant, Type } from "../../model/symbols.ts";
import { EXACT_DIGITS } from "../../syntax/scan/literals.ts";

export interface Value {
  /** The keyword of its type, or of an enum's underlying type; `null` for null. */
  keyword: string;
  /** A character is held as its code. */
  value: Constant;
  enumType?: Type;
}

export const NULL_VALUE: Value = { keyword: "null", value: null };

/** A constant of a native integer has to fit in 32 bits. */
export const INTEGERS: ReadonlyMap<string, { bits: number; isSigned: boolean }> = new Map([
  ["sbyte", { bits: 8, isSigned: true }],
  ["byte", { bits: 8, isSigned: false }],
  ["short", { bits: 16, isSigned: true }],
  ["ushort", { bits: 16, isSigned: false }],
  ["char", { bits: 16, isSigned: false }],
  ["int", { bits: 32, isSigned: true }],
  ["uint", { bits: 32, isSigned: false }],
  ["nint", { bits: 32, isSigned: true }],
  ["nuint", { bits: 32, isSigned: false }],
  ["long", { bits: 64, isSigned: true }],
  ["ulong", { bits: 64, isSigned: false }],
]);

export const REALS = ["double", "float", "decimal"];

export function typeKeyword(type: Type | undefined): string | undefined {
  return type?.kind === "named" ? keywordOf(type.symbol) : undefined;
}

/** The keyword of the type that holds a constant of `type`. */
export function storageKeyword(type: Type): string | undefined {
  return typeKeyword(type.kind === "named" && type.symbol.kind === "enum" ? type.symbol.type : type);
}

export function valueOfConstant(constant: Constant, keyword: string): Value {
  if (constant === null) return NULL_VALUE;
  if (keyword === "char" && typeof constant === "string") return { keyword, value: BigInt(constant.charCodeAt(0)) };
  return { keyword, value: keyword === "float" && typeof constant === "number" ? Math.fround(constant) : constant };
}

/** Converts a value to the model's `Constant`. */
export function constantOf({ keyword, value }: Value): Constant {
  if (keyword === "char") return String.fromCharCode(Number(value));
  return keyword === "float" && typeof value === "number" ? shortestFloat(value) : value;
}

/** A cast, or the implicit conversion that code which compiles must have. */
export function convertTo(type: Type, value: Value): Value | undefined {
  if (value.value === null) return value;
  const target = withoutNullable(type);
  const keyword = storageKeyword(target);
  if (keyword === undefined) return undefined;
  if (keyword === "object") return value;
  const converted = convert(keyword, value);
  return converted && keyword !== typeKeyword(target) ? { ...converted, enumType: target } : converted;
}

/** Integers wrap around: a constant that overflows compiles only under `unchecked`. */
export function convert(keyword: string, { value }: Value): Value | undefined {
  if (typeof value === "string") return keyword === "string" ? { keyword, value } : undefined;
  if (typeof value === "boolean") return keyword === "bool" ? { keyword, value } : undefined;
  if (value === null) return undefined;
  const integer = INTEGERS.get(keyword);
  if (!integer) return convertToReal(keyword, Number(value));

  if (typeof value === "number" && !Number.isFinite(value)) return undefined;
  const whole = typeof value === "number" ? BigInt(Math.trunc(value)) : value;
  const wrapped = integer.isSigned ? BigInt.asIntN(integer.bits, whole) : BigInt.asUintN(integer.bits, whole);
  // What a real number out of range becomes depends on the processor.
  return typeof value === "number" && wrapped !== whole ? undefined : { keyword, value: wrapped };
}

export function defaultOf(type: Type): Value | undefined {
  const keyword = storageKeyword(type);
  if (keyword === "bool") return { keyword, value: false };
  if (isValueType(type) && !argumentOf(type, "Nullable")) return convertTo(type, { keyword: "int", value: 0n });
  return type.kind === "unresolved" || type.kind === "parameter" ? undefined : NULL_VALUE;
}

/** A `decimal` has more digits than a JavaScript number, so a result that may need them is left unknown. */
function convertToReal(keyword: string, value: number): Value | undefined {
  if (keyword === "double") return { keyword, value };
  if (keyword === "float") return { keyword, value: Math.fround(value) };
  const isExact = Number(value.toPrecision(EXACT_DIGITS)) === value && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  return keyword === "decimal" && isExact ? { keyword, value } : undefined;
}
