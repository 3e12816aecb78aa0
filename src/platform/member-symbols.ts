// Turns a member's record into its symbol.
import { createMember } from "../model/member.ts";
import type { MemberSymbol, Parameter, TypeSymbol } from "../model/symbols.ts";
import type { MemberRecord, ParameterRecord } from "./records.ts";
import { type Context, typeOf, typeParametersOf } from "./type-uses.ts";
import { attributeOf, constantValue, writtenValue } from "./values.ts";

export function memberSymbolOf(record: MemberRecord, container: TypeSymbol, outer: Context): MemberSymbol {
  const method = record.typeParameters && typeParametersOf(record.typeParameters, "method", () => context);
  const context: Context = method ? { ...outer, typeParameters: { ...outer.typeParameters, method } } : outer;
  return createMember(container, {
    kind: record.kind,
    name: record.name,
    access: record.access,
    modifiers: record.modifiers,
    attributes: record.attributes?.map((attribute) => attributeOf(attribute, context)),
    typeParameters: method,
    type: record.type && typeOf(record.type, context),
    refKind: record.refKind,
    parameters: record.parameters?.map((parameter) => parameterOf(parameter, context)),
    accessors: record.accessors,
    value: record.value === undefined ? undefined : constantValue(record.value),
  });
}

function parameterOf(record: ParameterRecord, context: Context): Parameter {
  const { name, refKind, isThis, isParams, isScoped } = record;
  const type = typeOf(record.type, context);
  const defaultValue = record.defaultValue === undefined ? undefined : writtenValue(record.defaultValue, type);
  return { name, type, refKind, isThis, isParams, isScoped, defaultValue, attributes: [] };
}
