// api.json spells types as documentation IDs do. These functions normalize the spellings so that they can be compared.

import { lastPart } from "../model/ids.ts";
import type { ApiJson, JsonParameter, JsonSymbol } from "../output/json/format.ts";
import { isTypeSymbol } from "./symbols.ts";

export type Respell = (type: string) => string;

const DOTTED_NAME = /[^{}()[\],*@~`]+/g;
const TYPE_PARAMETER = /(`+)(\d+)/g;
const NULLABLE = /System\.Nullable\{([^{}]+)\}/g;

/**
 * A package's type has its whole name where the package is restored, and is as written where it is not, as in a
 * git ref. So wherever either API could not resolve a name, both are spelled with its last part only.
 */
export function commonSpelling(apis: readonly ApiJson[]): Respell | undefined {
  const symbols = apis.flatMap((api) => api.symbols);
  const uncertain = new Set(symbols.flatMap((symbol) => symbol.unresolved ?? []).map(lastPart));
  if (uncertain.size === 0) return undefined;

  const declared = new Set(symbols.filter(isTypeSymbol).map(({ id }) => id.slice(2).split("`")[0]));
  const shorten = (name: string) => (uncertain.has(lastPart(name)) && !declared.has(name) ? lastPart(name) : name);
  // Without the package, there is also no telling whether `Name?` is a `Nullable<Name>`.
  return (type) =>
    type.replace(DOTTED_NAME, shorten).replace(NULLABLE, (whole, name: string) => (uncertain.has(name) ? name : whole));
}

/** Spells a base's types as a derived type sees them. */
export function withTypeArguments(typeArguments: readonly string[] = []): Respell {
  return (type) =>
    type.replace(TYPE_PARAMETER, (whole, ticks: string, ordinal: string) =>
      ticks === "`" ? (typeArguments[Number(ordinal)] ?? whole) : whole,
    );
}

/** A symbol with every type that it mentions respelled. Its ID stays. */
export function respelled(symbol: JsonSymbol, respell: Respell): JsonSymbol {
  const parameter = (each: JsonParameter) => ({ ...each, type: respell(each.type) });
  return {
    ...symbol,
    type: symbol.type && respell(symbol.type),
    parameters: symbol.parameters?.map(parameter),
    typeParameters: symbol.typeParameters?.map((each) => ({
      ...each,
      constraintTypes: each.constraintTypes?.map(respell),
    })),
    extends: symbol.extends && respell(symbol.extends),
    explicitInterface: symbol.explicitInterface && respell(symbol.explicitInterface),
    bases: symbol.bases?.map((base) => ({
      ...base,
      type: respell(base.type),
      typeArguments: base.typeArguments?.map(respell),
    })),
    interfaces: symbol.interfaces?.map(respell),
    attributes: symbol.attributes?.map((each) => ({ ...each, type: respell(each.type) })),
  };
}

/** `System.Collections.Generic.List{Store.Box}` as `List{Box}`. */
export function withLastParts(type: string): string {
  return type.replace(DOTTED_NAME, lastPart);
}

/** `List{Store.Box{`0}}` as `List<Box<T>>`, given the type parameters in scope. */
export function readable(type: string, ofType: readonly string[], ofMethod: readonly string[] = []): string {
  return withLastParts(type)
    .replace(
      TYPE_PARAMETER,
      (_, ticks: string, ordinal: string) => (ticks === "`" ? ofType : ofMethod)[Number(ordinal)] ?? "T",
    )
    .replaceAll("{", "<")
    .replaceAll("}", ">")
    .replaceAll(",", ", ");
}
