// Lists the types that an assembly offers to others (II.22.37). Their details are read when asked for.

import { once } from "../../caching/memoize.ts";
import type { Access } from "../../model/access.ts";
import type { Modifier, TypeKind } from "../../model/symbols.ts";
import type { FileParts } from "../../workspace/files/file-parts.ts";
import { type DeclaredAttribute, type TypeEntry, type TypeRecord, type TypeUse, unlessEmpty } from "../records.ts";
import { annotatedType, enterScope, NULLABILITY, type Scope } from "./annotations.ts";
import { type Attributes, attributesOf, marker, readShownAttributes } from "./attributes.ts";
import { readDeclaredAttributes } from "./declared-attributes.ts";
import { readExtensionBlocks } from "./extension-blocks.ts";
import { isEnumStorage } from "./fields.ts";
import { readMembers } from "./read-members.ts";
import { readFieldSignature, readTypeAt } from "./signatures.ts";
import { isRowOf, Metadata, type Row } from "./tables.ts";
import { containerOf, fullNameOf, isGeneratedName, nestedIn } from "./type-names.ts";
import { readTypeParameters } from "./type-parameters.ts";

export interface AssemblyContents {
  name: string;
  majorVersion: number;
  /** Its public top-level types. */
  types: { namespace: string; entry: TypeEntry }[];
  /** Whether a type is, or is made of, one that no other assembly sees. */
  isHidden(type: TypeUse): boolean;
  /** The names of the assemblies that it references. */
  readReferences(): string[];
  /** Its own attributes, if it is documented. */
  readAttributes(): DeclaredAttribute[];
}

/** The names of the types that no other assembly sees. */
type HiddenNames = () => ReadonlySet<string>;

const FLAGS = { visibility: 7, interface: 0x20, abstract: 0x80, sealed: 0x100, serializable: 0x2000 };
const TOP_LEVEL_PUBLIC = 1;
const NESTED_ACCESSES: Readonly<Record<number, Access>> = { 2: "public", 4: "protected", 7: "protected internal" };

const KINDS_BY_BASE = new Map<string, TypeKind>([
  ["System.Enum", "enum"],
  ["System.ValueType", "struct"],
  ["System.MulticastDelegate", "delegate"],
]);

/** This and the entries' methods throw where the file is damaged. */
export function readAssembly(file: FileParts, { isDocumented = false } = {}): AssemblyContents {
  const metadata = new Metadata(file);
  const rows = metadata.rows("TypeDef");
  const hidden = once(
    () => new Set(rows.filter((row) => !accessOf(metadata, row)).map((row) => fullNameOf(metadata, row))),
  );
  const outermost = { metadata, nullability: NULLABILITY.oblivious, isDocumented };
  const types = rows
    .filter((row) => visibilityOf(metadata, row) === TOP_LEVEL_PUBLIC && isOffered(metadata, row, undefined))
    .map((row) => ({ namespace: metadata.text(row, "namespace"), entry: entryOf(outermost, row, hidden) }));
  const assembly = { table: "Assembly", index: 1 } as const;
  return {
    name: metadata.text(assembly, "name"),
    majorVersion: metadata.number(assembly, "majorVersion"),
    types,
    isHidden: (type) => mentions(type, hidden()),
    readReferences: () => metadata.rows("AssemblyRef").map((row) => metadata.text(row, "name")),
    readAttributes: () => readDeclaredAttributes(outermost, assembly) ?? [],
  };
}

function entryOf(outer: Scope, row: Row<"TypeDef">, hidden: HiddenNames): TypeEntry {
  const { metadata } = outer;
  const scope = () => enterScope(outer, attributesOf(metadata, row));
  return {
    name: metadata.text(row, "name"),
    readType: () => readType(scope(), row, hidden),
    readMembers: () => readMembers(scope(), row, kindOf(metadata, row)),
    readNested: () =>
      nestedIn(metadata, row)
        .filter((nested) => isOffered(metadata, nested, row))
        .map((nested) => entryOf(scope(), nested, hidden)),
  };
}

function isOffered(metadata: Metadata, row: Row<"TypeDef">, container: Row | undefined): boolean {
  if (!accessOf(metadata, row) || isGeneratedName(metadata.text(row, "name"))) return false;
  return containerOf(metadata, row)?.index === container?.index;
}

function visibilityOf(metadata: Metadata, row: Row<"TypeDef">): number {
  return metadata.number(row, "flags") & FLAGS.visibility;
}

function accessOf(metadata: Metadata, row: Row<"TypeDef">): Access | undefined {
  const visibility = visibilityOf(metadata, row);
  return visibility === TOP_LEVEL_PUBLIC ? "public" : NESTED_ACCESSES[visibility];
}

function readType(scope: Scope, row: Row<"TypeDef">, hidden: HiddenNames): TypeRecord {
  const { metadata } = scope;
  const kind = kindOf(metadata, row);
  const attributes = attributesOf(metadata, row);
  const base = metadata.target(row, "base");
  const container = containerOf(metadata, row);
  const inheritedCount = container ? metadata.referrers("GenericParam", "owner", container).length : 0;
  return {
    kind,
    access: accessOf(metadata, row) ?? "internal",
    modifiers: unlessEmpty(kind === "class" ? classModifiers(metadata, row) : structModifiers(attributes)),
    attributes: readShownAttributes(metadata, attributes),
    declaredAttributes: scope.isDocumented ? declaredAttributesOf(scope, row, kind) : undefined,
    extensions: scope.isDocumented ? readExtensionBlocks(scope, row) : undefined,
    typeParameters: readTypeParameters(scope, row, inheritedCount),
    base: base && supertype(scope, base, attributes),
    interfaces: unlessEmpty(readInterfaces(scope, row).filter((type) => !mentions(type, hidden()))),
    underlyingType: kind === "enum" ? readUnderlyingType(scope, row) : undefined,
  };
}

/** `[Serializable]` is stored as a flag. Some compilers set it on every enum and delegate. */
function declaredAttributesOf(scope: Scope, row: Row<"TypeDef">, kind: TypeKind): DeclaredAttribute[] {
  const declared = readDeclaredAttributes(scope, row) ?? [];
  const isSerializable = scope.metadata.number(row, "flags") & FLAGS.serializable;
  if (!isSerializable || kind === "enum" || kind === "delegate") return declared;
  return [{ type: { kind: "named", name: "System.SerializableAttribute" }, arguments: [] }, ...declared];
}

function kindOf(metadata: Metadata, row: Row<"TypeDef">): TypeKind {
  if (metadata.number(row, "flags") & FLAGS.interface) return "interface";
  const base = metadata.target(row, "base");
  if (!base || isRowOf("TypeSpec", base) || fullNameOf(metadata, row) === "System.Enum") return "class";
  return KINDS_BY_BASE.get(fullNameOf(metadata, base)) ?? "class";
}

function classModifiers(metadata: Metadata, row: Row<"TypeDef">): Modifier[] {
  const flags = metadata.number(row, "flags");
  if (flags & FLAGS.abstract && flags & FLAGS.sealed) return ["static"];
  const modifiers: Modifier[] = [];
  if (flags & FLAGS.abstract) modifiers.push("abstract");
  if (flags & FLAGS.sealed) modifiers.push("sealed");
  const methods = metadata.run(row, "methods", "Method");
  if (methods.some((method) => metadata.text(method, "name") === "<Clone>$")) modifiers.push("record");
  return modifiers;
}

function structModifiers(attributes: Attributes): Modifier[] {
  const modifiers: Modifier[] = [];
  if (marker(attributes, "IsReadOnly")) modifiers.push("readonly");
  if (marker(attributes, "IsByRefLike")) modifiers.push("ref");
  return modifiers;
}

/** The compiler lists inherited interfaces too, so leaving out a hidden one loses none that is visible. */
function readInterfaces(scope: Scope, row: Row<"TypeDef">): TypeUse[] {
  const { metadata } = scope;
  return metadata
    .referrers("InterfaceImpl", "owner", row)
    .map((listed) => supertype(scope, metadata.target(listed, "interface"), attributesOf(metadata, listed)));
}

/** Only its arguments can be nullable. */
function supertype(scope: Scope, row: Row | undefined, attributes: Attributes): TypeUse {
  return { ...annotatedType(scope, readTypeAt(scope.metadata, row), attributes), isAnnotated: undefined };
}

function readUnderlyingType(scope: Scope, row: Row<"TypeDef">): TypeUse | undefined {
  const { metadata } = scope;
  const storage = metadata.run(row, "fields", "Field").find((field) => isEnumStorage(metadata, field));
  return storage && annotatedType(scope, readFieldSignature(metadata, storage), new Map());
}

function mentions(type: TypeUse, names: ReadonlySet<string>): boolean {
  switch (type.kind) {
    case "named": {
      const path = type.name.split("/");
      const isNamed = path.some((_, depth) => names.has(path.slice(0, depth + 1).join("/")));
      return isNamed || (type.args ?? []).some((arg) => mentions(arg, names));
    }
    case "array":
      return mentions(type.element, names);
    case "tuple":
      return type.elements.some((element) => mentions(element.type, names));
    default:
      return false;
  }
}
