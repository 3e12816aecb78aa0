// A file's declarations as plain data: what the parser gives and the binder takes. Nothing here is bound.
// None of it may be changed: variants share members, and a cache shares files between builds.
// Identifiers are as the compiler reads them: without `@`, and with their Unicode escapes resolved.
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Access } from "../model/access.ts";
import type { ConstraintKeyword, MemberKind, Modifier, RawComment, RefKind, TypeKind } from "../model/symbols.ts";
import type { Project, Target } from "../workspace/workspace.ts";

export interface ParsedProject {
  project: Project;
  /** Sorted by path. */
  files: ParsedFile[];
  /** Each target's `usings`, in the order of `project.targets`. */
  usings: UsingSyntax[][];
}

export interface ParsedFile {
  path: string;
  /**
   * One for each distinct set of declarations that the file's `#if`s give its targets. The newest target's comes first.
   */
  variants: { targets: Target[]; unit: UnitSyntax }[];
}

/** One file under one set of preprocessor symbols. */
export interface UnitSyntax extends NamespaceBody {
  /** Those with the `assembly` or `module` target. */
  attributes: AttributeSyntax[];
  diagnostics: Diagnostic[];
}

export interface NamespaceBody {
  usings: UsingSyntax[];
  namespaces: NamespaceSyntax[];
  types: TypeDeclaration[];
}

export interface NamespaceSyntax extends NamespaceBody {
  /** `A.B` is `["A", "B"]`. */
  name: string[];
  comment?: RawComment;
}

export interface UsingSyntax {
  target: TypeSyntax;
  alias?: string;
  isStatic?: boolean;
  isGlobal?: boolean;
}

export interface DeclarationSyntax {
  /** A member's is its metadata name: `.ctor`, `.cctor`, `Finalize`, `Item`, `op_Addition`. */
  name: string;
  /** Where the name stands, counting from 1. It is the same in every variant of the file. */
  line: number;
  column: number;
  /** As written. */
  access?: Access;
  /** As written, and `record` for a record. */
  modifiers: readonly Modifier[];
  attributes: readonly AttributeSyntax[];
  typeParameters: readonly TypeParameterSyntax[];
  comment?: RawComment;
  disabledWarnings?: string[];
}

export interface TypeDeclaration extends DeclarationSyntax {
  kind: TypeKind;
  /** Declared with `file`. */
  isFileLocal?: boolean;
  /** The base class and interfaces, or an enum's underlying type. */
  bases: TypeSyntax[];
  /** As in `: Loaf(Name)`. */
  baseArguments?: ArgumentList;
  /** A primary constructor's or a delegate's. */
  parameters?: readonly ParameterSyntax[];
  /** A delegate's return type. */
  type?: TypeSyntax;
  refKind?: RefKind;
  /** `int a, b;` gives two. */
  members: MemberDeclaration[];
  nestedTypes: TypeDeclaration[];
  extensions: ExtensionDeclaration[];
}

export interface ExtensionDeclaration {
  line: number;
  column: number;
  comment?: RawComment;
  typeParameters: readonly TypeParameterSyntax[];
  receiver: ParameterSyntax;
  members: MemberDeclaration[];
}

export interface MemberDeclaration extends DeclarationSyntax {
  kind: MemberKind;
  type?: TypeSyntax;
  refKind?: RefKind;
  parameters: readonly ParameterSyntax[];
  explicitInterface?: TypeSyntax;
  /** A property's or indexer's; `=> x` gives one `get`. */
  accessors: readonly AccessorSyntax[];
  /** It, or one of its accessors, has a block or `=>`. */
  hasBody: boolean;
  /** The name in a getter that is only `=> name` or `{ return name; }`, with or without `this.`. */
  returnedName?: string;
  /** An accessor's body uses the `field` keyword. */
  usesFieldKeyword?: boolean;
  /** A constant's or enum member's value. */
  value?: ExpressionSyntax;
  /** Source text on one line; a long initializer of a field or property is `…`. */
  initializer?: string;
  chain?: { keyword: "this" | "base"; arguments: ArgumentList };
  /** The Razor compiler adds it to a component whose file does not write it. */
  isFromRazor?: boolean;
}

export interface AccessorSyntax {
  kind: "get" | "set" | "init";
  access?: Access;
  isReadonly?: boolean;
  hasBody: boolean;
  attributes?: readonly AttributeSyntax[];
}

export interface ParameterSyntax {
  /** Empty for an unnamed receiver. */
  name: string;
  line: number;
  column: number;
  type: TypeSyntax;
  refKind?: RefKind;
  isThis?: boolean;
  isParams?: boolean;
  isScoped?: boolean;
  /** With its source text on one line. */
  defaultValue?: { text: string; value: ExpressionSyntax };
  attributes: readonly AttributeSyntax[];
}

/** With its `where` clause folded in. */
export interface TypeParameterSyntax {
  name: string;
  variance?: "in" | "out";
  constraintKeyword?: ConstraintKeyword;
  constraintTypes: TypeSyntax[];
  needsConstructor?: boolean;
  allowsRefStruct?: boolean;
}

export interface AttributeSyntax {
  name: NameSyntax;
  target?: string;
  arguments: ArgumentSyntax[];
}

export interface ArgumentList {
  /** Source text on one line, without the parentheses. */
  text: string;
  items: ArgumentSyntax[];
}

export interface ArgumentSyntax {
  /** As in `name: value`, and an attribute's `Name = value`. */
  name?: string;
  /** Written `Name = value`. */
  isProperty?: boolean;
  refKind?: RefKind;
  value: ExpressionSyntax;
  /** Source text on one line, without the name. */
  text: string;
}

export type TypeSyntax =
  | NameSyntax
  /** A reserved word such as `int` or `void`. `nint`, `nuint` and `dynamic` are names. */
  | { kind: "predefined"; keyword: string }
  /** `int[][,]` is an array of rank 1 whose element is `int[,]`. */
  | { kind: "array"; element: TypeSyntax; rank: number }
  | { kind: "pointer"; element: TypeSyntax }
  | { kind: "nullable"; element: TypeSyntax }
  | { kind: "tuple"; elements: { type: TypeSyntax; name?: string }[] }
  | { kind: "functionPointer"; convention?: string; signature: { type: TypeSyntax; refKind?: RefKind }[] }
  /** An argument left out, as in `typeof(List<>)`. */
  | { kind: "omitted" };

/** `A.B<C>` is the name `B` with one argument and the qualifier `A`. */
export interface NameSyntax {
  kind: "name";
  name: string;
  args: readonly TypeSyntax[];
  qualifier?: NameSyntax;
  /** As in `global::A`; only on the leftmost name. */
  alias?: string;
  /** For a name in XAML, which is looked up there and not in a scope. */
  xmlNamespace?: string;
}

/** As much of an expression as constants and constructor chains need. Parentheses and `x!` leave no trace. */
export type ExpressionSyntax =
  /** A simple name, or a dotted one such as `Math.PI`. */
  | NameSyntax
  /** `keyword` is the literal's type, such as `uint`, `char` or `decimal`. A character's value is a string. */
  | { kind: "literal"; keyword: string; value: bigint | number | string | boolean }
  | { kind: "null" }
  /** A member of something that is not a name, as in `int.MaxValue` and `Make().Size`, or one after `?.`. */
  | { kind: "member"; target: ExpressionSyntax; name: string; args: readonly TypeSyntax[]; isConditional?: boolean }
  | { kind: "predefined"; keyword: string }
  | { kind: "interpolated"; parts: ExpressionSyntax[] }
  | { kind: "nameof"; name: string }
  | { kind: "unary"; operator: string; operand: ExpressionSyntax }
  | { kind: "binary"; operator: string; left: ExpressionSyntax; right: ExpressionSyntax }
  | { kind: "conditional"; condition: ExpressionSyntax; whenTrue: ExpressionSyntax; whenFalse: ExpressionSyntax }
  /** `(T)x` and `x as T`. */
  | { kind: "cast"; type: TypeSyntax; operand: ExpressionSyntax }
  | { kind: "default"; type?: TypeSyntax }
  | { kind: "typeof" | "sizeof"; type: TypeSyntax }
  /** An object or an array; the type is absent in `new()`. */
  | { kind: "new"; type?: TypeSyntax }
  /** `new[] { a, b }`. */
  | { kind: "implicitArray"; elements: ExpressionSyntax[] }
  /** `[a, b]`. */
  | { kind: "collection" }
  | { kind: "call"; target: ExpressionSyntax; arguments: ArgumentSyntax[] }
  /** `isUntyped` is for `x => x`, whose parameters take their types from the delegate. */
  | { kind: "lambda"; parameterCount: number; isUntyped?: boolean }
  | { kind: "throw" }
  | { kind: "other" };
