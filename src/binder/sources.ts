// What the passes share while they work: each source symbol beside the syntax and the scope that it came from.

import { NONE } from "../collections/none.ts";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type {
  Assembly,
  Declaration,
  MemberSymbol,
  MemberUse,
  TypeParameter,
  TypeSymbol,
  WrittenValue,
} from "../model/symbols.ts";
import type { NamedType, Type } from "../model/types.ts";
import type { Library } from "../platform/library.ts";
import type {
  AttributeSyntax,
  ExpressionSyntax,
  MemberDeclaration,
  ParsedProject,
  TypeDeclaration,
} from "../syntax/declarations.ts";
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
  /** While this holds, a lookup may see a type whose bases are not yet known, so no answer is remembered. */
  isBindingBases: boolean;
  report: Report;
  /** Set by `reportTangle`. */
  isTangled: boolean;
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
  /** While some files are bound again, the symbols that their types are to have, by `symbolKey`. */
  keptSymbols: Map<string, TypeSymbol> | undefined;
}

/** One file of one project: the unit that is bound again after an edit. */
export interface SourceFile {
  types: SourceType[];
  /** Its top-level `file` types, by dotted name and arity. */
  localTypes: Map<string, SourceType> | undefined;
  /** Where the names in each declaration's comment are looked up. */
  scopes: Map<Declaration, Scope>;
  /** The source types that it has looked into: for a member, or for their bases before all of those were known. */
  uses: Set<TypeSymbol> | undefined;
  /** A declaration names a type that nothing declares, so some of the project's code is out of sight. */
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
  /** What there is to report of that, and of its members that are declared twice. */
  duplicates: Diagnostic[];
  /** Set until its base list is bound, which a lookup of an inherited nested type may need ahead of its turn. */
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
  /** Where older targets compile another text for it. */
  olderDeclarations?: SourceMember[];
}

export interface SourceValue {
  written: WrittenValue;
  expression: ExpressionSyntax;
  scope: Scope;
  /** That of the parameter whose default it is. */
  type?: Type;
}

/** A project as compiled for one target. */
export interface View {
  sources: Sources;
  compilation: Compilation;
  /** The project itself, and then those that it references. */
  compilations: Compilation[];
  /** The framework of each that is seen. */
  frameworks: Map<Assembly, string | undefined>;
  namespaces: Map<string, Namespace>;
  /** The types of the keywords asked for so far. */
  keywords: Map<string, Type>;
}

export interface Namespace {
  kind: "namespace";
  name: string;
  view: View;
  /** Filled on first use. */
  typeNames: ReadonlySet<string> | undefined;
  /** The accessible types and the namespaces asked for so far, with `null` for none. */
  types: Map<string, NamedType | null>;
  children: Map<string, Namespace | null>;
}

/** What a name stands for. A generic type holds only its containers' arguments until its own are added. */
export type Meaning = Type | Namespace;

export type Scope = NamespaceScope | TypeScope | TypeParameterScope;

/** What names have turned out to mean in a scope, with `null` for nothing. Few scopes are ever asked directly. */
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
  /** A file's own usings and the global ones are equals. */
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
  nesters: readonly TypeSymbol[] | undefined;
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
  /** The types that names have turned out to bring in. Only global usings, which every file asks, keep them. */
  known: Map<string, readonly NamedType[]> | undefined;
}

/** The global usings of one target, and the scope that they are bound in, whose file is none of the project's. */
export interface Globals {
  scope: NamespaceScope;
  imports: Imports;
}

/** One field, property or event, or every method of a name, the most derived first. */
export interface Members {
  kind: "members";
  uses: [MemberUse, ...MemberUse[]];
  /** A base that is out of sight may have more methods of the name. */
  isPartial: boolean;
}

export type Referent = Meaning | Members;

export function createSourceFile(): SourceFile {
  return {
    types: [],
    localTypes: undefined,
    scopes: new Map(),
    uses: undefined,
    hasUnresolvedNames: false,
    experimental: undefined,
  };
}

/**
 * Reports a cycle, or a type that grows without bound. Where such a thing is cut depends on where the passes start,
 * so a program that has one can only be bound whole.
 */
export function reportTangle(sources: Sources, diagnostic: Diagnostic): void {
  sources.isTangled = true;
  sources.report(diagnostic);
}

/** Notes that the file of a scope must be bound again whenever a type's is. */
export function noteUse({ file }: Scope, type: TypeSymbol): void {
  if (type.assembly.origin !== "source" && type.assembly.origin !== "reference") return;
  file.uses ??= new Set();
  file.uses.add(type);
}

export function mapOrNone<From, To>(items: readonly From[], convert: (item: From, index: number) => To): readonly To[] {
  return items.length === 0 ? NONE : items.map(convert);
}
