// Finds the constructor that each one calls first, where the arguments' evident types leave no doubt.

import { NONE } from "../../collections/none.ts";
import { selfType, substitutionOf } from "../../model/generics.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import type { ArgumentSyntax } from "../../syntax/declarations.ts";
import { bindArguments } from "../calls/evident-type.ts";
import { resolveOverloads } from "../calls/overloads.ts";
import { isAccessible } from "../names/inheritance.ts";
import { membersNamed } from "../names/member-index.ts";
import { existsIn } from "../names/namespaces.ts";
import { synthesize } from "../relations/synthesize.ts";
import type { Scope, Sources } from "../sources.ts";

/** Limits overload resolution, whose time grows with the square of the number of constructors. */
const MOST_CONSTRUCTORS = 200;

export function linkConstructorChains(sources: Sources): void {
  for (const { symbol: type, members, parts } of sources.openTypes) {
    for (const { symbol, syntax, scope } of members) link(symbol, syntax.chain?.arguments.items ?? NONE, scope);
    const defaultConstructor = type.members.find((member) => member.synthesis === "defaultConstructor");
    if (defaultConstructor && parts[0]) link(defaultConstructor, NONE, parts[0].body);
  }
}

function link(caller: MemberSymbol, syntaxes: readonly ArgumentSyntax[], scope: Scope): void {
  const { chain, container } = caller;
  const type = chain && (chain.keyword === "this" ? selfType(container) : container.base);
  if (!chain || type?.kind !== "named") return;

  const declared = membersNamed(type.symbol, ".ctor");
  if (declared.length > MOST_CONSTRUCTORS) return;
  const constructors = declared.filter(
    (each) => each !== caller && existsIn(scope.view, each) && isAccessible(each, scope),
  );
  if (container.kind === "struct" && syntaxes.length === 0) {
    chain.target = constructors.find((each) => each.parameters.length === 0) ?? zeroingConstructor(container);
    return;
  }
  const substitution = substitutionOf(type);
  const candidates = constructors.map((member) => ({ member, substitution }));
  const [best, ...rivals] = resolveOverloads(
    candidates,
    bindArguments(syntaxes, { scope, parameters: caller.parameters }),
  );
  if (best && rivals.length === 0 && !leadsTo(best.member, caller)) chain.target = best.member;
}

/** The parameterless constructor that every struct has. It is not one of its listed members. */
function zeroingConstructor(struct: TypeSymbol): MemberSymbol {
  return synthesize(struct, "defaultConstructor", { kind: "constructor", name: ".ctor", access: "public" });
}

/** Constructors that call each other do not compile, and a reader of the model must not loop on them. */
function leadsTo(start: MemberSymbol, caller: MemberSymbol): boolean {
  let next: MemberSymbol | undefined = start;
  while (next && next !== caller && next.container === caller.container) next = next.chain?.target;
  return next === caller;
}
