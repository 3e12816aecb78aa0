// Adds the members that the compiler would, on the frameworks that have their type.
import { wellKnownType } from "../names/namespaces.ts";
import { addImplicitMembers } from "../relations/implicit-members.ts";
import type { Sources } from "../sources.ts";

export function addCompilerMembers(sources: Sources): void {
  for (const { symbol, parts } of sources.openTypes) {
    const view = parts[0]?.body.view;
    if (view) addImplicitMembers(symbol, (name, arity) => wellKnownType(view, name, arity)?.symbol);
  }
}
