// Makes the symbol of a member, whether it is written, compiled or added by the compiler.

import { NONE } from "../collections/none.ts";
import { memberId } from "./ids.ts";
import type { MemberSymbol } from "./symbols.ts";

export type MemberSketch = Pick<MemberSymbol, "kind" | "name" | "access"> & Partial<MemberSymbol>;

/** Sets every field at once, so that all members share one hidden class in V8. Each page reads thousands of them. */
export function createMember(container: MemberSymbol["container"], sketch: MemberSketch): MemberSymbol {
  const member: MemberSymbol = {
    kind: sketch.kind,
    id: "",
    name: sketch.name,
    container,
    assembly: container.assembly,
    access: sketch.access,
    modifiers: sketch.modifiers ?? NONE,
    attributes: sketch.attributes ?? NONE,
    declarations: sketch.declarations ?? [],
    typeParameters: sketch.typeParameters ?? NONE,
    frameworks: sketch.frameworks,
    type: sketch.type,
    refKind: sketch.refKind,
    parameters: sketch.parameters ?? NONE,
    accessors: sketch.accessors ?? NONE,
    explicitInterface: sketch.explicitInterface,
    extension: sketch.extension,
    value: sketch.value,
    initializer: sketch.initializer,
    synthesis: sketch.synthesis,
    isPositional: sketch.isPositional,
    isAutomatic: sketch.isAutomatic,
    backingField: sketch.backingField,
    isUnimplemented: sketch.isUnimplemented,
    chain: sketch.chain,
    overrides: sketch.overrides,
    hides: sketch.hides,
    implements: sketch.implements,
    variants: sketch.variants,
  };
  member.id = memberId(member);
  return member;
}
