// Tells the members that a type's author declared from those that the compiler added, which the binder adds again.
import type { ExtensionRecord, MemberRecord, ParameterRecord, TypeRecord } from "../../platform/records.ts";
import { findAttribute, textOf } from "./attributes.ts";
import { parametersInId } from "./comments.ts";

export interface WrittenMembers {
  members: MemberRecord[];
  isRecord: boolean;
  /** The primary constructor of a positional record. */
  primary?: MemberRecord;
}

/** The F# compiler's names for a backing field, and for the twin of an inline function that takes its witnesses. */
const F_SHARP_HELPER = /(@|\$W)$/;

export function writtenMembersOf(type: TypeRecord, all: MemberRecord[]): WrittenMembers {
  const isRecordStruct = type.kind === "struct" && all.some((each) => each.name === "op_Equality" && isGenerated(each));
  const isRecord = isRecordStruct || type.modifiers?.includes("record") === true;
  const deconstruct = isRecord ? all.find((each) => each.name === "Deconstruct" && isGenerated(each)) : undefined;
  const primary = deconstruct && all.find((each) => each.kind === "constructor" && takesOutputsOf(deconstruct, each));
  const implementations = new Set(type.extensions?.flatMap(implementationsOf));
  const members = all.filter((member) => {
    if (member === primary || member.name === ".cctor" || (isRecord && isGenerated(member))) return false;
    if (F_SHARP_HELPER.test(member.name)) return false;
    return implementations.size === 0 || !implementations.has(member.name + parametersInId(member.parameters));
  });
  return { members, isRecord, primary };
}

/** Whether a class would have this constructor without declaring it. */
export function isDefaultConstructor(member: MemberRecord, type: TypeRecord): boolean {
  const access = type.modifiers?.includes("abstract") ? "protected" : "public";
  return type.kind === "class" && member.access === access && !member.parameters && !member.declaredAttributes;
}

/** C# has an indexer only for a type's default member. It calls the accessors of any other property with parameters. */
export function asSeenFromCSharp(member: MemberRecord, type: TypeRecord): MemberRecord[] {
  if (member.kind !== "indexer" || member.implemented) return [member];
  const indexerName = textOf(findAttribute(type.declaredAttributes, "System.Reflection.DefaultMemberAttribute"));
  if (member.name === indexerName && !member.modifiers?.includes("static")) return [member];
  return accessorMethodsOf(member);
}

function accessorMethodsOf(property: MemberRecord): MemberRecord[] {
  const { name, type, parameters = [], accessors = [] } = property;
  return accessors.map(({ kind, access }): MemberRecord => {
    const method = { ...property, kind: "method" as const, access, accessors: undefined };
    if (kind === "get" || !type) return { ...method, name: `get_${name}` };
    const nothing = { kind: "named" as const, name: "System.Void" };
    return { ...method, name: `set_${name}`, type: nothing, parameters: [...parameters, { name: "value", type }] };
  });
}

function isGenerated({ declaredAttributes }: MemberRecord): boolean {
  return findAttribute(declaredAttributes, "System.Runtime.CompilerServices.CompilerGeneratedAttribute") !== undefined;
}

function takesOutputsOf(deconstruct: MemberRecord, { parameters }: MemberRecord): boolean {
  const byValue = (list: ParameterRecord[] = []) => parametersInId(list.map(({ name, type }) => ({ name, type })));
  return byValue(parameters) === byValue(deconstruct.parameters);
}

/** The names and parameters of the static methods that implement a block. Its type parameters come first in theirs. */
function implementationsOf({ typeParameters = [], receiver, members }: ExtensionRecord): string[] {
  const renumber = (owner: string, ordinal: number) =>
    `\`\`${owner === "type" ? ordinal : ordinal + typeParameters.length}`;
  return members
    .flatMap((member) => (member.accessors ? accessorMethodsOf(member) : member))
    .map(({ name, modifiers, parameters = [] }) => {
      const all = modifiers?.includes("static") ? parameters : [receiver, ...parameters];
      return name + parametersInId(all, renumber);
    });
}
