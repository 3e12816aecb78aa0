// Finds the constructor that `: base(…)` or `: this(…)` calls.

import { NONE } from "../../collections/none.ts";
import { selfType, substitutionOf } from "../../model/generics.ts";
import type { MemberSymbol } from "../../model/symbols.ts";
import type { ArgumentNode } from "../../syntax/bodies/nodes.ts";
import type { Fit } from "../calls/applicability.ts";
import { candidateOf } from "../calls/candidates.ts";
import type { Argument } from "../calls/operand.ts";
import { resolveOverloads } from "../calls/overloads.ts";
import { isAccessible } from "../names/inheritance.ts";
import { membersNamed } from "../names/member-index.ts";
import { existsIn } from "../names/namespaces.ts";
import type { Scope } from "../sources.ts";
import type { Context } from "./context.ts";
import { bindArguments } from "./invocations.ts";
import { callOf } from "./method-groups.ts";

/** Limits overload resolution, whose time grows with the square of the number of constructors. */
const MOST_CONSTRUCTORS = 200;

/** Those that a constructor's initializer chooses from. Undefined where they are not known, or too many. */
export function chainedConstructors(caller: MemberSymbol, scope: Scope) {
  const { chain, container } = caller;
  const type = chain && (chain.keyword === "this" ? selfType(container) : container.base);
  if (type?.kind !== "named") return undefined;
  const declared = membersNamed(type.symbol, ".ctor");
  if (declared.length > MOST_CONSTRUCTORS) return undefined;
  const substitution = substitutionOf(type);
  return declared
    .filter((each) => each !== caller && existsIn(scope.view, each) && isAccessible(each, scope))
    .map((member) => candidateOf(member, substitution));
}

export function resolveInitializer(
  caller: MemberSymbol,
  nodes: readonly ArgumentNode[],
  context: Context,
): { args: Argument[]; fits: Fit[] } {
  const args = bindArguments(nodes, context);
  return {
    args,
    fits: resolveOverloads(chainedConstructors(caller, context.scope) ?? NONE, callOf(args, NONE, context)),
  };
}
