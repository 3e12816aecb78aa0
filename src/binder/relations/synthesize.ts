// Creates the symbol of a compiler-generated member.
import { selfType } from "../../model/generics.ts";
import { typeInId } from "../../model/ids.ts";
import { createMember, type MemberSketch } from "../../model/member.ts";
import type { MemberSymbol, Synthesis, TypeSymbol } from "../../model/symbols.ts";

/** Finds a platform type by its whole name, such as `System.Text.StringBuilder`. */
export type FindSystemType = (dottedName: string, arity: number) => TypeSymbol | undefined;

export function synthesize(container: TypeSymbol, synthesis: Synthesis, sketch: MemberSketch): MemberSymbol {
  return createMember(container, { frameworks: container.frameworks, synthesis, ...sketch });
}

/** The constructor that `with` calls on a record class. */
export function isCopyConstructor({ name, container, parameters }: MemberSymbol): boolean {
  const [only] = parameters;
  if (name !== ".ctor" || !container.modifiers.includes("record") || !only || parameters.length > 1) return false;
  return !only.refKind && typeInId(only.type) === typeInId(selfType(container));
}
