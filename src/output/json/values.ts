// The parts of a signature, as api.json gives them. An empty or false field is undefined, and so not written.

import { findAttribute, OBSOLETE } from "../../model/attributes.ts";
import { componentsOf } from "../../model/generics.ts";
import { typeInId } from "../../model/ids.ts";
import { typeName } from "../../model/names.ts";
import { shownAttributes } from "../../model/shown-attributes.ts";
import { attributeTokens, writtenToken } from "../../model/signature/values.ts";
import type { Attribute, Constant, Declared, Parameter, Type, TypeParameter } from "../../model/symbols.ts";
import { textOf } from "../../model/tokens.ts";
import { type Shows, showsType } from "../../model/visibility.ts";
import type { JsonParameter, JsonSymbol, JsonTypeParameter } from "./format.ts";

export function nonEmpty<Item>(items: readonly Item[] | undefined): Item[] | undefined {
  return items && items.length > 0 ? [...items] : undefined;
}

export function sorted(names: readonly string[]): string[] | undefined {
  return nonEmpty([...new Set(names)].sort());
}

export function describeParameter(parameter: Parameter, shows: Shows): JsonParameter {
  const { defaultValue } = parameter;
  return {
    name: parameter.name,
    type: typeInId(parameter.type),
    typeText: typeName(parameter.type),
    tupleNames: describeTupleNames(parameter.type),
    refKind: parameter.refKind,
    this: parameter.isThis || undefined,
    params: parameter.isParams || undefined,
    scoped: parameter.isScoped || undefined,
    default: defaultValue && {
      text: writtenToken(defaultValue, parameter.type, shows).text,
      value: describeConstant(defaultValue.value),
    },
    attributes: describeAttributes(parameter.attributes, shows),
  };
}

export function describeTypeParameters(list: readonly TypeParameter[], shows: Shows): JsonTypeParameter[] | undefined {
  return nonEmpty(list)?.map((parameter) => {
    const words = [
      parameter.constraintKeyword,
      parameter.needsConstructor && "new()",
      parameter.allowsRefStruct && "allows ref struct",
    ];
    return {
      name: parameter.name,
      variance: parameter.variance,
      constraints: nonEmpty(words.filter((word) => typeof word === "string")),
      constraintTypes: nonEmpty(parameter.constraintTypes.filter((type) => showsType(shows, type)).map(typeInId)),
    };
  });
}

export function describeAttributes(attributes: readonly Attribute[], shows: Shows): JsonSymbol["attributes"] {
  const shown = shownAttributes(attributes, shows);
  return nonEmpty(shown)?.map((each) => ({
    type: typeInId(each.type),
    text: textOf(attributeTokens(each, shows)),
    arguments: nonEmpty(each.arguments)?.map(({ name, value }) => ({ name, value: describeConstant(value) })),
  }));
}

export function describeObsolete(symbol: Declared): JsonSymbol["obsolete"] {
  const given = findAttribute(symbol, OBSOLETE)?.arguments;
  if (!given) return undefined;
  const values = given.filter((argument) => !argument.isProperty).map((argument) => argument.value);
  return { message: values.find((value) => typeof value === "string"), error: values.includes(true) || undefined };
}

/** Those of every tuple in a type, an outer tuple's first. An element without a name has an empty one. */
export function describeTupleNames(type: Type | undefined): string[] | undefined {
  const tuples = type ? partsOf(type).filter((part) => part.kind === "tuple") : [];
  const names = tuples.flatMap(({ elements }) => elements.map((element) => element.name ?? ""));
  return names.some(Boolean) ? names : undefined;
}

/** The names in some types that no source or reference declares. */
export function describeUnresolved(types: readonly (Type | undefined)[]): string[] | undefined {
  const unresolved = types.flatMap((type) => (type ? partsOf(type) : [])).filter((part) => part.kind === "unresolved");
  return sorted(unresolved.map((part) => part.name));
}

export function describeConstant(value: Constant | undefined): string | null | undefined {
  return value === undefined || value === null ? value : String(value);
}

function partsOf(type: Type): Type[] {
  return [type, ...componentsOf(type).flatMap(partsOf)];
}
