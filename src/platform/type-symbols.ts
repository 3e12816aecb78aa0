// Turns a type's entry, from the index or from an assembly, into a symbol whose parts are read on first use.

import { allTypeParameters, isResolved } from "../model/generics.ts";
import { typeId, withoutArity } from "../model/ids.ts";
import { once } from "../model/memoize.ts";
import type { Assembly, TypeSymbol } from "../model/symbols.ts";
import type { Type } from "../model/types.ts";
import { memberSymbolOf } from "./member-symbols.ts";
import type { TypeEntry, TypeRecord } from "./records.ts";
import { type Context, type Resolve, typeOf, typeParametersOf } from "./type-uses.ts";
import { attributeOf } from "./values.ts";

/** Where a type is declared. */
export interface Home {
  assembly: Assembly;
  namespace: string;
  container?: TypeSymbol;
  resolve: Resolve;
}

/** The types whose base and interfaces are being read just now. */
const unfinished = new Set<TypeSymbol>();

export function typeSymbolOf(entry: TypeEntry, home: Home): TypeSymbol | undefined {
  const record = entry.readType();
  if (!record) return undefined;
  const { assembly, namespace, container, resolve } = home;
  const name = withoutArity(entry.name);

  const context = once((): Context => ({ resolve, typeParameters: { type: allTypeParameters(symbol), method: [] } }));
  const typeParameters = typeParametersOf(record.typeParameters, "type", context);
  const attributes = once(() => (record.attributes ?? []).map((attribute) => attributeOf(attribute, context())));
  const supertypes = once(() => supertypesOf(symbol, record, context()));
  const members = once(() => entry.readMembers().map((member) => memberSymbolOf(member, symbol, context())));
  const nestedTypes = once(() =>
    entry.readNested().flatMap((nested) => typeSymbolOf(nested, { ...home, container: symbol }) ?? []),
  );
  const invoke = () => (record.kind === "delegate" ? members()[0] : undefined);

  const symbol: TypeSymbol = {
    id: typeId(namespace, container, name, typeParameters.length),
    kind: record.kind,
    name,
    namespace,
    container,
    assembly,
    access: record.access,
    modifiers: record.modifiers ?? [],
    declarations: [],
    typeParameters,
    get attributes() {
      return attributes();
    },
    get base() {
      return supertypes().base;
    },
    get interfaces() {
      return supertypes().interfaces;
    },
    get members() {
      return members();
    },
    get nestedTypes() {
      return nestedTypes();
    },
    get type() {
      return record.underlyingType ? typeOf(record.underlyingType, context()) : invoke()?.type;
    },
    get refKind() {
      return invoke()?.refKind;
    },
    get parameters() {
      return invoke()?.parameters ?? [];
    },
  };
  return symbol;
}

/** Damaged or mismatched assemblies can make a type inherit from itself. The link that closes the circle is cut. */
function supertypesOf(symbol: TypeSymbol, record: TypeRecord, context: Context): { base?: Type; interfaces: Type[] } {
  unfinished.add(symbol);
  const base = record.base && typeOf(record.base, context);
  const interfaces = (record.interfaces ?? []).map((use) => typeOf(use, context));
  // The index has all that is public, so an interface that it lacks is internal to a friend assembly.
  const visible = symbol.assembly.origin === "platform" ? interfaces.filter(isResolved) : interfaces;
  const supertypes = {
    base: base && finishSupertype(base) ? base : undefined,
    interfaces: visible.filter(finishSupertype),
  };
  unfinished.delete(symbol);
  return supertypes;
}

/** Reads a supertype's own supertypes, depth first. False where it is still being read, or cannot be inherited. */
function finishSupertype(type: Type): boolean {
  if (type.kind !== "named") return type.kind === "unresolved";
  return !unfinished.has(type.symbol) && type.symbol.interfaces !== undefined;
}
