// Turns a member's record into its symbol.
import { memberId } from "../model/ids.ts";
import type { MemberSymbol, Parameter, TypeSymbol } from "../model/symbols.ts";
import type { MemberRecord, ParameterRecord } from "./records.ts";
import { type Context, typeOf, typeParametersOf } from "./type-uses.ts";
import { attributeOf, constantValue, writtenValue } from "./values.ts";

export function memberSymbolOf(record: MemberRecord, container: TypeSymbol, outer: Context): MemberSymbol {
  const typeParameters = typeParametersOf(record.typeParameters, "method", () => context);
  const context: Context = { ...outer, typeParameters: { ...outer.typeParameters, method: typeParameters } };
  const member: MemberSymbol = {
    id: "",
    kind: record.kind,
    name: record.name,
    assembly: container.assembly,
    container,
    access: record.access,
    modifiers: record.modifiers ?? [],
    attributes: (record.attributes ?? []).map((attribute) => attributeOf(attribute, context)),
    declarations: [],
    typeParameters,
    type: record.type && typeOf(record.type, context),
    refKind: record.refKind,
    parameters: (record.parameters ?? []).map((parameter) => parameterOf(parameter, context)),
    accessors: record.accessors ?? [],
    value: record.value === undefined ? undefined : constantValue(record.value),
  };
  member.id = memberId(member);
  return member;
}

function parameterOf(record: ParameterRecord, context: Context): Parameter {
  const type = typeOf(record.type, context);
  const defaultValue = record.defaultValue === undefined ? undefined : writtenValue(record.defaultValue, type);
  return { ...record, type, defaultValue, attributes: [] };
}
