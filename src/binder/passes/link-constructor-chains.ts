// Finds the constructor that each one calls first, where the arguments leave no doubt.

import { NONE } from "../../collections/none.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import type { ArgumentSyntax } from "../../syntax/declarations.ts";
import { chainedConstructors, resolveInitializer } from "../bodies/constructor-initializers.ts";
import { TooComplex } from "../bodies/context.ts";
import { startBody } from "../bodies/start.ts";
import { synthesize } from "../relations/synthesize.ts";
import type { Scope, Sources } from "../sources.ts";

export function linkConstructorChains(sources: Sources): void {
  for (const { symbol: type, members, parts } of sources.openTypes) {
    for (const { symbol, syntax, scope } of members) link(symbol, syntax.chain?.arguments.items ?? NONE, scope);
    const defaultConstructor = type.members.find((member) => member.synthesis === "defaultConstructor");
    if (defaultConstructor && parts[0]) link(defaultConstructor, NONE, parts[0].body);
  }
}

function link(caller: MemberSymbol, syntaxes: readonly ArgumentSyntax[], scope: Scope): void {
  const { chain, container } = caller;
  if (!chain) return;
  if (container.kind === "struct" && syntaxes.length === 0) {
    const written = chainedConstructors(caller, scope)?.find((each) => each.parameters.length === 0);
    chain.target = written?.member ?? zeroingConstructor(container);
    return;
  }
  const [best, ...rivals] = new Set(possibleTargets(caller, syntaxes, scope));
  if (best && rivals.length === 0 && !leadsTo(best, caller)) chain.target = best;
}

/** Extension members are not looked for, since an incremental bind would not notice one that another file gains. */
function possibleTargets(caller: MemberSymbol, syntaxes: readonly ArgumentSyntax[], scope: Scope): MemberSymbol[] {
  try {
    const { fits } = resolveInitializer(caller, syntaxes, startBody({ scope, parameters: caller.parameters }));
    return fits.map(({ candidate }) => candidate.member);
  } catch (error) {
    if (error instanceof TooComplex) return [];
    throw error;
  }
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
