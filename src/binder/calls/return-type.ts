// The type that a call in an argument returns, such as `Check.NotNull(name)`.
import { isSameType } from "../../model/conversions/reference.ts";
import { componentsOf, substitute, substitutionOf } from "../../model/generics.ts";
import type { MemberUse, Type, TypeParameter } from "../../model/symbols.ts";
import type { Members } from "../sources.ts";
import type { Argument } from "./argument.ts";
import { type Candidate, resolveOverloads } from "./overloads.ts";

/** Stands for a type argument that is not evident. Like any unresolved type, it leaves conversions undecided. */
const UNINFERRED: Type = { kind: "unresolved", name: "", args: [] };

/** A call's type, if every overload that might be chosen returns the same type. */
export function returnTypeOf(methods: Members, typeArguments: readonly Type[], args: readonly Argument[]) {
  if (methods.isPartial) return undefined;
  const candidates = methods.uses
    .filter(({ member }) => member.kind === "method")
    .filter(({ member }) => typeArguments.length === 0 || member.typeParameters.length === typeArguments.length)
    .map((use) => candidateOf(use, typeArguments, args));
  const [first, ...others] = resolveOverloads(candidates, args).map(
    ({ member, substitution }) => member.type && substitute(member.type, substitution),
  );
  const isEvident = first && !mentions(first, (type) => type.kind === "unresolved" && type.name === "");
  return isEvident && others.every((other) => other && isSameType(other, first)) ? first : undefined;
}

function candidateOf(
  { member, through }: MemberUse,
  typeArguments: readonly Type[],
  args: readonly Argument[],
): Candidate {
  const substitution = new Map(substitutionOf(through));
  for (const [index, parameter] of member.typeParameters.entries()) {
    substitution.set(parameter, typeArguments[index] ?? infer(parameter, member.parameters, args) ?? UNINFERRED);
  }
  return { member, substitution };
}

/** Infers a type argument only in the simplest case: `T` is the whole type of one parameter, and occurs in no other. */
function infer(typeParameter: TypeParameter, parameters: Candidate["member"]["parameters"], args: readonly Argument[]) {
  const isIt = (type: Type) => type.kind === "parameter" && type.parameter === typeParameter;
  const [only, ...others] = parameters.filter(({ type }) => mentions(type, isIt));
  if (!only || others.length > 0 || !isIt(only.type)) return undefined;
  const argument = args.find(({ name }, index) =>
    name === undefined ? parameters[index] === only : name === only.name,
  );
  return argument?.operand.kind === "typed" ? argument.operand.type : undefined;
}

function mentions(type: Type, matches: (type: Type) => boolean): boolean {
  return matches(type) || componentsOf(type).some((component) => mentions(component, matches));
}
