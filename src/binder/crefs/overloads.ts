// Picks among the symbols of a name by a cref's parameter list, which has to match exactly.

import { documentedTypeParameters } from "../../model/doc/parameters.ts";
import { substitute, substitutionOf } from "../../model/generics.ts";
import { compiledParameters, lastPart, typeInId } from "../../model/ids.ts";
import { argumentOf } from "../../model/predefined.ts";
import type { MemberUse, Parameter, Type } from "../../model/symbols.ts";

/** What a cref says of the member that it means. */
export interface Wanted {
  parameters: readonly Pick<Parameter, "type" | "refKind">[] | undefined;
  /** What the cref calls the member's type parameters. Those of an extension block come first. */
  typeArguments: readonly Type[];
  /** A conversion's target. */
  type?: Type;
  /** Given apart from the parameters, in `extension(T).Member`. */
  receiver?: Pick<Parameter, "type" | "refKind">;
}

const CALLABLE = ["method", "constructor", "operator", "conversion", "indexer", "finalizer"];

export function matching<Use extends MemberUse>(uses: readonly Use[], wanted: Wanted, isLenient: boolean): Use[] {
  const matches = uses.filter((use) => matchesWanted(use, wanted, isLenient));
  // A name without type arguments means a generic method only where there is no other.
  const plain = matches.filter(({ member }) => member.typeParameters.length === 0);
  return plain.length > 0 ? plain : matches;
}

function matchesWanted({ member, through }: MemberUse, wanted: Wanted, isLenient: boolean): boolean {
  const substitution = new Map(substitutionOf(through));
  for (const [index, parameter] of documentedTypeParameters(member).entries()) {
    const argument = wanted.typeArguments[index];
    if (argument) substitution.set(parameter, argument);
  }
  const isSame = (declared: Type | undefined, written: Type) =>
    declared !== undefined && spelling(substitute(declared, substitution), isLenient) === spelling(written, isLenient);

  if (wanted.type && !isSame(member.type, wanted.type)) return false;
  if (wanted.receiver && !isSame(member.extension?.receiver.type, wanted.receiver.type)) return false;
  if (!wanted.parameters) return true;
  const parameters = wanted.receiver ? member.parameters : compiledParameters(member);
  return (
    CALLABLE.includes(member.kind) &&
    parameters.length === wanted.parameters.length &&
    wanted.parameters.every(
      ({ type, refKind }, index) => parameters[index]?.refKind === refKind && isSame(parameters[index]?.type, type),
    )
  );
}

/**
 * A type as text, for comparing parameters. A lenient match is looser, because a cref's `T` has no constraints to say
 * what `T?` means, and an unresolved name may be written with or without its namespace.
 */
function spelling(type: Type, isLenient: boolean): string {
  if (!isLenient) return typeInId(type);
  const underlying = argumentOf(type, "Nullable");
  if (underlying?.kind === "parameter") return typeInId(underlying);
  return typeInId(type.kind === "unresolved" ? { ...type, name: lastPart(type.name) } : type);
}
