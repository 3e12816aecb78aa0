// A type's own members and nested types by name. An index is made on first use, so a list must be whole by then.
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { NONE } from "../sources.ts";

const memberIndexes = new WeakMap<TypeSymbol, Map<string, MemberSymbol[]>>();
const nestedTypeIndexes = new WeakMap<TypeSymbol, Map<string, TypeSymbol[]>>();

/** An explicit implementation has no name that code could use. */
export function membersNamed(type: TypeSymbol, name: string): readonly MemberSymbol[] {
  let index = memberIndexes.get(type);
  if (!index) {
    index = indexByName(type.members.filter((member) => !member.explicitInterface));
    memberIndexes.set(type, index);
  }
  return index.get(name) ?? NONE;
}

export function nestedTypeNamed(type: TypeSymbol, name: string, arity: number): TypeSymbol | undefined {
  if (type.nestedTypes.length === 0) return undefined;
  let index = nestedTypeIndexes.get(type);
  if (!index) {
    index = indexByName(type.nestedTypes);
    nestedTypeIndexes.set(type, index);
  }
  return index.get(name)?.find((nested) => nested.typeParameters.length === arity);
}

function indexByName<Named extends { name: string }>(symbols: readonly Named[]): Map<string, Named[]> {
  const index = new Map<string, Named[]>();
  for (const symbol of symbols) {
    const namesakes = index.get(symbol.name);
    if (namesakes) namesakes.push(symbol);
    else index.set(symbol.name, [symbol]);
  }
  return index;
}
