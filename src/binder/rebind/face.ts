// What any file may learn of a bound type without noting a use of it: all that decides the conversions to and from it.
import { componentsOf } from "../../model/generics.ts";
import { typeInId } from "../../model/ids.ts";
import type { TypeSymbol } from "../../model/symbols.ts";
import type { Type } from "../../model/types.ts";
import { conversionMembersOf } from "../calls/argument.ts";

/** Types, and between them whatever tells their roles apart. */
type Face = readonly (Type | string | number | undefined)[];

export function faceOf(symbol: TypeSymbol): Face {
  const { base, interfaces, type, parameters, typeParameters } = symbol;
  const members = conversionMembersOf(symbol).flatMap((member) => [
    member.name,
    member.type,
    ...member.parameters.map((parameter) => parameter.type),
  ]);
  const constraints = typeParameters.flatMap(({ name, constraintTypes }) => [name, ...constraintTypes]);
  return [base, ...interfaces, parameters.length, type, ...constraints, ...members];
}

export function isSameFace(before: Face, after: Face): boolean {
  return before.length === after.length && before.every((item, index) => isSameItem(item, after[index]));
}

export function showsAny(face: Face, symbols: ReadonlySet<TypeSymbol>): boolean {
  return face.some(
    (item) =>
      typeof item === "object" &&
      ((item.kind === "named" && symbols.has(item.symbol)) || showsAny(componentsOf(item), symbols)),
  );
}

function isSameItem(a: Face[number], b: Face[number]): boolean {
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  if (a.kind !== b.kind || typeInId(a) !== typeInId(b)) return false;
  if (a.kind === "named" && b.kind === "named" && a.symbol !== b.symbol) return false;
  return isSameFace(componentsOf(a), componentsOf(b));
}
