// Makes a member that nobody declared.
import { selfType } from "../../model/generics.ts";
import { memberId, typeInId } from "../../model/ids.ts";
import type { MemberSymbol, Synthesis, TypeSymbol } from "../../model/symbols.ts";

/** Finds a platform type by its whole name, such as `System.Text.StringBuilder`. */
export type FindSystemType = (dottedName: string, arity: number) => TypeSymbol | undefined;

export type MemberSketch = Pick<MemberSymbol, "kind" | "name" | "access"> & Partial<MemberSymbol>;

export function synthesize(container: TypeSymbol, synthesis: Synthesis, sketch: MemberSketch): MemberSymbol {
  const member = {
    container,
    assembly: container.assembly,
    frameworks: container.frameworks,
    modifiers: [],
    attributes: [],
    declarations: [],
    typeParameters: [],
    parameters: [],
    accessors: [],
    synthesis,
    ...sketch,
  };
  return { ...member, id: memberId(member) };
}

/** The constructor that `with` calls on a record class. */
export function isCopyConstructor({ name, container, parameters }: MemberSymbol): boolean {
  const [only] = parameters;
  if (name !== ".ctor" || !container.modifiers.includes("record") || !only || parameters.length > 1) return false;
  return !only.refKind && typeInId(only.type) === typeInId(selfType(container));
}
