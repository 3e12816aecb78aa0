// Turns a type as written into the type that it means.

import { mapOrNone, NONE } from "../../collections/none.ts";
import { annotated, isValueType } from "../../model/generics.ts";
import { PREDEFINED_TYPES } from "../../model/predefined.ts";
import type { Type, UnresolvedType } from "../../model/symbols.ts";
import type { NameSyntax, TypeSyntax } from "../../syntax/declarations.ts";
import type { Meaning, Scope, View } from "../sources.ts";
import { lookUp, lookUpAlias, lookUpIn, searchedNamespaces } from "./lookup.ts";
import { namespaceIn, typeInNamespace } from "./namespaces.ts";
import { enclosingScopes } from "./scopes.ts";
import { namespacesOfXml } from "./xml-namespaces.ts";

export function bindType(syntax: TypeSyntax, scope: Scope): Type {
  switch (syntax.kind) {
    case "name": {
      const meaning = bindName(syntax, scope);
      return meaning && meaning.kind !== "namespace" ? meaning : unresolvedType(syntax, scope);
    }
    case "predefined":
      return predefinedType(syntax.keyword, scope.view);
    case "array":
      return { kind: "array", element: bindType(syntax.element, scope), rank: syntax.rank };
    case "pointer":
      return { kind: "pointer", element: bindType(syntax.element, scope) };
    case "nullable":
      return nullableOf(bindType(syntax.element, scope), scope.view);
    case "tuple":
      return {
        kind: "tuple",
        elements: syntax.elements.map((each) => ({ ...each, type: bindType(each.type, scope) })),
      };
    case "functionPointer":
      return { ...syntax, signature: syntax.signature.map((each) => ({ ...each, type: bindType(each.type, scope) })) };
    case "omitted":
      return { kind: "unresolved", name: "", args: NONE };
  }
}

/** A simple or dotted name, as a namespace or a type. */
export function bindName(syntax: NameSyntax, scope: Scope): Meaning | undefined {
  const meaning = lookUpLastName(syntax, scope);
  if (syntax.args.length === 0 || meaning?.kind !== "named") return meaning;
  if (syntax.args[0]?.kind === "omitted") return { kind: "named", symbol: meaning.symbol, args: NONE };
  const args = syntax.args.map((arg) => bindType(arg, scope));
  return { kind: "named", symbol: meaning.symbol, args: meaning.args.length === 0 ? args : meaning.args.concat(args) };
}

export function predefinedType(keyword: string, view: View): Type {
  let type = view.keywords.get(keyword);
  if (!type) {
    type = systemType(PREDEFINED_TYPES.get(keyword) ?? keyword, view);
    view.keywords.set(keyword, type);
  }
  return type;
}

/** A type of the `System` namespace that the language implies. */
export function systemType(name: string, view: View, args: readonly Type[] = NONE): Type {
  const type = typeInNamespace(namespaceIn(view, "System"), name, args.length);
  if (!type) return { kind: "unresolved", name: `System.${name}`, args };
  return args.length === 0 ? type : { kind: "named", symbol: type.symbol, args };
}

/** Binds the name before `::`. An extern alias is treated as `global`, since assemblies are not kept apart by alias. */
export function bindAliasQualifier(alias: string, scope: Scope): Meaning {
  for (const each of alias === "global" ? [] : enclosingScopes(scope)) {
    const meaning = each.kind === "namespace" ? lookUpAlias(alias, each) : undefined;
    if (meaning) return meaning;
  }
  return namespaceIn(scope.view, "");
}

/** The type of a contextual keyword such as `nint` or `dynamic`, which applies only if nothing else has that name. */
export function contextualType(name: string, view: View): Type | undefined {
  if (name === "dynamic") return { kind: "dynamic" };
  return name === "nint" || name === "nuint" ? predefinedType(name, view) : undefined;
}

export function unresolvedType(syntax: NameSyntax, scope: Scope): UnresolvedType {
  // Only declarations count. Crefs are bound after their file is closed, and a broken one is no sign of missing code.
  if (scope.view.sources.openFiles.has(scope.file)) scope.file.hasUnresolvedNames = true;
  const args = mapOrNone(syntax.args, (arg) => bindType(arg, scope));
  if (!syntax.qualifier) {
    const { name, xmlNamespace: uri } = syntax;
    const namespaces = uri === undefined ? searchedNamespaces(scope) : namespacesOfXml(uri, scope.view.compilation);
    return { kind: "unresolved", name, args, namespaces };
  }
  const outer = unresolvedType(syntax.qualifier, scope);
  return { ...outer, name: `${outer.name}.${syntax.name}`, args: outer.args.concat(args) };
}

function lookUpLastName({ name, args, qualifier, alias, xmlNamespace }: NameSyntax, scope: Scope): Meaning | undefined {
  if (xmlNamespace !== undefined) {
    return namespacesOfXml(xmlNamespace, scope.view.compilation)
      .map((namespace) => typeInNamespace(namespaceIn(scope.view, namespace), name, args.length))
      .find((type) => type !== undefined);
  }
  if (alias !== undefined) return lookUpIn(bindAliasQualifier(alias, scope), name, args.length, scope);
  if (qualifier) {
    const container = bindName(qualifier, scope);
    return container && lookUpIn(container, name, args.length, scope);
  }
  return lookUp(name, args.length, scope) ?? (args.length === 0 ? contextualType(name, scope.view) : undefined);
}

function nullableOf(type: Type, view: View): Type {
  if (type.kind === "pointer" || type.kind === "functionPointer") return type;
  if (type.kind === "tuple" || isValueType(type)) return systemType("Nullable", view, [type]);
  return annotated(type);
}
