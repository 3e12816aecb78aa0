// The members that a type inherits from the rest of its API.
import type { JsonSymbol } from "../output/json-format.ts";
import { respelled, withTypeArguments } from "./spelling.ts";
import { basesOf, definitionOf, memberKey, type TypeEntry } from "./version.ts";

/** Finds the nearest one with a key, as the type sees it. Most types lose no member, so the index waits for a question. */
export function indexInherited(type: TypeEntry): (key: string) => JsonSymbol | undefined {
  let index: Map<string, JsonSymbol> | undefined;
  return (key) => {
    index ??= new Map(inheritedBy(type).map((member) => [memberKey(member), member]));
    return index.get(key);
  };
}

/** The farthest come first. */
function inheritedBy(type: TypeEntry): JsonSymbol[] {
  const ancestors = type.symbol.kind === "interface" ? baseInterfacesOf(type) : basesOf(type).reverse();
  return ancestors.flatMap(({ type: ancestor, typeArguments }) =>
    [...ancestor.members.values()]
      .filter((member) => member.kind !== "constructor" && member.kind !== "finalizer" && !member.explicitInterface)
      .map((member) => (typeArguments ? respelled(member, withTypeArguments(typeArguments)) : member)),
  );
}

/** Without type arguments: a member that moves to one breaks callers whether or not it is recognised there. */
function baseInterfacesOf(type: TypeEntry): ReturnType<typeof basesOf> {
  const definitions = (type.symbol.interfaces ?? []).flatMap((each) => definitionOf(each, type) ?? []);
  return definitions.map((definition) => ({ type: definition }));
}
