// Turns a type's entry, from the index or from an assembly, into a symbol whose parts are read on first use.

import { allTypeParameters, isResolved } from "../model/generics.ts";
import { typeId, withoutArity } from "../model/ids.ts";
import type { Assembly, MemberSymbol, TypeSymbol } from "../model/symbols.ts";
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
  return record && new CompiledType(entry, record, home);
}

/** A class, as V8 keeps an object with getters of its own in a hash table, which slows all code that reads a type. */
class CompiledType implements TypeSymbol {
  readonly id: string;
  readonly kind: TypeSymbol["kind"];
  readonly name: string;
  readonly namespace: string;
  readonly container: TypeSymbol | undefined;
  readonly assembly: Assembly;
  readonly access: TypeSymbol["access"];
  readonly modifiers: TypeSymbol["modifiers"];
  readonly declarations = [];
  readonly typeParameters: TypeSymbol["typeParameters"];
  readonly #entry: TypeEntry;
  readonly #record: TypeRecord;
  readonly #home: Home;
  readonly #context: Context;
  #attributes?: TypeSymbol["attributes"];
  #supertypes?: Pick<TypeSymbol, "base" | "interfaces">;
  #members?: MemberSymbol[];
  #nestedTypes?: TypeSymbol[];

  constructor(entry: TypeEntry, record: TypeRecord, home: Home) {
    this.#entry = entry;
    this.#record = record;
    this.#home = home;
    this.kind = record.kind;
    this.name = withoutArity(entry.name);
    this.namespace = home.namespace;
    this.container = home.container;
    this.assembly = home.assembly;
    this.access = record.access;
    this.modifiers = record.modifiers ?? [];
    this.typeParameters = typeParametersOf(record.typeParameters, "type", () => this.#context);
    this.id = typeId(this.namespace, this.container, this.name, this.typeParameters.length);
    this.#context = { resolve: home.resolve, typeParameters: { type: allTypeParameters(this), method: [] } };
  }

  get attributes() {
    this.#attributes ??= (this.#record.attributes ?? []).map((attribute) => attributeOf(attribute, this.#context));
    return this.#attributes;
  }

  get base() {
    return this.#readSupertypes().base;
  }

  get interfaces() {
    return this.#readSupertypes().interfaces;
  }

  get members(): MemberSymbol[] {
    this.#members ??= this.#entry.readMembers().map((member) => memberSymbolOf(member, this, this.#context));
    return this.#members;
  }

  get nestedTypes(): TypeSymbol[] {
    this.#nestedTypes ??= this.#entry
      .readNested()
      .flatMap((nested) => typeSymbolOf(nested, { ...this.#home, container: this }) ?? []);
    return this.#nestedTypes;
  }

  get type() {
    const { underlyingType } = this.#record;
    return underlyingType ? typeOf(underlyingType, this.#context) : this.#invoke()?.type;
  }

  get refKind() {
    return this.#invoke()?.refKind;
  }

  get parameters() {
    return this.#invoke()?.parameters ?? [];
  }

  #readSupertypes(): Pick<TypeSymbol, "base" | "interfaces"> {
    this.#supertypes ??= supertypesOf(this, this.#record, this.#context);
    return this.#supertypes;
  }

  #invoke(): MemberSymbol | undefined {
    return this.kind === "delegate" ? this.members[0] : undefined;
  }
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
