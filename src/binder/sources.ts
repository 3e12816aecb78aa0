// The state that the binder's passes share: each source symbol with the syntax and the scope that it came from.
//
// A target is one framework of a project. A variant is a file's declarations as some targets see them, after `#if`. A
// part is one declaration of a possibly partial type. A file is open while the passes are binding it.

import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type {
  Assembly,
  Declaration,
  MemberSymbol,
  MemberUse,
  NamedType,
  Type,
  TypeParameter,
  TypeSymbol,
  WrittenValue,
} from "../model/symbols.ts";
import type { InstalledComments } from "../platform/installed-comments.ts";
import type { Library } from "../platform/library.ts";
import type { Expression } from "../syntax/bodies/nodes.ts";
import type { AttributeSyntax, MemberDeclaration, ParsedProject, TypeDeclaration } from "../syntax/declarations.ts";
import type { TargetSet } from "./targets.ts";

export interface Sources {
  compilations: Compilation[];
  /** Each comes after its container. */
  types: Map<TypeSymbol, SourceType>;
  /** The files that the passes are working on: all of them, or those that an edit has reached. */
  openFiles: Set<SourceFile>;
  /** The types of those files, in the order of `types`. */
  openTypes: SourceType[];
  /** The default values and attribute arguments, which wait for the constants that they name. */
  writtenValues: SourceValue[];
  /** What simple names in expressions refer to, by scope. It is emptied when the passes end. */
  referents: Map<Scope, (name: string) => Referent | undefined>;
  /** While true, a lookup may meet a type whose bases are not known yet, so no result is cached. */
  isBindingBases: boolean;
  /** Kept here so that its indexes last from one incremental bind to the next. */
  installedCommentOf: InstalledComments;
  report: Report;
  /** Set by `reportCycle`. */
  hasCycle: boolean;
}

/** One project. */
export interface Compilation {
  parsed: ParsedProject;
  assembly: Assembly;
  library: Library;
  references: Compilation[];
  /** Its top-level types, by namespace and then by `nameWithArity`. Every declared namespace has an entry. */
  namespaces: Map<string, Map<string, SourceType>>;
  /** For each target. */
  globals: Globals[];
  /** By path, in the order of `parsed.files`. */
  files: Map<string, SourceFile>;
  /** During an incremental bind, the existing symbols that the redeclared types must reuse, by `symbolKey`. */
  keptSymbols: Map<string, TypeSymbol> | undefined;
}

/** One file of one project: the unit that is bound again after an edit. */
export interface SourceFile {
  types: SourceType[];
  /** Its top-level `file` types, by dotted name and arity. */
  localTypes: Map<string, SourceType> | undefined;
  /** Where the names in each declaration's comment are looked up. */
  scopes: Map<Declaration, Scope>;
  /** Its `namespace` declarations that have a doc comment. */
  commentedNamespaces: { name: string; declaration: Declaration }[];
  /**
   * The source types that it depends on: it looked up a member of each, or read its bases while bases were being bound.
   */
  uses: Set<TypeSymbol> | undefined;
  /** A declaration uses an unresolved type, which suggests that some of the project's code is missing. */
  hasUnresolvedNames: boolean;
  /** Its `[assembly: Experimental]`, which waits until every type is declared. */
  experimental: { syntax: AttributeSyntax; scope: Scope } | undefined;
}

export interface SourceType {
  symbol: TypeSymbol;
  compilation: Compilation;
  targets: TargetSet;
  /** Those of the newest targets come first. */
  parts: Part[];
  nestedTypes: Map<string, SourceType>;
  members: SourceMember[];
  /** It, or a type around it, is declared with `file`. */
  isFileLocal: boolean;
  /** It is declared twice without `partial`. */
  isDuplicate: boolean;
  /** The diagnostics for duplicate declarations of the type and of its members. */
  duplicates: Diagnostic[];
  /** Binds its base list early, for a lookup of an inherited nested type. Undefined once the list is bound. */
  bindBases: (() => void) | undefined;
}

/** One declaration of a type in one variant of a file. The variants of one declaration share its `declaration`. */
export interface Part {
  syntax: TypeDeclaration;
  declaration: Declaration;
  targets: TargetSet;
  /** The scope of the base list and constraints, which has the type parameters but not the members. */
  header: Scope;
  body: Scope;
}

export interface SourceMember {
  symbol: MemberSymbol;
  /** For a partial member, the implementing part if there is one. */
  syntax: MemberDeclaration;
  scope: Scope;
  targets: TargetSet;
  /** Its declarations on older targets, where `#if` makes them differ. */
  olderDeclarations?: SourceMember[];
}

export interface SourceValue {
  written: WrittenValue;
  expression: Expression;
  scope: Scope;
  /** Whether a string here is the name of a member, as in `[MemberNotNull("name")]`. */
  namesMember?: boolean;
  /** For a default value, the parameter's type. */
  type?: Type;
}

/** A project as compiled for one target. */
export interface View {
  sources: Sources;
  compilation: Compilation;
  /** The project itself, and then those that it references. */
  compilations: Compilation[];
  /** The framework that is used from each of those projects. */
  frameworks: Map<Assembly, string | undefined>;
  namespaces: Map<string, Namespace>;
  /** A cache of the types that keywords such as `int` stand for. */
  keywords: Map<string, Type>;
}

export interface Namespace {
  kind: "namespace";
  name: string;
  view: View;
  /** Filled on first use. */
  typeNames: ReadonlySet<string> | undefined;
  /** Caches of the accessible types and child namespaces looked up so far. `null` records a miss. */
  types: Map<string, NamedType | null>;
  children: Map<string, Namespace | null>;
}

/** What a name stands for. A generic type holds only its containers' arguments until its own are added. */
export type Meaning = Type | Namespace;

export type Scope = NamespaceScope | TypeScope | TypeParameterScope;

/** A scope's cache of lookups, where `null` records a miss. It is created on first use, as few scopes need one. */
type Known = Map<string, Meaning | null> | undefined;

interface ScopeBase {
  parent: Scope | undefined;
  view: View;
  file: SourceFile;
  /** The innermost type around it, which decides what is accessible. */
  within: TypeSymbol | undefined;
}

export interface NamespaceScope extends ScopeBase {
  kind: "namespace";
  namespace: Namespace;
  /** A file's own usings and the global ones have the same precedence. */
  imports: readonly Imports[];
  known: Known;
  /** The result of `searchedNamespaces`. Filled on first use. */
  searched: readonly string[] | undefined;
}

/** The body of a type: its own and inherited members. */
export interface TypeScope extends ScopeBase {
  kind: "type";
  within: TypeSymbol;
  known: Known;
  /** Those of the type and its ancestors that have nested types. Filled on first use. */
  nestingTypes: readonly TypeSymbol[] | undefined;
}

export interface TypeParameterScope extends ScopeBase {
  kind: "typeParameters";
  typeParameters: readonly TypeParameter[];
}

/** A list of using directives. Each is bound when first needed, and means nothing while it is being bound. */
export interface Imports {
  aliases: ReadonlyMap<string, () => Meaning | undefined>;
  /** Namespaces, and the types of `using static`. */
  containers: readonly (() => Meaning | undefined)[];
  /** A cache of the types that each name imports. Only global usings have one, since every file consults them. */
  known: Map<string, readonly NamedType[]> | undefined;
}

/** The global usings of one target, and the scope that they are bound in. That scope has a placeholder for a file. */
export interface Globals {
  scope: NamespaceScope;
  imports: Imports;
}

/** One field, property or event, or every method of a name, the most derived first. */
export interface Members {
  kind: "members";
  uses: [MemberUse, ...MemberUse[]];
  /** An unresolved base may have more methods of this name. */
  isPartial: boolean;
}

export type Referent = Meaning | Members;

export function createSourceFile(): SourceFile {
  return {
    types: [],
    localTypes: undefined,
    scopes: new Map(),
    commentedNamespaces: [],
    uses: undefined,
    hasUnresolvedNames: false,
    experimental: undefined,
  };
}

/**
 * Reports a circular definition, or a type that expands without bound. Where the passes break it depends on where they
 * start, so a program that has one is never bound incrementally.
 */
export function reportCycle(sources: Sources, diagnostic: Diagnostic): void {
  sources.hasCycle = true;
  sources.report(diagnostic);
}

/** Records a dependency: the scope's file must be bound again whenever the type's files are. */
export function noteUse({ file }: Scope, type: TypeSymbol): void {
  if (type.assembly.origin !== "source" && type.assembly.origin !== "reference") return;
  file.uses ??= new Set();
  file.uses.add(type);
}
