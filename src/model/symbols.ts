// The symbols of a program and the types that they use: a graph of plain data, in one file as each refers to the other.
// Symbols from source and from assemblies have one shape.
// What follows from the graph (inherited members, derived types, who sees what) is computed, not stored.

import type { Access } from "./access.ts";
import type { PackageInfo } from "./package.ts";

export type ApiSymbol = NamespaceSymbol | DeclaredSymbol;

export type DeclaredSymbol = TypeSymbol | MemberSymbol;

/** Everything that the documented projects declare, whoever may see it. Its assemblies all have the origin `source`. */
export interface Program {
  assemblies: Assembly[];
  /** Those that directly hold a source type, sorted by name. */
  namespaces: NamespaceSymbol[];
  /** Nested ones too, each after its container. */
  types: TypeSymbol[];
}

export interface Assembly {
  name: string;
  /** `source` is documented; `reference` is source read only to bind the rest; the others are compiled. */
  origin: "source" | "reference" | "platform" | "package";
  /** The project file, or the compiled file where there is one on disk. */
  file?: string;
  /** A project's target frameworks, newest first. */
  frameworks: string[];
  internalsVisibleTo: string[];
  /** Its `[assembly: Experimental]`, which marks all of its types. */
  experimental?: Attribute;
  /** A project references something that is not on disk, so an unresolved name may well exist. */
  hasMissingReferences: boolean;
  /** For a compiled assembly, the XML of a comment from the file beside it. `typeId` is a member's type, or `id`. */
  commentOf?(id: string, typeId: string): string | undefined;
  /** The codes that the project's `NoWarn` switches off, as `CS1591`. */
  disabledWarnings?: readonly string[];
  /** The packages that it ships in. */
  packages?: readonly PackageInfo[];
}

export interface NamespaceSymbol {
  kind: "namespace";
  id: string;
  /** Dotted and whole; empty for the global namespace. */
  name: string;
  /** Its top-level source types, from every assembly. */
  types: TypeSymbol[];
  /** Those of its `namespace` declarations that have a doc comment. */
  commented?: { assembly: Assembly; declaration: Declaration }[];
}

/** Written or implied: a `const` is also `static`, and an interface's method is `abstract` or `virtual`. */
export type Modifier =
  | "static"
  | "const"
  | "new"
  | "abstract"
  | "virtual"
  | "sealed"
  | "override"
  | "readonly"
  | "ref"
  | "volatile"
  | "required"
  | "record"
  | "extern"
  | "unsafe"
  | "async"
  | "partial";

export type RefKind = "ref" | "out" | "in" | "ref readonly";

/** One place where a symbol is written. */
export interface Declaration {
  /** Where its name stands. */
  place: { file: string; line: number; column: number };
  comment?: RawComment;
  /** The codes that `#pragma warning disable` has switched off here, as `CS1591`; `*` is all of them. */
  disabledWarnings?: readonly string[];
  /** On the implementing part of a partial member: maps each parameter that it renames to the defining part's name. */
  definedNames?: Record<"param" | "typeparam", ReadonlyMap<string, string>>;
}

/** A doc comment as written. */
export interface RawComment {
  /** Without `///` or the stars. Its lines are the file's lines, one for one, so a position maps back. */
  text: string;
  /** Where the text starts. */
  line: number;
  column: number;
  /** It was opened in a way that only Doxygen reads, such as `//!` or `///<`. */
  hasDoxygenMarker?: boolean;
  /** The comments in the declaration's parameter list. */
  ofParameters?: { name: string; comment: RawComment }[];
  /** The declaration's misplaced comments. If it has no other, `text` is empty. */
  dropped?: DroppedComment[];
}

export interface DroppedComment {
  reason: "afterAttribute" | "cutOff" | "onAccessor" | "beforeUsing" | "onNothing";
  line: number;
  column: number;
}

/** What types and members have in common. */
export interface Declared {
  /** The documentation-comment ID. */
  id: string;
  /** As in metadata, less arity and any explicit interface: `List`, `.ctor`, `.cctor`, `Item`, `op_Addition`. */
  name: string;
  assembly: Assembly;
  /** As declared or defaulted. */
  access: Access;
  modifiers: readonly Modifier[];
  attributes: readonly Attribute[];
  /** Several for a partial symbol; none for one from an assembly or one that the compiler adds. */
  declarations: Declaration[];
  /** Its own, without those of its containers. */
  typeParameters: readonly TypeParameter[];
  /** The frameworks that have it. Absent where all of its assembly's do. */
  frameworks?: readonly string[];
  /** The inherited symbol that it hides, with or without `new`. */
  hides?: DeclaredSymbol;
}

export type TypeKind = "class" | "struct" | "interface" | "enum" | "delegate";

export interface TypeSymbol extends Declared {
  kind: TypeKind;
  /** Dotted and whole; empty for the global namespace. */
  namespace: string;
  container?: TypeSymbol;
  /**
   * Written or implied: `object`, `ValueType`, `Enum`, `MulticastDelegate`. Absent for `object` and interfaces.
   * One that is unresolved is only known to come first in the base list: it may be a class or an interface.
   */
  base?: Type;
  /** Those that it lists itself, and a record's `IEquatable<T>`. */
  interfaces: Type[];
  /** In written order. */
  members: MemberSymbol[];
  nestedTypes: TypeSymbol[];
  /** An enum's underlying type or a delegate's return type. */
  type?: Type;
  /** How a delegate returns. */
  refKind?: RefKind;
  /** A delegate's. A primary constructor's are on that member. */
  parameters: readonly Parameter[];
  /** How each set of frameworks declares it, newest first, where they may disagree. */
  variants?: readonly TypeSymbol[];
}

export type MemberKind =
  | "field"
  | "enumMember"
  | "property"
  | "indexer"
  | "event"
  | "constructor"
  | "finalizer"
  | "method"
  | "operator"
  | "conversion";

/** Why a member exists although nobody declared it. */
export type Synthesis = "defaultConstructor" | "record" | "razor";

/** One shape for every kind of member, so that passes over signatures need not tell them apart. */
export interface MemberSymbol extends Declared {
  kind: MemberKind;
  container: TypeSymbol;
  /** The field, property, event or return type. Absent for constructors and finalizers. */
  type?: Type;
  /** How it returns. */
  refKind?: RefKind;
  /** As written: a member of an extension block does not list the receiver. */
  parameters: readonly Parameter[];
  /** A property's or indexer's. */
  accessors: readonly Accessor[];
  /** The interface in `IDisposable.Dispose`. */
  explicitInterface?: Type;
  /** The `extension(T x) { }` block that declares it. A classic extension method's first parameter `isThis`. */
  extension?: ExtensionBlock;
  /** A constant's or enum member's value, where it could be worked out. */
  value?: Constant;
  /** The source text of a constant's, field's or property's initializer. */
  initializer?: string;
  /** Set where the compiler adds the member. */
  synthesis?: Synthesis;
  /** A primary constructor, or a record's positional property: declared by the type's parameter list. */
  isPositional?: boolean;
  /** A property whose storage the compiler provides. */
  isAutomatic?: boolean;
  /** The field that a property's getter does nothing but return. */
  backingField?: MemberSymbol;
  /** A partial member with no implementing part on disk. */
  isUnimplemented?: boolean;
  /** How a constructor starts. */
  chain?: Chain;
  /** The nearest member that it overrides. */
  overrides?: MemberSymbol;
  /** The interface members that it implements for its own type. */
  implements?: MemberUse[];
  /** How each set of frameworks declares it, newest first, where they may disagree. */
  variants?: readonly MemberSymbol[];
}

/** A member as seen through a constructed type, whose arguments substitute into its signature. */
export interface MemberUse {
  member: MemberSymbol;
  through: NamedType;
}

export interface Chain {
  keyword: "this" | "base";
  /** The source text of the arguments; absent where the `base()` call is implied. */
  arguments?: string;
  /** Absent where it is not certain. */
  target?: MemberSymbol;
}

export interface Accessor {
  kind: "get" | "set" | "init";
  /** Its own, or else the property's. */
  access: Access;
  isReadonly?: boolean;
  /** Only those from source are known. */
  attributes?: readonly Attribute[];
}

export interface ExtensionBlock {
  typeParameters: readonly TypeParameter[];
  /** Its name is empty in `extension(Loaf)`. */
  receiver: Parameter;
  declaration: Declaration;
}

export interface Parameter {
  name: string;
  type: Type;
  refKind?: RefKind;
  isThis?: boolean;
  isParams?: boolean;
  isScoped?: boolean;
  defaultValue?: WrittenValue;
  attributes: readonly Attribute[];
}

export type ConstraintKeyword = "class" | "class?" | "struct" | "unmanaged" | "notnull" | "default";

export interface TypeParameter {
  name: string;
  /** An extension block's count as the method's, and come before the member's own. */
  owner: "type" | "method";
  /** Its number in IDs. A nested type's numbers continue from those of its containers. */
  ordinal: number;
  variance?: "in" | "out";
  constraintKeyword?: ConstraintKeyword;
  constraintTypes: readonly Type[];
  needsConstructor?: boolean;
  allowsRefStruct?: boolean;
}

export interface Attribute {
  type: Type;
  /** As in `[return: NotNull]`. */
  target?: string;
  arguments: readonly AttributeArgument[];
}

export interface AttributeArgument extends WrittenValue {
  /** As in `Name = value` and `name: value`. */
  name?: string;
  /** Written `Name = value`. */
  isProperty?: boolean;
}

/** An expression in a signature. */
export interface WrittenValue {
  /** C# text, without any argument name. */
  text: string;
  value?: Constant;
  /** The source symbols that the text names. Where a reader may not see one, the value is shown instead. */
  mentions?: readonly DeclaredSymbol[];
}

/** Every integral value is a bigint; an enum's is that of its underlying type. */
export type Constant = bigint | number | string | boolean | null;

/** A use of a type, as a tree. A `TypeSymbol` is its declaration. */
export type Type =
  NamedType | ArrayType | PointerType | TupleType | ParameterType | FunctionPointerType | DynamicType | UnresolvedType;

interface Annotated {
  /** Written with a `?` that is only an annotation. `int?` is a named type, `System.Nullable<int>`. */
  isAnnotated?: boolean;
}

/** A class, struct, interface, enum or delegate; `int` and `void` too. */
export interface NamedType extends Annotated {
  kind: "named";
  symbol: TypeSymbol;
  /** One for each of `allTypeParameters(symbol)`: those of the containing types first. Empty in `typeof(List<>)`. */
  args: readonly Type[];
}

export interface ArrayType extends Annotated {
  kind: "array";
  element: Type;
  rank: number;
}

export interface PointerType {
  kind: "pointer";
  element: Type;
}

/** Written with parentheses. It is the same type as the `System.ValueTuple` of its elements. */
export interface TupleType {
  kind: "tuple";
  elements: readonly { type: Type; name?: string }[];
}

export interface ParameterType extends Annotated {
  kind: "parameter";
  parameter: TypeParameter;
}

export interface FunctionPointerType {
  kind: "functionPointer";
  /** As written after `delegate*`, such as `unmanaged[Cdecl]`. */
  convention?: string;
  /** The last is the return type. */
  signature: readonly { type: Type; refKind?: RefKind }[];
}

export interface DynamicType extends Annotated {
  kind: "dynamic";
}

/** A name that no known source or assembly declares. It is shown as written. */
export interface UnresolvedType extends Annotated {
  kind: "unresolved";
  /** Dotted as written, without type arguments. */
  name: string;
  args: readonly Type[];
  /** Where its first name was looked for: the enclosing namespaces and the usings, declared anywhere or not. */
  namespaces?: readonly string[];
  /** It was written as an attribute, so its class may have `Attribute` after this name. */
  mayLackSuffix?: boolean;
}
