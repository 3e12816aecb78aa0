// A type's conversion signature is all that decides the conversions to and from it: its bases, constraints, delegate
// return type and parameter count, and conversion members such as `op_Implicit`.
//
// Any file may depend on these without a recorded use (see `noteUse`), so an edit that changes one needs a full bind.
import { componentsOf } from "../../model/generics.ts";
import { typeInId } from "../../model/ids.ts";
import type { Type, TypeSymbol } from "../../model/symbols.ts";
import { conversionMembersOf } from "../calls/expression-conversions.ts";

/** A flat list, made only to be compared. The names and counts between the types mark where each part starts. */
type ConversionSignature = readonly (Type | string | number | undefined)[];

export function conversionSignatureOf(symbol: TypeSymbol): ConversionSignature {
  const { base, interfaces, type, parameters, typeParameters } = symbol;
  const members = conversionMembersOf(symbol).flatMap((member) => [
    member.name,
    member.type,
    ...member.parameters.map((parameter) => parameter.type),
  ]);
  const constraints = typeParameters.flatMap(({ name, constraintTypes }) => [name, ...constraintTypes]);
  return [base, ...interfaces, parameters.length, type, ...constraints, ...members];
}

export function isSameSignature(before: ConversionSignature, after: ConversionSignature): boolean {
  return before.length === after.length && before.every((item, index) => isSameItem(item, after[index]));
}

export function mentionsAny(signature: ConversionSignature, symbols: ReadonlySet<TypeSymbol>): boolean {
  return signature.some(
    (item) =>
      typeof item === "object" &&
      ((item.kind === "named" && symbols.has(item.symbol)) || mentionsAny(componentsOf(item), symbols)),
  );
}

function isSameItem(a: ConversionSignature[number], b: ConversionSignature[number]): boolean {
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  if (a.kind !== b.kind || typeInId(a) !== typeInId(b)) return false;
  if (a.kind === "named" && b.kind === "named" && a.symbol !== b.symbol) return false;
  return isSameSignature(componentsOf(a), componentsOf(b));
}
