// Makes one symbol for each type, however many parts and variants declare it, and the scopes around each part.

import { NONE } from "../../collections/none.ts";
import { allTypeParameters } from "../../model/generics.ts";
import { dotted, nameWithArity, typeId } from "../../model/ids.ts";
import type { TypeSymbol } from "../../model/symbols.ts";
import type { NamespaceBody, NamespaceSyntax, ParsedFile, TypeDeclaration } from "../../syntax/declarations.ts";
import { declarationOf } from "../declaration.ts";
import { namespacesIn } from "../declared-namespaces.ts";
import { namespaceIn } from "../names/namespaces.ts";
import { namespaceScope, typeParameterScope, typeScope } from "../names/scopes.ts";
import { importsOf } from "../names/usings.ts";
import { declareTypeParameters, isAttributeNamed } from "../signatures.ts";
import {
  type Compilation,
  createSourceFile,
  type NamespaceScope,
  type Part,
  type Scope,
  type SourceFile,
  type Sources,
  type SourceType,
} from "../sources.ts";
import { newestTarget, type TargetSet, targetSet } from "../targets.ts";

/** A file's declarations as some of its targets see them, after `#if`. */
interface Variant {
  file: string;
  targets: TargetSet;
  isNewest: boolean;
}

/**
 * Declares the types of the files that are not bound yet. The tables are rebuilt from all files, so their order is the
 * same after a full and an incremental bind.
 */
export function declareTypes(sources: Sources): void {
  sources.types = new Map();
  for (const compilation of sources.compilations) {
    const { parsed, files: bound } = compilation;
    compilation.namespaces = new Map([...namespacesIn(parsed.files)].map((name) => [name, new Map()]));
    compilation.files = new Map();
    for (const each of parsed.files) {
      const kept = bound.get(each.path);
      if (kept) for (const type of kept.types) list(type, sources);
      compilation.files.set(each.path, kept ?? openFile(each, compilation, sources));
    }
  }
}

function list(type: SourceType, sources: Sources): void {
  const { symbol, compilation, isFileLocal } = type;
  sources.types.set(symbol, type);
  if (symbol.container || isFileLocal) return;
  compilation.namespaces.get(symbol.namespace)?.set(nameWithArity(symbol.name, symbol.typeParameters.length), type);
}

function openFile({ path, variants }: ParsedFile, compilation: Compilation, sources: Sources): SourceFile {
  const file = createSourceFile();
  sources.openFiles.add(file);
  for (const variant of variants) {
    const targets = targetSet(compilation.parsed.project, variant.targets);
    const globals = compilation.globals[newestTarget(targets)];
    if (!globals) continue;
    const { namespace } = globals.scope;
    const usings = variant.unit.usings.filter((using) => !using.isGlobal);
    const own = importsOf(usings, namespaceScope(namespace, NONE, undefined, file));
    const scope = namespaceScope(namespace, [own, globals.imports], undefined, file);
    const experimental = variant.unit.attributes.find((each) => isAttributeNamed(each, "Experimental"));
    if (experimental) file.experimental ??= { syntax: experimental, scope };
    declareBody(variant.unit, scope, { file: path, targets, isNewest: variant === variants[0] });
  }
  return file;
}

function declareBody(body: NamespaceBody, scope: NamespaceScope, variant: Variant): void {
  const namespace = scope.namespace.name;
  const types = scope.view.compilation.namespaces.get(namespace);
  for (const syntax of body.types) {
    const key = nameWithArity(syntax.name, syntax.typeParameters.length);
    if (syntax.isFileLocal) scope.file.localTypes ??= new Map();
    const fileTypes = syntax.isFileLocal ? scope.file.localTypes : undefined;
    const [table, tableKey] = fileTypes ? [fileTypes, dotted(namespace, key)] : [types, key];
    const type = table?.get(tableKey) ?? createType(syntax, namespace, undefined, scope);
    fileTypes?.set(tableKey, type);
    addPart(type, syntax, scope, variant);
  }
  for (const syntax of body.namespaces) declareNamespace(syntax, scope, variant);
}

/** `namespace A.B` is `namespace A { namespace B }`, with its usings in the innermost. */
function declareNamespace(syntax: NamespaceSyntax, outer: NamespaceScope, variant: Variant): void {
  let scope = outer;
  for (const name of syntax.name) {
    const namespace = namespaceIn(outer.view, dotted(scope.namespace.name, name));
    scope = namespaceScope(namespace, NONE, scope, scope.file);
  }
  if (syntax.usings.length > 0) {
    scope = { ...scope, imports: [importsOf(syntax.usings, scope)], known: undefined, searched: undefined };
  }
  const { comment } = syntax;
  if (comment && variant.isNewest) {
    const declaration = declarationOf({ line: comment.line, column: comment.column, comment }, variant.file);
    scope.file.scopes.set(declaration, scope);
    scope.file.commentedNamespaces.push({ name: scope.namespace.name, declaration });
  }
  declareBody(syntax, scope, variant);
}

function createType(syntax: TypeDeclaration, namespace: string, outer: SourceType | undefined, scope: Scope) {
  const { compilation, sources } = scope.view;
  const container = outer?.symbol;
  const firstOrdinal = container ? allTypeParameters(container).length : 0;
  const isFileLocal = outer ? outer.isFileLocal : syntax.isFileLocal === true;
  const blank: TypeSymbol = {
    kind: syntax.kind,
    id: typeId(namespace, container, syntax.name, syntax.typeParameters.length),
    name: syntax.name,
    namespace,
    container,
    assembly: compilation.assembly,
    access: "private",
    modifiers: NONE,
    attributes: NONE,
    declarations: [],
    typeParameters: declareTypeParameters(syntax.typeParameters, "type", firstOrdinal),
    frameworks: undefined,
    base: undefined,
    interfaces: [],
    members: [],
    nestedTypes: [],
    type: undefined,
    refKind: undefined,
    parameters: NONE,
    variants: undefined,
    hides: undefined,
  };
  const kept = isFileLocal ? undefined : compilation.keptSymbols?.get(symbolKey(blank));
  const symbol = kept ? Object.assign(kept, blank) : blank;
  const type: SourceType = {
    symbol,
    compilation,
    targets: 0,
    parts: [],
    nestedTypes: new Map(),
    members: [],
    isFileLocal,
    isDuplicate: false,
    duplicates: [],
    bindBases: undefined,
  };
  container?.nestedTypes.push(symbol);
  sources.openTypes.push(type);
  list(type, sources);
  return type;
}

/** Identifies a type within its assembly. The ID alone does not: nested `A.B` and `B` in namespace `A` share one. */
export function symbolKey({ namespace, id }: TypeSymbol): string {
  return `${namespace} ${id}`;
}

function addPart(type: SourceType, syntax: TypeDeclaration, outer: Scope, variant: Variant): void {
  const { symbol } = type;
  const header = typeParameterScope(symbol.typeParameters, outer, symbol);
  const body = typeScope(symbol, header);
  const declaration = partInNewerVariant(type, syntax, variant)?.declaration ?? declarationOf(syntax, variant.file);
  if (type.parts.at(-1)?.body.file !== outer.file) outer.file.types.push(type);
  type.parts.push({ syntax, declaration, targets: variant.targets, header, body });
  type.targets |= variant.targets;

  for (const nestedSyntax of syntax.nestedTypes) {
    const key = nameWithArity(nestedSyntax.name, nestedSyntax.typeParameters.length);
    const nested = type.nestedTypes.get(key) ?? createType(nestedSyntax, symbol.namespace, type, body);
    type.nestedTypes.set(key, nested);
    addPart(nested, nestedSyntax, body, variant);
  }
}

/** The same declaration in a newer variant of the file: at the same place, or else in another branch of an `#if`. */
function partInNewerVariant({ parts }: SourceType, syntax: TypeDeclaration, variant: Variant): Part | undefined {
  if (variant.isNewest) return undefined;
  const inFile = parts.slice(parts.findLastIndex((part) => part.declaration.place.file !== variant.file) + 1);
  const taken = new Set(inFile.filter((part) => part.targets === variant.targets).map((part) => part.declaration));
  const free = inFile.filter((part) => !taken.has(part.declaration));
  return free.find((part) => part.syntax.line === syntax.line && part.syntax.column === syntax.column) ?? free[0];
}
