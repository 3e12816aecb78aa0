// Fields, constants and enum members (II.22.15).

import type { Access } from "../../model/access.ts";
import type { Modifier, RefKind, TypeKind } from "../../model/symbols.ts";
import { type ConstantRecord, type MemberRecord, unlessEmpty } from "../records.ts";
import { annotatedType, type Scope } from "./annotations.ts";
import { type Attributes, argumentsOf, attributesOf, marker, readShownAttributes } from "./attributes.ts";
import { readConstant, readDecimal } from "./constants.ts";
import { readDeclaredAttributes } from "./declared-attributes.ts";
import { readFieldSignature, type Slot } from "./signatures.ts";
import type { Metadata, Row } from "./tables.ts";

const FLAGS = { access: 7, static: 0x10, initOnly: 0x20, runtimeName: 0x400 };
const VISIBLE_ACCESSES: Readonly<Record<number, Access>> = { 4: "protected", 5: "protected internal", 6: "public" };

/** From a field's or a method's flags. Undefined where no other assembly sees the member. */
export function visibleAccess(flags: number): Access | undefined {
  return VISIBLE_ACCESSES[flags & FLAGS.access];
}

/** An enum's one instance field, whose type is the enum's underlying type. */
export function isEnumStorage(metadata: Metadata, field: Row<"Field">): boolean {
  return (metadata.number(field, "flags") & FLAGS.runtimeName) !== 0;
}

export function readField(scope: Scope, row: Row<"Field">, ownerKind: TypeKind): MemberRecord | undefined {
  const { metadata } = scope;
  const flags = metadata.number(row, "flags");
  const access = visibleAccess(flags);
  if (!access || isEnumStorage(metadata, row)) return undefined;

  const attributes = attributesOf(metadata, row);
  const slot = readFieldSignature(metadata, row);
  const value = constantOf(metadata, row, attributes);
  return {
    kind: ownerKind === "enum" ? "enumMember" : "field",
    name: metadata.text(row, "name"),
    access,
    modifiers: value === undefined ? variableModifiers(flags, slot, attributes) : ["static", "const"],
    attributes: readShownAttributes(metadata, attributes),
    declaredAttributes: readDeclaredAttributes(scope, row),
    type: annotatedType(scope, slot, attributes),
    refKind: resultRefKind(slot, attributes),
    value,
  };
}

/** A field's value or a parameter's default. */
export function constantOf(metadata: Metadata, row: Row, attributes: Attributes): ConstantRecord | undefined {
  const decimal = marker(attributes, "DecimalConstant");
  return decimal ? readDecimal(argumentsOf(metadata, decimal)) : readConstant(metadata, row);
}

/** Whether a field, property or method returns by `ref` or `ref readonly`. */
export function resultRefKind(slot: Slot, attributes: Attributes): RefKind | undefined {
  if (!slot.isByRef) return undefined;
  return marker(attributes, "IsReadOnly") ? "ref readonly" : "ref";
}

function variableModifiers(flags: number, slot: Slot, attributes: Attributes): Modifier[] | undefined {
  const modifiers: Modifier[] = [];
  if (flags & FLAGS.static) modifiers.push("static");
  if (flags & FLAGS.initOnly) modifiers.push("readonly");
  if (slot.modifiers.includes("System.Runtime.CompilerServices.IsVolatile")) modifiers.push("volatile");
  if (marker(attributes, "RequiredMember")) modifiers.push("required");
  return unlessEmpty(modifiers);
}
