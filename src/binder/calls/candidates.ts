// The members among which a call chooses, with their signatures as the call sees them.

import { isSameType } from "../../model/conversions/reference.ts";
import { NO_SUBSTITUTION, type Substitution, substitute, substitutionOf } from "../../model/generics.ts";
import { compiledParameters } from "../../model/ids.ts";
import type { MemberSymbol, MemberUse, Parameter, Type, TypeParameter, TypeSymbol } from "../../model/symbols.ts";
import { derivesFrom } from "../names/member-lookup.ts";

export interface Candidate {
  member: MemberSymbol;
  /** The type arguments of its container. */
  substitution: Substitution;
  typeParameters: readonly TypeParameter[];
  parameters: readonly Parameter[];
  /** The member that it overrides in the end, or itself. That one's type decides which candidates it hides. */
  original: MemberSymbol;
  /** Its first parameter takes the receiver. */
  isExtension: boolean;
}

export function candidateOf(member: MemberSymbol, substitution = NO_SUBSTITUTION): Candidate {
  const { extension, typeParameters } = member;
  return {
    member,
    substitution,
    typeParameters: extension ? [...extension.typeParameters, ...typeParameters] : typeParameters,
    parameters: compiledParameters(member),
    original: member,
    isExtension: false,
  };
}

export function extensionCandidateOf(member: MemberSymbol): Candidate {
  const { extension, parameters } = member;
  return {
    ...candidateOf(member),
    parameters: extension ? [extension.receiver, ...parameters] : parameters,
    isExtension: true,
  };
}

/** Those that a lookup found, the most derived first. An override takes the place of what it overrides. */
export function candidatesOf(uses: readonly MemberUse[]): Candidate[] {
  const candidates: Candidate[] = [];
  for (const { member, through } of uses) {
    const candidate = candidateOf(member, substitutionOf(through));
    const nearer = candidates.find((each) => covers(each, candidate));
    if (!nearer) candidates.push(candidate);
    else if (nearer.original.modifiers.includes("override")) nearer.original = member;
  }
  return candidates;
}

function covers(nearer: Candidate, other: Candidate): boolean {
  if (nearer.member === other.member) return haveSameSignature(nearer, other);
  return (
    nearer.member.container !== other.member.container &&
    haveSameSignature(nearer, other) &&
    hides(nearer.member.container, other.member.container)
  );
}

/** A type parameter's class constraint also hides its interfaces. */
export function hides(type: TypeSymbol, other: TypeSymbol): boolean {
  return derivesFrom(type, other) || (type.kind === "class" && type.base !== undefined && other.kind === "interface");
}

function haveSameSignature(a: Candidate, b: Candidate): boolean {
  if (a.parameters.length !== b.parameters.length || a.typeParameters.length !== b.typeParameters.length) return false;
  const renamed = new Map(b.substitution);
  for (const [index, parameter] of a.typeParameters.entries()) {
    renamed.set(b.typeParameters[index] ?? parameter, { kind: "parameter", parameter } satisfies Type);
  }
  return a.parameters.every(({ type, refKind }, index) => {
    const other = b.parameters[index];
    return (
      other &&
      other.refKind === refKind &&
      isSameType(substitute(type, a.substitution), substitute(other.type, renamed))
    );
  });
}
