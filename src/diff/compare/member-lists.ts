// Finds what became of each member of a type: kept, moved to a base, changed in signature or removed; and which are
// new.

import type { JsonSymbol } from "../../output/json/format.ts";
import { objectsToAdding, withObjection } from "../apicompat.ts";
import { type Change, changeOf, code, type Finding, isBreaking } from "../change.ts";
import type { Comparison, TypePair } from "../comparison.ts";
import { indexInherited } from "../inherited.ts";
import { KINDS } from "../kinds.ts";
import { pairReshaped } from "../reshaped.ts";
import type { Pair } from "../symbols.ts";
import { has } from "../symbols.ts";
import { findType } from "../version.ts";
import { compareMembers } from "./members.ts";

export function compareMemberLists(types: TypePair, comparison: Comparison): Change[] {
  const { old: oldType, now: newType } = types;
  const changes: Change[] = [];
  function report(findings: Iterable<Finding>, old: JsonSymbol | undefined, now: JsonSymbol | undefined): void {
    for (const finding of findings) changes.push(changeOf(old ? forOutsiders(finding, old, types) : finding, old, now));
  }

  const findInherited = indexInherited(newType);
  const gone: JsonSymbol[] = [];
  for (const [key, old] of oldType.members) {
    const now = newType.members.get(key);
    const inherited = now ? undefined : findInherited(old);
    // Removing an override is safe, unless callers relied on its narrower return type.
    const hasMoved = inherited && (!has(old, "override") || inherited.type !== old.type);
    if (now) report(withObjection(compareMembers({ old, now }, types), { old, now }, comparison), old, now);
    else if (hasMoved) report(compareMoved({ old, now: inherited }, types), old, inherited);
    else gone.push(old);
  }
  const fresh = [...newType.members].filter(([key]) => !oldType.members.has(key)).map(([, member]) => member);

  const reshaped = pairReshaped(
    gone.filter((member) => isReallyGone(member, types)),
    fresh,
  );
  for (const { finding, old, now } of reshaped) report([finding], old, now);
  const accounted = new Set(reshaped.flatMap(({ old, now }) => [old, now]));
  for (const old of gone) if (!accounted.has(old)) report(removal(old, types), old, undefined);
  for (const now of fresh) if (!accounted.has(now)) report(addition(now, types, comparison), undefined, now);
  return changes;
}

/** A protected member breaks nobody if nobody can derive from its type. */
function forOutsiders([kind, summary]: Finding, old: JsonSymbol, types: TypePair): Finding {
  const isOutOfReach = isProtected(old) && !types.old.isInheritable && types.old.version.json.access === "protected";
  return [isOutOfReach && isBreaking(KINDS[kind]) ? "out-of-reach" : kind, summary];
}

function* compareMoved(members: Pair, types: TypePair): Generator<Finding> {
  const isFound = members.old.kind !== "field" && types.now.symbol.kind !== "interface";
  const base = findType(types.now.version, members.now.container, members.now.assembly);
  yield [isFound ? "moved-to-base" : "moved-out-of-reach", `It moved to ${code(base?.symbol.displayName ?? "")}.`];
  yield* compareMembers(members, types);
}

function isReallyGone(member: JsonSymbol, types: TypePair): boolean {
  return [...removal(member, types)].some(([kind]) => kind === "removed");
}

function* removal(member: JsonSymbol, { now: type }: TypePair): Generator<Finding> {
  if (type.version.isFiltered?.(member.id)) {
    yield ["hidden", "It is now left out of the documentation."];
  } else if (member.explicitInterface) {
    // Removing an explicit implementation from a class is not reported here: either the class implements the member
    // another way, or the loss of the interface is reported.
    const wasDefault = type.symbol.kind === "interface" && !has(member, "abstract");
    if (wasDefault) yield ["must-be-implemented", "This default implementation is gone."];
  } else if (has(member, "override") || member.kind === "finalizer") {
    yield ["override-removed", "It is no longer overridden here."];
  } else if (member.implicit && member.kind === "constructor" && !member.parameters) {
    yield ["default-constructor-lost", "The default constructor is gone."];
  } else {
    yield ["removed", `The ${nounOf(member)} is gone, or no longer accessible.`];
  }
}

function* addition(member: JsonSymbol, types: TypePair, comparison: Comparison): Generator<Finding> {
  if (types.old.version.isFiltered?.(member.id)) {
    yield ["added", "It is no longer left out of the documentation."];
  } else if (types.now.symbol.kind === "interface" && has(member, "abstract")) {
    yield ["interface-member-added", `The ${nounOf(member)} is new, and has no default implementation.`];
  } else if (has(member, "abstract") && (types.old.isDerivable || comparison.obligatory.has(member))) {
    yield ["abstract-member-added", `The abstract ${nounOf(member)} is new.`];
  } else if (has(member, "override") && has(member, "sealed") && types.old.isInheritable && !member.implicit) {
    yield ["no-longer-overridable", "A new override seals it."];
  } else if (has(member, "override") || member.kind === "finalizer") {
    yield ["override-added", "It is now overridden here."];
  } else if (has(member, "required")) {
    yield ["required-member-added", `The required ${nounOf(member)} is new.`];
  } else if (comparison.followsApiCompat && objectsToAdding(member, types.now.symbol)) {
    yield ["rejected-by-apicompat", `The interface has a new ${nounOf(member)} that is not virtual.`];
  } else if (!member.explicitInterface) {
    yield ["added", `The ${nounOf(member)} is new.`];
  }
}

function isProtected({ access }: JsonSymbol): boolean {
  return access === "protected" || access === "protected internal";
}

function nounOf({ kind }: JsonSymbol): string {
  return kind === "enumMember" ? "value" : kind;
}
