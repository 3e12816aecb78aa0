// Which frameworks of a multi-targeted project have a symbol, and how its declaration differs between them.

import { addToGroup, groupBy } from "../collections/group.ts";
import { type AccessLevel, reaches } from "./access.ts";
import { selfType, substitute, substitutionOf } from "./generics.ts";
import { baseChain, interfacesOf } from "./hierarchy.ts";
import { typeInId } from "./ids.ts";
import { isMember } from "./kinds.ts";
import { type SignatureOptions, signatureOf } from "./signature/signature.ts";
import type { DeclaredSymbol, Type, TypeSymbol } from "./symbols.ts";
import { textOf } from "./tokens.ts";
import { cachedOnType } from "./type-cache.ts";
import { levelOf } from "./visibility.ts";

export function frameworksOf(symbol: DeclaredSymbol): readonly string[] {
  return symbol.frameworks ?? (symbol.container ? frameworksOf(symbol.container) : symbol.assembly.frameworks);
}

/** The frameworks of some of a symbol's variants, newest first. */
export function frameworksAmong(variants: readonly DeclaredSymbol[], symbol: DeclaredSymbol): string[] {
  return frameworksOf(symbol).filter((framework) => variants.some((each) => each.frameworks?.includes(framework)));
}

/**
 * The symbol without the frameworks on which the reader cannot use it, such as those where it is an internal polyfill.
 */
export function asSeenBy(reader: AccessLevel, symbol: DeclaredSymbol): DeclaredSymbol {
  if (!symbol.variants) return symbol;
  const seen = variantsFor(reader, symbol);
  return seen.length < symbol.variants.length ? { ...symbol, frameworks: frameworksAmong(seen, symbol) } : symbol;
}

function variantsFor(reader: AccessLevel, { variants = [] }: DeclaredSymbol): DeclaredSymbol[] {
  const all: readonly DeclaredSymbol[] = variants;
  return all.filter((variant) => reaches(reader, levelOf(variant)));
}

/** The variants whose signature differs from the symbol's, each once. For interfaces, see `interfaceFrameworks`. */
export function otherDeclarations(symbol: DeclaredSymbol, reader: SignatureOptions["reader"]): DeclaredSymbol[] {
  if (!symbol.variants) return [];
  const keyOf = (each: DeclaredSymbol) =>
    textOf(signatureOf(isMember(each) ? each : { ...each, interfaces: [] }, { reader }));
  const groups = groupBy(variantsFor(reader.access, symbol), keyOf);
  groups.delete(keyOf(symbol));
  return [...groups.values()].flatMap((group) =>
    group[0] ? [{ ...group[0], frameworks: frameworksAmong(group, symbol) }] : [],
  );
}

/** The interfaces, by `typeInId`, that a type has on only some of its frameworks, with those frameworks. */
export const interfaceFrameworks = cachedOnType(findInterfaceFrameworks);

function findInterfaceFrameworks(type: TypeSymbol): ReadonlyMap<string, readonly string[]> {
  const frameworks = frameworksOf(type);
  const varies = (each: Type) => each.kind === "named" && each.symbol.variants;
  if (frameworks.length < 2 || !(type.variants || baseChain(type).some(varies))) return new Map();

  const found = new Map<string, string[]>();
  for (const framework of frameworks) {
    const ancestry = [selfType(type), ...baseChain(variantOn(framework, type))];
    const listed = ancestry.flatMap((each) => listedOn(framework, each));
    for (const id of new Set([...listed, ...listed.flatMap(interfacesOf)].map(typeInId))) {
      addToGroup(found, id, framework);
    }
  }
  return new Map([...found].filter(([, own]) => own.length < frameworks.length));
}

/** The interfaces that a constructed type lists on one framework. */
function listedOn(framework: string, type: Type): readonly Type[] {
  if (type.kind !== "named") return [];
  const substitution = substitutionOf(type);
  return variantOn(framework, type.symbol).interfaces.map((each) => substitute(each, substitution));
}

function variantOn(framework: string, type: TypeSymbol): TypeSymbol {
  return type.variants?.find((variant) => variant.frameworks?.includes(framework)) ?? type;
}
