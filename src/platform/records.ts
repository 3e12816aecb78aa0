// What an assembly says of its types, as JSON-safe data. The metadata reader makes it and the bundled index stores it.
import type { Access } from "../model/access.ts";
import type { Accessor, MemberKind, Modifier, RefKind, TypeKind, TypeParameter } from "../model/symbols.ts";

/** A type whose details have not been read yet. */
export interface TypeEntry {
  /** As in metadata: ``List`1``. */
  name: string;
  /** The names of its extension methods, where they are known without reading it. */
  extensionNames?: readonly string[];
  /** Undefined where the assembly is damaged. */
  readType(): TypeRecord | undefined;
  readMembers(): MemberRecord[];
  readNested(): TypeEntry[];
}

/** What is read only of an assembly that is itself documented. */
interface Documented {
  declaredAttributes?: DeclaredAttribute[];
}

export interface TypeRecord extends Documented {
  kind: TypeKind;
  access: Access;
  modifiers?: Modifier[];
  attributes?: AttributeRecord[];
  /** Its own. Metadata repeats those of its containers. */
  typeParameters?: TypeParameterRecord[];
  base?: TypeUse;
  interfaces?: TypeUse[];
  underlyingType?: TypeUse;
  /** Only in a documented assembly. */
  extensions?: ExtensionRecord[];
}

export interface MemberRecord extends Documented {
  kind: MemberKind;
  name: string;
  access: Access;
  modifiers?: Modifier[];
  attributes?: AttributeRecord[];
  typeParameters?: TypeParameterRecord[];
  type?: TypeUse;
  refKind?: RefKind;
  parameters?: ParameterRecord[];
  accessors?: Accessor[];
  value?: ConstantRecord;
  /** Only in a documented assembly: a method's `[return: …]`. */
  resultAttributes?: DeclaredAttribute[];
  /** Only in a documented assembly: the interface's member, for an explicit implementation. */
  implemented?: { owner: TypeUse; name: string };
}

/** An `extension(T x) { }` block. Its type parameters count as a type's. */
export interface ExtensionRecord {
  /** The names of the two types that the compiler makes of it, by which its comments are found. */
  groupName: string;
  markerName: string;
  typeParameters?: TypeParameterRecord[];
  receiver: ParameterRecord;
  members: MemberRecord[];
}

export interface ParameterRecord extends Documented {
  name: string;
  type: TypeUse;
  refKind?: RefKind;
  isThis?: boolean;
  isParams?: boolean;
  isScoped?: boolean;
  defaultValue?: ConstantRecord;
}

export interface TypeParameterRecord extends Omit<TypeParameter, "owner" | "constraintTypes"> {
  constraintTypes?: TypeUse[];
}

export interface AttributeRecord {
  type: string;
  arguments: { name?: string; type: string; value: ConstantRecord }[];
}

export interface DeclaredAttribute {
  type: NamedUse;
  arguments: { name?: string; value: ArgumentRecord }[];
}

export type ArgumentRecord =
  | { kind: "constant"; type: TypeUse; value: ConstantRecord }
  | { kind: "type"; type: TypeUse }
  | { kind: "array"; items: ArgumentRecord[] };

/** Numbers are text because JSON has no 64-bit integers, decimals or NaN. */
export type ConstantRecord = { kind: "integer" | "float" | "double" | "decimal"; digits: string } | PlainConstant;
type PlainConstant = string | boolean | null;

export type TypeUse = (
  | NamedUse
  | { kind: "array"; element: TypeUse; rank: number }
  | { kind: "pointer"; element: TypeUse }
  | { kind: "tuple"; elements: { type: TypeUse; name?: string }[] }
  | { kind: "parameter"; owner: TypeParameter["owner"]; ordinal: number }
  | { kind: "functionPointer"; convention?: string; signature: { type: TypeUse; refKind?: RefKind }[] }
  | { kind: "dynamic" }
) & { isAnnotated?: boolean };

export interface NamedUse {
  kind: "named";
  /** With its namespace, and a slash before a nested type: ``System.Collections.Generic.List`1/Enumerator``. */
  name: string;
  args?: TypeUse[];
  /** Known only while a signature is being annotated. */
  isValueType?: boolean;
}

export function extensionNamesOf(entry: TypeEntry): readonly string[] {
  if (entry.extensionNames) return entry.extensionNames;
  const members = entry.readType()?.modifiers?.includes("static") ? entry.readMembers() : [];
  return [...new Set(members.filter(({ parameters }) => parameters?.[0]?.isThis).map(({ name }) => name))];
}

/** Records leave out empty lists, which would be most of the index. */
export function unlessEmpty<T>(items: T[]): T[] | undefined {
  return items.length === 0 ? undefined : items;
}
