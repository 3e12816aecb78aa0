// A file's declarations as plain data: what the parser gives and the binder takes. Nothing here is bound.
// None of it may be changed: variants share members, and a cache shares files between builds.
// Identifiers are as the compiler reads them: without `@`, and with their Unicode escapes resolved.
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Access } from "../model/access.ts";
import type { MemberKind, Modifier, RawComment, RefKind, TypeKind } from "../model/symbols.ts";
import type { Project, Target } from "../workspace/workspace.ts";
import type { ArgumentNode, Expression } from "./bodies/nodes.ts";
import type { NameSyntax, TypeParameterSyntax, TypeSyntax } from "./type-syntax.ts";

export type { NameSyntax, TypeParameterSyntax, TypeSyntax };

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
  value?: Expression;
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
  defaultValue?: { text: string; value: Expression };
  attributes: readonly AttributeSyntax[];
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

export interface ArgumentSyntax extends ArgumentNode {
  /** Written `Name = value`. */
  isProperty?: boolean;
  /** Source text on one line, without the name. */
  text: string;
}
