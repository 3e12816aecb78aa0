// A type's public and protected members, with accessors folded into their properties and events.

import { ACCESSES } from "../../model/access.ts";
import type { Accessor, Modifier, TypeKind } from "../../model/symbols.ts";
import { type MemberRecord, unlessEmpty } from "../records.ts";
import { annotatedType, type Scope } from "./annotations.ts";
import { attributesOf, marker, readShownAttributes } from "./attributes.ts";
import { readDeclaredAttributes } from "./declared-attributes.ts";
import { readImplemented } from "./explicit.ts";
import { readField, resultRefKind } from "./fields.ts";
import { readMethod } from "./methods.ts";
import { readSignature, readTypeAt } from "./signatures.ts";
import type { Metadata, Row } from "./tables.ts";
import { isGeneratedName } from "./type-names.ts";

/** A visible accessor, read as the method that it is. */
interface AccessorMethod {
  row: Row<"Method">;
  isSetter: boolean;
  method: MemberRecord;
}

const SETTER_ROLE = 1;

export function readMembers(scope: Scope, type: Row<"TypeDef">, kind: TypeKind): MemberRecord[] {
  const { metadata } = scope;
  const implemented = scope.isDocumented ? readImplemented(metadata, type) : undefined;
  const methods = new Map(
    metadata
      .run(type, "methods", "Method")
      .map((row) => [row.index, readMethod(scope, row, kind, implemented?.get(row.index))]),
  );
  const properties = metadata
    .referrers("PropertyMap", "owner", type)
    .flatMap((map) => metadata.run(map, "properties", "Property"))
    .map((row) => readProperty(scope, row, takeAccessors(metadata, row, methods)));
  const events = metadata
    .referrers("EventMap", "owner", type)
    .flatMap((map) => metadata.run(map, "events", "Event"))
    .map((row) => readEvent(scope, row, takeAccessors(metadata, row, methods)));
  const fields = metadata.run(type, "fields", "Field").map((row) => readField(scope, row, kind));

  return [...fields, ...properties, ...events, ...methods.values()]
    .filter((member) => member !== undefined)
    .filter((member) => !isGeneratedName(member.name) && (kind !== "delegate" || member.name === "Invoke"));
}

/** Removes a property's or event's accessors from the methods. The getter comes first. */
function takeAccessors(metadata: Metadata, owner: Row, methods: Map<number, MemberRecord | undefined>) {
  const accessors: AccessorMethod[] = [];
  for (const link of metadata.referrers("MethodSemantics", "owner", owner)) {
    const index = metadata.number(link, "method");
    const method = methods.get(index);
    methods.delete(index);
    const isSetter = metadata.number(link, "role") === SETTER_ROLE;
    if (method) accessors.push({ row: { table: "Method", index }, isSetter, method });
  }
  return accessors.sort((a, b) => Number(a.isSetter) - Number(b.isSetter));
}

function readProperty(scope: Scope, row: Row<"Property">, accessors: AccessorMethod[]): MemberRecord | undefined {
  const [first] = accessors;
  if (!first) return undefined;
  const { metadata } = scope;
  const attributes = attributesOf(metadata, row);
  const signature = readSignature(metadata, metadata.blob(row, "signature"));

  const isReadonly = accessors.every(isReadonlyAccessor);
  const modifiers: Modifier[] = (first.method.modifiers ?? []).filter((each) => each !== "readonly" || isReadonly);
  if (marker(attributes, "RequiredMember")) modifiers.push("required");
  return {
    kind: signature.parameters.length > 0 ? "indexer" : "property",
    name: metadata.text(row, "name"),
    access: ACCESSES.find((access) => accessors.some(({ method }) => method.access === access)) ?? first.method.access,
    modifiers: unlessEmpty(modifiers),
    attributes: readShownAttributes(metadata, attributes),
    declaredAttributes: readDeclaredAttributes(scope, row),
    implemented: implementedBy(first),
    type: annotatedType(scope, signature.result, attributes),
    refKind: resultRefKind(signature.result, attributes),
    parameters: unlessEmpty(first.method.parameters?.slice(0, signature.parameters.length) ?? []),
    accessors: accessors.map((accessor) => ({
      kind: accessorKind(metadata, accessor),
      access: accessor.method.access,
      isReadonly: (!isReadonly && isReadonlyAccessor(accessor)) || undefined,
    })),
  };
}

/** The property or event that an explicit accessor's interface method belongs to. */
function implementedBy({ method: { implemented } }: AccessorMethod): MemberRecord["implemented"] {
  return implemented && { ...implemented, name: implemented.name.replace(/^(get|set|put|add|remove)_/, "") };
}

function isReadonlyAccessor({ method }: AccessorMethod): boolean {
  return method.modifiers?.includes("readonly") ?? false;
}

function accessorKind(metadata: Metadata, { row, isSetter }: AccessorMethod): Accessor["kind"] {
  if (!isSetter) return "get";
  const { result } = readSignature(metadata, metadata.blob(row, "signature"));
  return result.modifiers.includes("System.Runtime.CompilerServices.IsExternalInit") ? "init" : "set";
}

function readEvent(scope: Scope, row: Row<"Event">, [accessor]: AccessorMethod[]): MemberRecord | undefined {
  if (!accessor) return undefined;
  const { metadata } = scope;
  const attributes = attributesOf(metadata, row);
  return {
    kind: "event",
    name: metadata.text(row, "name"),
    access: accessor.method.access,
    modifiers: accessor.method.modifiers,
    attributes: readShownAttributes(metadata, attributes),
    declaredAttributes: readDeclaredAttributes(scope, row),
    implemented: implementedBy(accessor),
    type: annotatedType(scope, readTypeAt(metadata, metadata.target(row, "type")), attributes),
  };
}
