// Documentation-comment IDs, spelled as the compiler spells them.
import type { MemberKind, MemberSymbol, NamedType, Parameter, Type, TypeSymbol } from "./symbols.ts";

const MEMBER_PREFIXES: Record<MemberKind, string> = {
  field: "F",
  enumMember: "F",
  property: "P",
  indexer: "P",
  event: "E",
  constructor: "M",
  finalizer: "M",
  method: "M",
  operator: "M",
  conversion: "M",
};

const NATIVE_INTEGERS: Readonly<Record<string, string>> = { "T:System.IntPtr": "nint", "T:System.UIntPtr": "nuint" };

/** A `ValueTuple` holds seven elements and nests the rest in an eighth. */
const TUPLE_WIDTH = 7;

export function namespaceId(name: string): string {
  return `N:${name}`;
}

export function typeId(namespace: string, container: TypeSymbol | undefined, name: string, arity: number): string {
  const own = nameWithArity(name, arity);
  return container ? `${container.id}.${own}` : `T:${dotted(namespace, own)}`;
}

/** Types of one name differ by their number of type parameters: ``List`1``. */
export function nameWithArity(name: string, arity: number): string {
  return arity === 0 ? name : `${name}\`${arity}`;
}

export function withoutArity(name: string): string {
  return name.replace(/`+\d+/g, "");
}

/** A name in a namespace, which may be the global one. */
export function dotted(namespace: string, name: string): string {
  return namespace === "" ? name : `${namespace}.${name}`;
}

/** The `List` of `System.Collections.List`. */
export function lastPart(dottedName: string): string {
  return dottedName.slice(dottedName.lastIndexOf(".") + 1);
}

/** A member of an extension block takes the ID of the static method that implements it: a getter, or else a setter. */
export function memberId(member: Omit<MemberSymbol, "id">): string {
  const { extension, explicitInterface } = member;
  const arity = member.typeParameters.length + (extension?.typeParameters.length ?? 0);
  const parameters = compiledParameters(member).map(parameterInId);
  const isSetOnly = extension && member.accessors.length === 1 && member.accessors[0]?.kind !== "get";
  if (isSetOnly && member.type) parameters.push(typeInId(member.type));

  let id = `${MEMBER_PREFIXES[member.kind]}${member.container.id.slice(1)}.`;
  if (explicitInterface) id += `${spell(explicitInterface, true).replaceAll(".", "#")}#`;
  id += member.name.replace(".", "#");
  if (arity > 0) id += `\`\`${arity}`;
  if (parameters.length > 0) id += `(${parameters.join(",")})`;
  if (member.kind === "conversion" && member.type && !explicitInterface) id += `~${typeInId(member.type)}`;
  return id;
}

/** A member of an extension block is compiled to a static method, which takes the receiver first. */
export function compiledParameters({
  extension,
  modifiers,
  parameters,
}: Omit<MemberSymbol, "id">): readonly Parameter[] {
  return extension && !modifiers.includes("static") ? [extension.receiver, ...parameters] : parameters;
}

/** An ID without its prefix, as DocFX and Microsoft Learn name symbols. */
export function uidOf(symbol: { id: string }): string {
  return symbol.id.slice(2);
}

/** DocFX's uid for all the overloads of a member: `Ns.Type.Add*`. Fields and events have none. */
export function overloadsUid(member: MemberSymbol): string | undefined {
  if (member.kind === "field" || member.kind === "enumMember" || member.kind === "event") return undefined;
  const uid = uidOf(member);
  const end = uid.search(/``|[(~]/);
  return `${end < 0 ? uid : uid.slice(0, end)}*`;
}

/** DocFX's anchor for a uid. Two uids can come to the same one. */
export function anchorOf(uid: string): string {
  return uid.replace(/\W/g, "_");
}

/** Two types are the same to the runtime exactly where these are equal. */
export function typeInId(type: Type): string {
  return spell(type, false);
}

function parameterInId(parameter: Parameter): string {
  return parameter.refKind ? `${typeInId(parameter.type)}@` : typeInId(parameter.type);
}

/**
 * Spells a type for an ID. `inName` is for the name of an explicit implementation, where type parameters appear by
 * name, and arrays, `int?` and `nint` as in C#.
 */
function spell(type: Type, inName: boolean): string {
  switch (type.kind) {
    case "named":
      return (inName ? shorthandOf(type) : undefined) ?? spellNamed(type, inName);
    case "array": {
      const bounds = type.rank === 1 ? [] : new Array<string>(type.rank).fill(inName ? "" : "0:");
      return `${spell(type.element, inName)}[${bounds.join(",")}]`;
    }
    case "pointer":
      return `${spell(type.element, inName)}*`;
    case "tuple":
      return spellTuple(type.elements.map((element) => spell(element.type, inName)));
    case "parameter":
      if (inName) return type.parameter.name;
      return `${type.parameter.owner === "type" ? "`" : "``"}${type.parameter.ordinal}`;
    case "functionPointer":
      return "";
    case "dynamic":
      return "System.Object";
    case "unresolved":
      return type.name + spellArguments(type.args, inName);
  }
}

function shorthandOf({ symbol, args: [underlying] }: NamedType): string | undefined {
  if (symbol.id === "T:System.Nullable`1") return underlying && `${spell(underlying, true)}?`;
  return NATIVE_INTEGERS[symbol.id];
}

function spellNamed({ symbol, args }: NamedType, inName: boolean): string {
  return args.length === 0 ? uidOf(symbol) : spellGeneric(symbol, args, inName);
}

function spellGeneric(symbol: TypeSymbol, args: readonly Type[], inName: boolean): string {
  const outerCount = args.length - symbol.typeParameters.length;
  const outer = symbol.container ? spellGeneric(symbol.container, args.slice(0, outerCount), inName) : symbol.namespace;
  return dotted(outer, symbol.name) + spellArguments(args.slice(outerCount), inName);
}

function spellArguments(args: readonly Type[], inName: boolean): string {
  return args.length === 0 ? "" : `{${args.map((arg) => spell(arg, inName)).join(",")}}`;
}

/** A tuple in an ID, from its elements as an ID has them. */
export function spellTuple(elements: string[]): string {
  const own = elements.slice(0, TUPLE_WIDTH);
  if (elements.length > TUPLE_WIDTH) own.push(spellTuple(elements.slice(TUPLE_WIDTH)));
  return `System.ValueTuple{${own.join(",")}}`;
}
