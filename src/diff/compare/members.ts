// Changes to a member that both versions have.

import { code, type Finding } from "../change.ts";
import type { TypePair } from "../comparison.ts";
import type { Pair } from "../symbols.ts";
import { gains, has, isOverridable, loses } from "../symbols.ts";
import { compareAccess, compareAccessors } from "./access.ts";
import { compareFrameworks } from "./assemblies.ts";
import { compareAttributes } from "./attributes.ts";
import { compareTypeParameters } from "./constraints.ts";
import { compareSignatures } from "./signatures.ts";
import { compareAccessorFrameworks } from "./variants.ts";

export function* compareMembers(members: Pair, types: TypePair): Generator<Finding> {
  const { old, now } = members;
  if (old.explicitInterface) {
    if (gains(members, "abstract")) yield ["must-be-implemented", "It is now abstract."];
    return;
  }
  if (has(old, "static") !== has(now, "static")) {
    yield ["static-changed", `It is ${has(now, "static") ? "now" : "no longer"} static.`];
    return;
  }
  // Whether code elsewhere may have overridden or implemented it.
  const isOverridden = isOverridable(old) && types.old.isInheritable;
  yield* compareAccess(members, types, isOverridden);
  yield* compareFrameworks(members, types, { old: types.old.symbol, now: types.now.symbol });
  yield* compareDispatch(members, types);
  yield* compareStorage(members);
  yield* compareAccessors(members, types, isOverridden);
  yield* compareAccessorFrameworks(members, types);
  yield* compareSignatures(members, isOverridden);
  // An override takes its constraints from what it overrides.
  if (!has(old, "override") && !has(now, "override")) yield* compareTypeParameters(members, types, isOverridden);
  yield* compareAttributes(members);
}

function* compareDispatch(members: Pair, types: TypePair): Generator<Finding> {
  const { old, now } = members;
  const { isInheritable } = types.old;
  if (gains(members, "abstract")) {
    yield [isInheritable ? "must-be-implemented" : "out-of-reach", "It is now abstract."];
  } else if (isOverridable(old) && !isOverridable(now)) {
    // If the whole class became sealed, that is reported for the class.
    if (has(types.now.symbol, "sealed")) return;
    yield [isInheritable ? "no-longer-overridable" : "out-of-reach", "It can no longer be overridden."];
  } else if (!isOverridable(old) && isOverridable(now)) {
    const wasVirtualCall = has(old, "override") || !types.now.isInheritable;
    yield [wasVirtualCall ? "relaxed" : "made-virtual", "It can now be overridden."];
  } else if (loses(members, "abstract")) {
    yield ["relaxed", "It is no longer abstract."];
  }
}

function* compareStorage(members: Pair): Generator<Finding> {
  const { old, now } = members;
  if (gains(members, "const")) yield ["made-const", "It is now a constant."];
  else if (loses(members, "const")) yield ["no-longer-const", "It is no longer a constant."];
  else if (gains(members, "readonly")) yield ["made-readonly", "It is now readonly."];
  else if (loses(members, "readonly")) yield ["relaxed", "It is no longer readonly."];

  if (gains(members, "volatile")) yield ["signature-changed", "It is now volatile."];
  if (loses(members, "volatile")) yield ["signature-changed", "It is no longer volatile."];
  if (gains(members, "required")) yield ["made-required", "It is now required."];
  if (loses(members, "required")) yield ["relaxed", "It is no longer required."];
  if (old.value !== undefined && now.value !== undefined && old.value !== now.value) {
    yield ["value-changed", `Its value was ${code(String(old.value))} and is now ${code(String(now.value))}.`];
  }
}
