// Turns a type's entry, from the index or from an assembly, into a symbol whose parts are read on first use.

import { allTypeParameters, isResolved } from "../model/generics.ts";
import { typeId, withoutArity } from "../model/ids.ts";
import type { Assembly, MemberSymbol, Type, TypeSymbol } from "../model/symbols.ts";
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

export function typeSymbolOf(entry: TypeEntry, home: Home): TypeSymbol | undefined {
  const record = entry.readType();
  return record && new CompiledType(entry, record, home);
}

/**
 * This is a class so that its getters live on the prototype. V8 stores an object with its own getters as a hash table,
 * which would slow all code that reads a type.
 */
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
  #isReadingSupertypes = false;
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
    if (this.#supertypes) return this.#supertypes;
    const base = this.#record.base && typeOf(this.#record.base, this.#context);
    const interfaces = (this.#record.interfaces ?? []).map((use) => typeOf(use, this.#context));
    // The index has all that is public, so an interface that it lacks is internal to a friend assembly.
    const visible = this.assembly.origin === "platform" ? interfaces.filter(isResolved) : interfaces;
    this.#isReadingSupertypes = true;
    this.#supertypes = {
      base: base && CompiledType.#isValidSupertype(base) ? base : undefined,
      interfaces: visible.filter(CompiledType.#isValidSupertype),
    };
    this.#isReadingSupertypes = false;
    return this.#supertypes;
  }

  /**
   * Damaged or mismatched assemblies can make a type inherit from itself. Supertypes are read depth first, so one that is
   * still being read closes a cycle, and is left out.
   */
  static #isValidSupertype(type: Type): boolean {
    if (type.kind !== "named") return type.kind === "unresolved";
    if (!(type.symbol instanceof CompiledType)) return true;
    if (type.symbol.#isReadingSupertypes) return false;
    type.symbol.#readSupertypes();
    return true;
  }

  #invoke(): MemberSymbol | undefined {
    return this.kind === "delegate" ? this.members[0] : undefined;
  }
}
