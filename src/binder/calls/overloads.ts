// Overload resolution with incomplete information. It assumes that the call compiles, and rules out only the candidates
// that certainly lose.

import { findAttribute, OVERLOAD_PRIORITY } from "../../model/attributes.ts";
import { isSameType } from "../../model/conversions/reference.ts";
import { substitute } from "../../model/generics.ts";
import type { Type } from "../../model/symbols.ts";
import { type Call, type Fit, fitsOf, hasFaultyLambda } from "./applicability.ts";
import { isBetter } from "./better-member.ts";
import { type Candidate, hides } from "./candidates.ts";

/** The time grows with the square of the number that apply, so among more than these none is chosen. */
const MOST_FITS = 200;

/**
 * The ways in which the compiler might take the call: just one where the choice is certain, and none if it would
 * fail.
 */
export function resolveOverloads(candidates: readonly Candidate[], call: Call): Fit[] {
  let fits = candidates.flatMap((candidate) => fitsOf(candidate, call));
  if (fits.length < 2 || fits.length > MOST_FITS) return fits;
  const sound = fits.filter((fit) => !hasFaultyLambda(fit));
  if (sound.length > 0) fits = sound;
  for (const beats of [isMoreDerived, hasHigherPriority, isBetter]) {
    const rivals = fits;
    const unbeaten = rivals.filter((fit) => !rivals.some((other) => other !== fit && beats(other, fit)));
    if (unbeaten.length > 0) fits = unbeaten;
  }
  return fits;
}

function isMoreDerived({ candidate, isCertain }: Fit, other: Fit): boolean {
  return isCertain && !candidate.isExtension && hides(candidate.original.container, other.candidate.original.container);
}

function hasHigherPriority(fit: Fit, other: Fit): boolean {
  const isSibling = fit.candidate.original.container === other.candidate.original.container;
  return isSibling && priorityOf(fit) > priorityOf(other) && (fit.isCertain || takesTheSame(fit, other));
}

function takesTheSame({ pairs }: Fit, other: Fit): boolean {
  return pairs.every(({ type }, index) => isSameType(type, other.pairs[index]?.type ?? type));
}

function priorityOf({ candidate }: Fit): number {
  return Number(findAttribute(candidate.original, OVERLOAD_PRIORITY)?.arguments[0]?.value ?? 0);
}

/** The type that all of a list are, if they agree. */
export function agreedType(types: readonly (Type | undefined)[]): Type | undefined {
  const [first] = types;
  return first && types.every((other) => other === first || (other && isSameType(other, first))) ? first : undefined;
}

/** A call's type, if every overload that might be chosen returns the same. */
export function returnTypeOf(fits: readonly Fit[]): Type | undefined {
  return agreedType(
    fits.map(({ candidate: { member }, substitution }) => member.type && substitute(member.type, substitution)),
  );
}
