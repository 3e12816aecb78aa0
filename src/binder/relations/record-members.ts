// What the compiler adds to a record, beyond its primary constructor and positional properties.

import { annotated, selfType } from "../../model/generics.ts";
import { baseChain } from "../../model/hierarchy.ts";
import { typeInId } from "../../model/ids.ts";
import { primaryConstructorOf } from "../../model/kinds.ts";
import type { MemberSketch } from "../../model/member.ts";
import { isSystemType } from "../../model/predefined.ts";
import type { MemberSymbol, Modifier, NamedType, Parameter, Type, TypeSymbol } from "../../model/symbols.ts";
import { type FindSystemType, synthesize } from "./synthesize.ts";

interface RecordShape {
  type: TypeSymbol;
  self: NamedType;
  /** The record that it is known to derive from. */
  base: Type | undefined;
  /** Whether it is known to derive from none. An unresolved name in its base list may be a record or an interface. */
  isRoot: boolean;
  /** Whether nothing can derive from it. */
  isClosed: boolean;
  system(name: string, ...args: Type[]): Type;
}

/** A member that the record declares itself takes the place of the compiler's. */
export function addRecordMembers(type: TypeSymbol, findSystemType: FindSystemType): void {
  const record = shapeOf(type, findSystemType);
  addEquatable(record);

  const sketches = [...equality(record), ...printing(record), ...deconstruction(record)];
  if (type.kind === "class") sketches.push(copyConstructor(record), equalityContract(record));
  const written = new Set(type.members.map((member) => member.id));
  for (const sketch of sketches) {
    const member = synthesize(type, "record", sketch);
    if (!written.has(member.id)) type.members.push(member);
  }
}

function shapeOf(type: TypeSymbol, findSystemType: FindSystemType): RecordShape {
  const isRoot = type.kind === "struct" || (type.base !== undefined && isSystemType(type.base, "Object"));
  const callsBase = type.members.some(({ chain }) => chain?.keyword === "base" && chain.arguments);
  return {
    type,
    self: selfType(type),
    base: !isRoot && (type.base?.kind === "named" || callsBase) ? type.base : undefined,
    isRoot,
    isClosed: type.kind === "struct" || type.modifiers.includes("sealed"),
    system(name, ...args) {
      const symbol = findSystemType(`System.${name}`, args.length);
      return symbol ? { kind: "named", symbol, args } : { kind: "unresolved", name: `System.${name}`, args };
    },
  };
}

function addEquatable({ type, self, system }: RecordShape): void {
  const equatable = system("IEquatable", self);
  if (!type.interfaces.some((each) => typeInId(each) === typeInId(equatable))) type.interfaces.push(equatable);
}

function equality({ type, self, base, isClosed, system }: RecordShape): MemberSketch[] {
  const bool = system("Boolean");
  const operand = type.kind === "class" ? orNull(self) : self;
  const operands = [parameter("left", operand), parameter("right", operand)];
  const members = [
    method("Equals", bool, isClosed ? [] : ["virtual"], [parameter("other", operand)]),
    method("Equals", bool, ["override"], [parameter("obj", orNull(system("Object")))]),
    method("GetHashCode", system("Int32"), ["override"]),
    { ...method("op_Equality", bool, ["static"], operands), kind: "operator" as const },
    { ...method("op_Inequality", bool, ["static"], operands), kind: "operator" as const },
  ];
  if (base) members.push(method("Equals", bool, ["sealed", "override"], [parameter("other", orNull(base))]));
  return members;
}

function printing(record: RecordShape): MemberSketch[] {
  const { type, system } = record;
  const builder = parameter("builder", system("Text.StringBuilder"));
  const printMembers = { ...method("PrintMembers", system("Boolean"), [], [builder]), ...overridableModifiers(record) };
  const isSealedAbove = baseChain(type).some(
    (base) => base.kind === "named" && base.symbol.members.some(sealsToString),
  );
  return isSealedAbove ? [printMembers] : [method("ToString", system("String"), ["override"]), printMembers];
}

function sealsToString({ name, parameters, modifiers }: MemberSymbol): boolean {
  return name === "ToString" && parameters.length === 0 && modifiers.includes("sealed");
}

function deconstruction({ type, system }: RecordShape): MemberSketch[] {
  const primary = primaryConstructorOf(type);
  if (!primary || primary.parameters.length === 0) return [];
  const outputs = primary.parameters.map((each): Parameter => ({ ...parameter(each.name, each.type), refKind: "out" }));
  return [method("Deconstruct", system("Void"), [], outputs)];
}

function copyConstructor({ self, base, isClosed }: RecordShape): MemberSketch {
  return {
    kind: "constructor",
    name: ".ctor",
    access: isClosed ? "private" : "protected",
    parameters: [parameter("original", self)],
    chain: base ? { keyword: "base", arguments: "original" } : { keyword: "base" },
  };
}

function equalityContract(record: RecordShape): MemberSketch {
  const overridable = overridableModifiers(record);
  return {
    kind: "property",
    name: "EqualityContract",
    type: record.system("Type"),
    accessors: [{ kind: "get", access: overridable.access }],
    ...overridable,
  };
}

/**
 * The access and modifiers of `PrintMembers` and `EqualityContract`, which derived records override. They are private
 * in a record that has no base and cannot be derived from.
 */
function overridableModifiers({ base, isRoot, isClosed }: RecordShape): Pick<MemberSymbol, "access" | "modifiers"> {
  if (base) return { access: "protected", modifiers: ["override"] };
  if (isClosed) return { access: "private", modifiers: [] };
  return { access: "protected", modifiers: isRoot ? ["virtual"] : [] };
}

function method(name: string, type: Type, modifiers: Modifier[], parameters: Parameter[] = []): MemberSketch {
  return { kind: "method", name, access: "public", type, modifiers, parameters };
}

function parameter(name: string, type: Type): Parameter {
  return { name, type, attributes: [] };
}

function orNull(type: Type): Type {
  return type.kind === "named" || type.kind === "unresolved" ? annotated(type) : type;
}
