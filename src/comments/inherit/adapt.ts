// Makes inherited text speak of the inheritor's own parameters and types.

import type { DocElement, DocNode } from "../../model/doc/comment.ts";
import { element, replaceElements } from "../../model/doc/nodes.ts";
import { documentedParameters, documentedTypeParameters } from "../../model/doc/parameters.ts";
import { typeInId } from "../../model/ids.ts";
import { typeName } from "../../model/names.ts";
import type { DeclaredSymbol, Type } from "../../model/symbols.ts";
import { parameterName } from "../sections.ts";
import type { Source } from "./sources.ts";

type Renames = ReadonlyMap<string, string>;

/** Drops the sections about a parameter or a result that the inheritor does not have. */
export function adapt(nodes: readonly DocNode[], source: Source, inheritor: DeclaredSymbol): readonly DocNode[] {
  const parameters = pair(documentedParameters(source.symbol), documentedParameters(inheritor), source);
  const typeParameters = pairTypeParameters(source, inheritor);
  const typeArguments = new Map([...source.substitution].map(([{ name }, type]) => [name, type]));

  function typeReference(tag: DocElement, name: string): DocNode[] | undefined {
    const own = typeParameters.get(name);
    if (own !== undefined) return own === name ? undefined : [element("typeparamref", [], { name: own })];
    const type = typeArguments.get(name);
    return type && [{ ...referenceTo(type), place: tag.place }];
  }

  return replaceElements(nodes, (tag) => {
    const name = parameterName(tag.attributes);
    if (tag.name === "param") return parameters.has(name) ? renamed(tag, parameters) : [];
    if (tag.name === "typeparam") return typeParameters.has(name) ? renamed(tag, typeParameters) : [];
    if (tag.name === "paramref") return renamed(tag, parameters);
    if (tag.name === "typeparamref") return typeReference(tag, name);
    if (tag.name === "see" && tag.cref?.kind === "typeParameter") return typeReference(tag, tag.cref.name);
    return tag.name === "returns" && (!inheritor.type || typeInId(inheritor.type) === "System.Void") ? [] : undefined;
  });
}

/**
 * Maps the source's parameter names to the inheritor's. An override's correspond by position. Those of any other
 * source, such as an overload, correspond by name, or else by position if the two lists are equally long.
 */
function pair(from: readonly { name: string }[], to: readonly { name: string }[], source: Source): Renames {
  const fromNames = new Set(from.map(({ name }) => name));
  const toNames = new Set(to.map(({ name }) => name));
  const renames = new Map<string, string>();
  for (const [index, { name }] of from.entries()) {
    const atPosition = from.length === to.length ? to[index]?.name : undefined;
    if (source.isCounterpart && atPosition !== undefined) renames.set(name, atPosition);
    else if (toNames.has(name)) renames.set(name, name);
    else if (atPosition !== undefined && !fromNames.has(atPosition)) renames.set(name, atPosition);
  }
  return renames;
}

/** In `Derived<U> : Base<U>`, the base's `T` becomes `U`. In `Derived : Base<int>`, it has no new name. */
function pairTypeParameters(source: Source, inheritor: DeclaredSymbol): Renames {
  const from = documentedTypeParameters(source.symbol);
  if (!from.some((parameter) => source.substitution.has(parameter))) {
    return pair(from, documentedTypeParameters(inheritor), source);
  }
  const passed = from.flatMap((parameter): [string, string][] => {
    const type = source.substitution.get(parameter);
    return type?.kind === "parameter" ? [[parameter.name, type.parameter.name]] : [];
  });
  return new Map(passed);
}

function renamed(tag: DocElement, renames: Renames): DocNode[] | undefined {
  const written = parameterName(tag.attributes);
  const name = renames.get(written) ?? written;
  return name === written ? undefined : [{ ...tag, attributes: { name } }];
}

function referenceTo(type: Type): DocElement {
  if (type.kind === "parameter") return element("typeparamref", [], { name: type.parameter.name });
  const code = element("c", [{ kind: "text", text: typeName(type) }]);
  if (type.kind !== "named") return code;
  return { ...element("see", [code], { cref: type.symbol.id }), cref: { kind: "symbol", symbol: type.symbol } };
}
