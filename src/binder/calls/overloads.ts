// Overload resolution with incomplete information. It assumes that the call compiles, and rules out only the candidates
// that certainly lose.
import { isSameType } from "../../model/conversions/reference.ts";
import type { Verdict } from "../../model/conversions/verdict.ts";
import { type Substitution, substitute } from "../../model/generics.ts";
import type { MemberSymbol, Parameter, Type } from "../../model/symbols.ts";
import { type Argument, converts, convertsBetter } from "./argument.ts";

export interface Candidate {
  member: MemberSymbol;
  /** The type arguments for its container's type parameters and for its own. */
  substitution: Substitution;
}

/** One way in which a candidate could take the arguments. */
interface Fit {
  candidate: Candidate;
  pairs: { argument: Argument; parameter: Parameter; type: Type }[];
  /** Arguments are gathered into a `params` parameter. */
  isExpanded: boolean;
  usesDefaults: boolean;
}

/** The candidates that the compiler might choose: just one where the choice is certain. */
export function resolveOverloads(candidates: readonly Candidate[], args: readonly Argument[]): Candidate[] {
  const fits = candidates.flatMap((candidate) => fitsOf(candidate, args));
  const isRanked = fits.some(({ candidate }) => hasPriority(candidate.member));
  const best = isRanked ? undefined : fits.find((fit) => fits.every((other) => other === fit || isBetter(fit, other)));
  return best ? [best.candidate] : [...new Set(fits.map((fit) => fit.candidate))];
}

/** The expanded form counts only where the normal form does not apply. */
function fitsOf(candidate: Candidate, args: readonly Argument[]): Fit[] {
  const normal = fit(candidate, args, false);
  const mayExpand = candidate.member.parameters.at(-1)?.isParams && !(normal && takesItsLast(normal));
  return [normal, mayExpand ? fit(candidate, args, true) : undefined].filter((each) => each !== undefined);
}

function takesItsLast({ pairs }: Fit): boolean {
  return pairs.some((pair) => pair.parameter.isParams && passes(pair) === "yes");
}

function fit(candidate: Candidate, args: readonly Argument[], isExpanded: boolean): Fit | undefined {
  const { parameters } = candidate.member;
  const pairs: Fit["pairs"] = [];
  for (const [index, argument] of args.entries()) {
    const parameter =
      argument.name === undefined
        ? parameters[isExpanded ? Math.min(index, parameters.length - 1) : index]
        : parameters.find(({ name }) => name === argument.name);
    if (!parameter) return undefined;
    const isGathered = isExpanded && parameter.isParams;
    if (!isGathered && pairs.some((pair) => pair.parameter === parameter)) return undefined;
    const declared = substitute(parameter.type, candidate.substitution);
    pairs.push({ argument, parameter, type: isGathered ? elementOf(declared) : declared });
  }

  const omitted = parameters.filter((each) => !pairs.some((pair) => pair.parameter === each));
  if (omitted.some((each) => (each.isParams ? !isExpanded : !isOptional(each)))) return undefined;
  if (pairs.some((pair) => passes(pair) === "no")) return undefined;
  return { candidate, pairs, isExpanded, usesDefaults: omitted.some((each) => !each.isParams) };
}

function passes({ argument, parameter, type }: Fit["pairs"][number]): Verdict {
  const isReadOnly = parameter.refKind === "in" || parameter.refKind === "ref readonly";
  if (isReadOnly ? argument.refKind === "out" : argument.refKind !== parameter.refKind) return "no";
  return converts(argument.operand, type);
}

/**
 * Whether `fit` is certainly better than `other`. An argument that both take as the same type cannot tell them apart,
 * so its own type need not be known.
 */
function isBetter(fit: Fit, other: Fit): boolean {
  let isSame = true;
  for (const [index, { argument, type }] of fit.pairs.entries()) {
    const otherType = other.pairs[index]?.type;
    if (!otherType || isSameType(type, otherType)) continue;
    if (!convertsBetter(argument.operand, type, otherType)) return false;
    isSame = false;
  }
  return !isSame || winsTie(fit, other);
}

function winsTie(fit: Fit, other: Fit): boolean {
  const isGeneric = ({ candidate }: Fit) => candidate.member.typeParameters.length > 0;
  if (isGeneric(fit) !== isGeneric(other)) return isGeneric(other);
  if (fit.isExpanded !== other.isExpanded) return other.isExpanded;
  if (fit.usesDefaults !== other.usesDefaults) return other.usesDefaults;
  return fit.pairs.every(({ argument, parameter }) => argument.refKind === parameter.refKind) && takesValueByRef(other);
}

function takesValueByRef({ pairs }: Fit): boolean {
  return pairs.some(({ argument, parameter }) => !argument.refKind && parameter.refKind);
}

function elementOf(collection: Type): Type {
  if (collection.kind === "array") return collection.element;
  const [element, ...others] = collection.kind === "named" ? collection.args : [];
  return element && others.length === 0 ? element : { kind: "unresolved", name: "", args: [] };
}

function isOptional(parameter: Parameter): boolean {
  return parameter.defaultValue !== undefined || hasAttribute(parameter, "OptionalAttribute");
}

function hasPriority(member: MemberSymbol): boolean {
  return hasAttribute(member, "OverloadResolutionPriorityAttribute");
}

function hasAttribute({ attributes }: Parameter | MemberSymbol, name: string): boolean {
  return attributes.some(({ type }) => type.kind === "named" && type.symbol.name === name);
}
