// Makes one symbol for each type, however many parts and variants declare it, and the scopes around each part.

import { allTypeParameters } from "../../model/generics.ts";
import { dotted, nameWithArity, typeId } from "../../model/ids.ts";
import type { TypeSymbol } from "../../model/symbols.ts";
import type { NamespaceBody, NamespaceSyntax, TypeDeclaration, UsingSyntax } from "../../syntax/declarations.ts";
import { declarationOf } from "../declaration.ts";
import { createView, type Namespace, namespaceIn } from "../names/namespaces.ts";
import {
  type Imports,
  type NamespaceScope,
  namespaceScope,
  type Scope,
  typeParameterScope,
  typeScope,
} from "../names/scopes.ts";
import { importsOf } from "../names/usings.ts";
import { declareTypeParameters, isAttributeNamed } from "../signatures.ts";
import { type Compilation, NONE, type Part, type Sources, type SourceType } from "../sources.ts";
import { newestTarget, type TargetSet, targetSet } from "../targets.ts";

/** One reading of one file. */
interface Variant {
  file: string;
  targets: TargetSet;
  isNewest: boolean;
}

/** The global namespace and the global usings of one target. */
interface Globals {
  namespace: Namespace;
  imports: Imports;
}

export function declareTypes(sources: Sources): void {
  for (const compilation of sources.compilations) {
    const { project, files } = compilation.parsed;
    const globals = project.targets.map((_, index) => globalsOf(sources, compilation, index));
    for (const { path, variants } of files) {
      const fileTypes = variants.some(({ unit }) => declaresFileType(unit)) ? new Map<string, SourceType>() : undefined;
      for (const variant of variants) {
        const targets = targetSet(project, variant.targets);
        const newest = globals[newestTarget(targets)];
        if (!newest) continue;
        const usings = variant.unit.usings.filter((using) => !using.isGlobal);
        const own = importsOf(usings, namespaceScope(newest.namespace, NONE, undefined, fileTypes));
        const scope = namespaceScope(newest.namespace, [own, newest.imports], undefined, fileTypes);
        const experimental = variant.unit.attributes.find((each) => isAttributeNamed(each, "Experimental"));
        if (experimental) compilation.experimental ??= { syntax: experimental, scope };
        declareBody(variant.unit, scope, { file: path, targets, isNewest: variant === variants[0] });
      }
    }
  }
}

function globalsOf(sources: Sources, compilation: Compilation, index: number): Globals {
  const { project, files, usings } = compilation.parsed;
  const target = project.targets[index];
  const inSource = files.flatMap(({ variants }): UsingSyntax[] => {
    const variant = variants.find(({ targets }) => targets.some((each) => each === target));
    return variant?.unit.usings.filter((using) => using.isGlobal) ?? [];
  });
  const namespace = namespaceIn(createView(sources, compilation, index), "");
  const imports = importsOf([...(usings[index] ?? []), ...inSource], namespaceScope(namespace, NONE, undefined));
  return { namespace, imports };
}

export function declaresFileType(body: NamespaceBody): boolean {
  return body.types.some((type) => type.isFileLocal) || body.namespaces.some(declaresFileType);
}

function declareBody(body: NamespaceBody, scope: NamespaceScope, variant: Variant): void {
  const namespace = scope.namespace.name;
  const { namespaces } = scope.view.compilation;
  const types = namespaces.get(namespace) ?? new Map<string, SourceType>();
  namespaces.set(namespace, types);

  for (const syntax of body.types) {
    const key = nameWithArity(syntax.name, syntax.typeParameters.length);
    const fileTypes = syntax.isFileLocal ? scope.fileTypes : undefined;
    const [table, tableKey] = fileTypes ? [fileTypes, dotted(namespace, key)] : [types, key];
    const type = table.get(tableKey) ?? createType(syntax, namespace, undefined, scope);
    table.set(tableKey, type);
    addPart(type, syntax, scope, variant);
  }
  for (const syntax of body.namespaces) declareNamespace(syntax, scope, variant);
}

/** `namespace A.B` is `namespace A { namespace B }`, with its usings in the innermost. */
function declareNamespace(syntax: NamespaceSyntax, outer: NamespaceScope, variant: Variant): void {
  const { namespaces } = outer.view.compilation;
  let scope = outer;
  for (const name of syntax.name) {
    const namespace = namespaceIn(outer.view, dotted(scope.namespace.name, name));
    if (!namespaces.has(namespace.name)) namespaces.set(namespace.name, new Map());
    scope = namespaceScope(namespace, NONE, scope);
  }
  if (syntax.usings.length > 0) scope = { ...scope, imports: [importsOf(syntax.usings, scope)], known: new Map() };
  declareBody(syntax, scope, variant);
}

function createType(syntax: TypeDeclaration, namespace: string, outer: SourceType | undefined, scope: Scope) {
  const { compilation, sources } = scope.view;
  const container = outer?.symbol;
  const firstOrdinal = container ? allTypeParameters(container).length : 0;
  const symbol: TypeSymbol = {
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
  };
  const type: SourceType = {
    symbol,
    compilation,
    targets: 0,
    parts: [],
    nestedTypes: new Map(),
    members: [],
    isFileLocal: outer ? outer.isFileLocal : syntax.isFileLocal === true,
    isDuplicate: false,
    bindBases: undefined,
  };
  container?.nestedTypes.push(symbol);
  sources.types.set(symbol, type);
  return type;
}

function addPart(type: SourceType, syntax: TypeDeclaration, outer: Scope, variant: Variant): void {
  const { symbol } = type;
  const header = typeParameterScope(symbol.typeParameters, outer, symbol);
  const body = typeScope(symbol, header);
  const declaration = earlierReading(type, syntax, variant)?.declaration ?? declarationOf(syntax, variant.file);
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
function earlierReading({ parts }: SourceType, syntax: TypeDeclaration, variant: Variant): Part | undefined {
  if (variant.isNewest) return undefined;
  const inFile = parts.slice(parts.findLastIndex((part) => part.declaration.place.file !== variant.file) + 1);
  const taken = new Set(inFile.filter((part) => part.targets === variant.targets).map((part) => part.declaration));
  const free = inFile.filter((part) => !taken.has(part.declaration));
  return free.find((part) => part.syntax.line === syntax.line && part.syntax.column === syntax.column) ?? free[0];
}
