// Methods, constructors, finalizers, operators and conversions (II.22.26), with their parameters.

import { operatorToken } from "../../model/operators.ts";
import type { MemberKind, Modifier, RefKind, TypeKind } from "../../model/symbols.ts";
import { type MemberRecord, type ParameterRecord, unlessEmpty } from "../records.ts";
import { annotatedType, enterScope, type Scope } from "./annotations.ts";
import { type Attributes, attributesOf, marker, readShownAttributes } from "./attributes.ts";
import { readDeclaredAttributes } from "./declared-attributes.ts";
import type { Implemented } from "./explicit.ts";
import { constantOf, resultRefKind, visibleAccess } from "./fields.ts";
import { readSignature, type Slot } from "./signatures.ts";
import type { Row } from "./tables.ts";
import { readTypeParameters } from "./type-parameters.ts";

const PRIVATE = 1;
const FLAGS = {
  access: 7,
  static: 0x10,
  final: 0x20,
  virtual: 0x40,
  newSlot: 0x100,
  abstract: 0x400,
  specialName: 0x800,
};
const PARAMETER_FLAGS = { in: 1, out: 2, optional: 0x10 };

/** A private method is read only as the explicit implementation of `tiedTo`. */
export function readMethod(
  outer: Scope,
  row: Row<"Method">,
  ownerKind: TypeKind,
  tiedTo?: Implemented,
): MemberRecord | undefined {
  const { metadata } = outer;
  const flags = metadata.number(row, "flags");
  const implemented = (flags & FLAGS.access) === PRIVATE ? tiedTo : undefined;
  const access = implemented ? "private" : visibleAccess(flags);
  if (!access) return undefined;

  const name = metadata.text(row, "name");
  const attributes = attributesOf(metadata, row);
  const scope = enterScope(outer, attributes);
  const { result, parameters: slots } = readSignature(metadata, metadata.blob(row, "signature"));
  // The result's row, where there is one, has the number 0.
  const rows = new Map(metadata.run(row, "params", "Param").map((each) => [metadata.number(each, "sequence"), each]));
  const parameters = slots.map((slot, position) => readParameter(scope, slot, rows.get(position + 1)));
  if (parameters[0] && marker(attributes, "Extension")) parameters[0].isThis = true;

  const kind = implemented
    ? methodKind(implemented.name, FLAGS.specialName, parameters.length)
    : methodKind(name, flags, parameters.length);
  const shown = readShownAttributes(metadata, attributes);
  const method = {
    kind,
    name,
    access,
    attributes: shown,
    declaredAttributes: readDeclaredAttributes(scope, row),
    parameters: unlessEmpty(parameters),
  };
  if (kind === "constructor" || kind === "finalizer") return method;

  const resultAttributes = attributesOf(metadata, rows.get(0));
  return {
    ...method,
    modifiers: unlessEmpty(methodModifiers(flags, attributes, ownerKind)),
    typeParameters: readTypeParameters(scope, row),
    type: annotatedType(scope, result, resultAttributes),
    refKind: resultRefKind(result, resultAttributes),
    resultAttributes: readDeclaredAttributes(scope, rows.get(0)),
    implemented,
  };
}

function methodKind(name: string, flags: number, parameterCount: number): MemberKind {
  if (name === ".ctor" || name === ".cctor") return "constructor";
  if (name === "Finalize" && parameterCount === 0 && flags & FLAGS.virtual) return "finalizer";
  const token = flags & FLAGS.specialName ? operatorToken(name)?.token : undefined;
  if (token === undefined) return "method";
  return token === "implicit" || token === "explicit" ? "conversion" : "operator";
}

function methodModifiers(flags: number, attributes: Attributes, ownerKind: TypeKind): Modifier[] {
  const modifiers: Modifier[] = [];
  if (flags & FLAGS.static) modifiers.push("static");
  if (flags & FLAGS.abstract) modifiers.push("abstract");
  if (flags & FLAGS.virtual) {
    // An override that narrows its return type takes a new slot. A final new slot only implements an interface.
    const reusesSlot = !(flags & FLAGS.newSlot) || marker(attributes, "PreserveBaseOverrides");
    const isOverride = reusesSlot && ownerKind !== "interface";
    if (isOverride && flags & FLAGS.final) modifiers.push("sealed");
    if (isOverride) modifiers.push("override");
    else if (!(flags & (FLAGS.final | FLAGS.abstract))) modifiers.push("virtual");
  }
  if (marker(attributes, "IsReadOnly")) modifiers.push("readonly");
  return modifiers;
}

function readParameter(scope: Scope, slot: Slot, row: Row<"Param"> | undefined): ParameterRecord {
  const { metadata } = scope;
  const attributes = attributesOf(metadata, row);
  const flags = row ? metadata.number(row, "flags") : 0;
  const isParams = attributes.has("System.ParamArrayAttribute") || marker(attributes, "ParamCollection") !== undefined;
  return {
    name: row ? metadata.text(row, "name") : "",
    type: annotatedType(scope, slot, attributes),
    refKind: slot.isByRef ? parameterRefKind(flags, attributes) : undefined,
    isParams: isParams || undefined,
    // A `params` span is implicitly scoped, so the keyword is not shown for it.
    isScoped: (!isParams && marker(attributes, "ScopedRef") !== undefined) || undefined,
    defaultValue: row && flags & PARAMETER_FLAGS.optional ? (constantOf(metadata, row, attributes) ?? null) : undefined,
    declaredAttributes: readDeclaredAttributes(scope, row),
  };
}

function parameterRefKind(flags: number, attributes: Attributes): RefKind {
  if ((flags & (PARAMETER_FLAGS.in | PARAMETER_FLAGS.out)) === PARAMETER_FLAGS.out) return "out";
  if (marker(attributes, "RequiresLocation")) return "ref readonly";
  return marker(attributes, "IsReadOnly") ? "in" : "ref";
}
