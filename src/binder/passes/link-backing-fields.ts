// Links a property whose getter only returns a field to that field.
import { selfType } from "../../model/generics.ts";
import { isAccessible, searchAncestry } from "../names/inheritance.ts";
import { membersNamed } from "../names/member-index.ts";
import type { Sources } from "../sources.ts";

export function linkBackingFields(sources: Sources): void {
  for (const type of sources.openTypes) {
    for (const { symbol, syntax, scope } of type.members) {
      const name = syntax.returnedName;
      if (name === undefined || symbol.kind !== "property" || symbol.extension) continue;
      const returned = searchAncestry(sources, selfType(type.symbol), (ancestor) =>
        membersNamed(ancestor.symbol, name).find((member) => isAccessible(member, scope)),
      );
      if (returned?.kind === "field" && !returned.modifiers.includes("const")) symbol.backingField = returned;
    }
  }
}
