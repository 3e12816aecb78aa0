// Applicable function member: whether a candidate can take a list of arguments, and in which form.

import { isSpanConversion } from "../../model/conversions/conversions.ts";
import { isAssignable } from "../../model/conversions/reference.ts";
import { allHold, anyHolds, type Verdict, verdictOf } from "../../model/conversions/verdict.ts";
import { satisfiesConstraints } from "../../model/extensions/inference.ts";
import { isResolved, type Substitution, substitute } from "../../model/generics.ts";
import { supertypesOf } from "../../model/hierarchy.ts";
import type { Parameter, Type, TypeParameter } from "../../model/symbols.ts";
import type { Candidate } from "./candidates.ts";
import { signatureOf } from "./delegates.ts";
import { areIdentical, collectionElementOf, converts, isHandler } from "./expression-conversions.ts";
import { type Argument, hasUnknownPart, typeOf, UNKNOWN_TYPE } from "./operand.ts";
import { type InferenceOptions, inferTypeArguments } from "./type-inference.ts";

export interface Call extends InferenceOptions {
  arguments: readonly Argument[];
  typeArguments: readonly Type[];
  /** The arguments are a delegate's parameters, so none may be left out or gathered. */
  isMethodGroupConversion?: boolean;
  /** Called for each candidate that is tried. It throws when a body has taken too many steps. */
  step(): void;
}

/** One way in which a candidate could take the arguments. */
export interface Fit {
  candidate: Candidate;
  /** The type arguments of its container and its own. */
  substitution: Substitution;
  pairs: Pair[];
  /** Arguments are gathered into a `params` parameter. */
  isExpanded: boolean;
  usesDefaults: boolean;
  isCertain: boolean;
}

export interface Pair {
  argument: Argument;
  parameter: Parameter;
  /** The type that takes the argument, before and after substitution. */
  declared: Type;
  type: Type;
}

/** The expanded form counts only where the normal form does not apply. */
export function fitsOf(candidate: Candidate, call: Call): Fit[] {
  const normal = fit(candidate, call, false);
  const isParams = candidate.parameters.at(-1)?.isParams || candidate.original.parameters.at(-1)?.isParams;
  const takesItsLast = normal?.pairs.some(
    (pair) => pair.parameter === candidate.parameters.at(-1) && passes(pair) === "yes",
  );
  const expanded = isParams && !takesItsLast && !call.isMethodGroupConversion ? fit(candidate, call, true) : undefined;
  return [normal, expanded].filter((each) => each !== undefined);
}

function fit(candidate: Candidate, call: Call, isExpanded: boolean): Fit | undefined {
  const { parameters } = candidate;
  const pairs = correspondingParameters(parameters, call.arguments, isExpanded);
  if (!pairs) return undefined;
  const gatherer = isExpanded ? parameters.at(-1) : undefined;
  const omitted = parameters.filter((each) => each !== gatherer && !pairs.some((pair) => pair.parameter === each));
  if (omitted.some((each) => call.isMethodGroupConversion || !isOptional(each))) return undefined;

  call.step();
  for (const pair of pairs) pair.type = substitute(pair.declared, candidate.substitution);
  const substitution = substitutionFor(candidate, pairs, call);
  if (!substitution) return undefined;
  if (candidate.typeParameters.length > 0)
    for (const pair of pairs) pair.type = substitute(pair.declared, substitution);

  // Lambdas come last, as their bodies are costly to bind.
  const isLambda = (pair: Pair) => Number(pair.argument.operand.kind === "function");
  const verdict = allHold(
    pairs.toSorted((a, b) => isLambda(a) - isLambda(b)),
    (pair) => (candidate.isExtension && pair === pairs[0] ? receives(pair) : passes(pair)),
  );
  if (verdict === "no") return undefined;
  const meets = allHold(candidate.typeParameters, (each) => meetsConstraints(each, substitution));
  if (meets === "no") return undefined;
  const isCertain = verdict === "yes" && meets === "yes";
  return { candidate, substitution, pairs, isExpanded, usesDefaults: omitted.length > 0, isCertain };
}

function correspondingParameters(parameters: readonly Parameter[], args: readonly Argument[], isExpanded: boolean) {
  if (!isExpanded && args.length > parameters.length) return undefined;
  const pairs: Pair[] = [];
  const last = parameters.at(-1);
  const element = isExpanded && last ? (collectionElementOf(last.type) ?? UNKNOWN_TYPE) : undefined;
  for (const [index, argument] of args.entries()) {
    const parameter =
      argument.name === undefined
        ? parameters[Math.min(index, parameters.length - 1)]
        : parameters.find(({ name }) => name === argument.name);
    if (!parameter) return undefined;
    const gathered = parameter === last ? element : undefined;
    if (!gathered && pairs.some((pair) => pair.parameter === parameter)) return undefined;
    const declared = gathered ?? parameter.type;
    pairs.push({ argument, parameter, declared, type: declared });
  }
  return pairs;
}

function substitutionFor(candidate: Candidate, pairs: readonly Pair[], call: Call): Substitution | undefined {
  const { typeParameters, substitution, member } = candidate;
  const { typeArguments } = call;
  if (typeParameters.length === 0) return typeArguments.length === 0 ? substitution : undefined;
  if (typeArguments.length > 0) {
    if (typeArguments.length !== typeParameters.length) return undefined;
    return new Map([
      ...substitution,
      ...typeParameters.map((each, index) => [each, typeArguments[index] ?? UNKNOWN_TYPE] as const),
    ]);
  }
  // A method that calls itself has its own type parameters in its arguments, so inference works on copies.
  const copies = typeParameters.map(
    (each): TypeParameter => ({ name: member.name, owner: "method", ordinal: each.ordinal, constraintTypes: [] }),
  );
  const renaming = new Map(substitution);
  for (const [index, parameter] of copies.entries())
    renaming.set(typeParameters[index] ?? parameter, { kind: "parameter", parameter });
  const passings = pairs.map(({ argument, declared }) => ({
    operand: argument.operand,
    type: substitute(declared, renaming),
    isByReference: argument.refKind === "ref" || argument.refKind === "out",
  }));
  const inferred = inferTypeArguments(copies, passings, call);
  if (!inferred) return undefined;
  for (const [index, copy] of copies.entries())
    renaming.set(typeParameters[index] ?? copy, inferred.get(copy) ?? UNKNOWN_TYPE);
  return renaming;
}

function passes({ argument: { operand, refKind }, parameter, type }: Pair): Verdict {
  const isReadOnly = parameter.refKind === "in" || parameter.refKind === "ref readonly";
  const isHandled = operand.kind === "typed" && operand.isInterpolated && isHandler(type);
  if (isReadOnly ? refKind === "out" : refKind !== parameter.refKind && !isHandled) return "no";
  return refKind && operand.kind === "typed" ? areIdentical(operand.type, type) : converts(operand, type);
}

/** An extension member's receiver takes no numeric, nullable or user-defined conversion. */
function receives({ argument, type }: Pair): Verdict {
  const receiver = typeOf(argument.operand);
  if (!receiver) return "unknown";
  const verdict = anyHolds([isAssignable, isSpanConversion], (conversion) => conversion(receiver, type));
  return verdict === "no" && hasUnknownPart(type) && converts(argument.operand, type) !== "no" ? "unknown" : verdict;
}

function meetsConstraints(parameter: TypeParameter, substitution: Substitution): Verdict {
  const argument = substitution.get(parameter);
  if (!argument || satisfiesConstraints(argument, parameter, substitution)) return "yes";
  const constraints = parameter.constraintTypes.map((each) => substitute(each, substitution));
  const own = argument.kind === "parameter" ? argument.parameter.constraintTypes : [argument];
  return [...own.flatMap(supertypesOf), ...constraints].every(isResolved) ? verdictOf(false) : "unknown";
}

function isOptional({ defaultValue, attributes }: Parameter): boolean {
  return (
    defaultValue !== undefined ||
    attributes.some(({ type }) => type.kind === "named" && type.symbol.name === "OptionalAttribute")
  );
}

/** Whether the body of a lambda among the arguments does not compile with the parameter types that it would get. */
export function hasFaultyLambda({ pairs }: Fit): boolean {
  return pairs.some(({ argument: { operand }, type }) => {
    const signature = operand.kind === "function" ? signatureOf(type) : undefined;
    return (
      operand.kind === "function" &&
      signature &&
      operand.outcome(signature.parameters.map((each) => each.type)).isFaulty
    );
  });
}
