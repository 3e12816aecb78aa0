// What a type derives from and implements, with type arguments substituted. The binder has broken every cycle.

import { substitute, substitutionOf } from "./generics.ts";
import { typeInId } from "./ids.ts";
import type { Type, TypeSymbol } from "./symbols.ts";
import { cachedOnType } from "./type-cache.ts";

const cachedInterfaces = cachedOnType(collectInterfaces);

/** The direct base of a constructed type. */
export function baseOf(type: Type): Type | undefined {
  if (type.kind !== "named" || !type.symbol.base) return undefined;
  return type.args.length === 0 ? type.symbol.base : substitute(type.symbol.base, substitutionOf(type));
}

/** Nearest first. It ends with `object`, or with an unresolved type past which nothing is known. */
export function baseChain(symbol: TypeSymbol): Type[] {
  return symbol.base ? withBases(symbol.base) : [];
}

/** A constructed type and then its bases. */
export function withBases(type: Type): Type[] {
  const line: Type[] = [];
  for (let each: Type | undefined = type; each; each = baseOf(each)) line.push(each);
  return line;
}

/** A constructed type, its bases and its interfaces. */
export function supertypesOf(type: Type): Type[] {
  return [...withBases(type), ...interfacesOf(type)];
}

/** Every interface of a type, inherited ones too, each once. Its own come first. */
export function allInterfaces(symbol: TypeSymbol): readonly Type[] {
  if (!cachedInterfaces.has(symbol)) cacheFromTheTop(symbol);
  return cachedInterfaces(symbol);
}

/** Caches the ancestors' interfaces before the type's. It uses a loop, as a chain can be deeper than the call stack. */
function cacheFromTheTop(symbol: TypeSymbol): void {
  const pending = [symbol];
  for (let next = pending.at(-1); next; next = pending.at(-1)) {
    const uncached = supertypeSymbols(next).filter((each) => !cachedInterfaces.has(each));
    if (uncached.length > 0) {
      pending.push(...uncached);
      continue;
    }
    cachedInterfaces(next);
    pending.pop();
  }
}

/** Every interface of a constructed type. */
export function interfacesOf(type: Type): readonly Type[] {
  if (type.kind !== "named") return [];
  const interfaces = allInterfaces(type.symbol);
  if (type.args.length === 0) return interfaces;
  const substitution = substitutionOf(type);
  return interfaces.map((each) => substitute(each, substitution));
}

function supertypeSymbols(symbol: TypeSymbol): TypeSymbol[] {
  return symbolsOf([symbol.base, ...symbol.interfaces]);
}

function collectInterfaces(symbol: TypeSymbol): readonly Type[] {
  const inherited = symbol.base ? interfacesOf(symbol.base) : [];
  if (symbol.interfaces.length === 0) return inherited;

  const distinct = new Map<string, Type>();
  for (const each of [...symbol.interfaces, ...symbol.interfaces.flatMap(interfacesOf), ...inherited]) {
    const key = typeInId(each);
    if (!distinct.has(key)) distinct.set(key, each);
  }
  return [...distinct.values()];
}

/** The symbols of those that are named types. */
export function symbolsOf(types: readonly (Type | undefined)[]): TypeSymbol[] {
  return types.filter((type) => type?.kind === "named").map((type) => type.symbol);
}
