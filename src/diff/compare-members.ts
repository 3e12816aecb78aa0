// Changes to a member that both versions have.
import { code, type Finding, type Pair } from "./change.ts";
import { compareAccess, compareAccessors } from "./compare-access.ts";
import { compareFrameworks } from "./compare-assemblies.ts";
import { compareAttributes } from "./compare-attributes.ts";
import { compareTypeParameters } from "./compare-constraints.ts";
import { compareSignatures } from "./compare-signatures.ts";
import { compareAccessorFrameworks } from "./compare-variants.ts";
import type { TypePair } from "./comparison.ts";
import { has, isOverridable } from "./version.ts";

export function* compareMembers(members: Pair, types: TypePair): Generator<Finding> {
  const { old, now } = members;
  if (old.explicitInterface) {
    if (!has(old, "abstract") && has(now, "abstract")) yield ["must-be-implemented", "It is now abstract."];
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

function* compareDispatch({ old, now }: Pair, types: TypePair): Generator<Finding> {
  const { isInheritable } = types.old;
  if (!has(old, "abstract") && has(now, "abstract")) {
    yield [isInheritable ? "must-be-implemented" : "out-of-reach", "It is now abstract."];
  } else if (isOverridable(old) && !isOverridable(now)) {
    // Sealing the whole class has been reported as that.
    if (has(types.now.symbol, "sealed")) return;
    yield [isInheritable ? "no-longer-overridable" : "out-of-reach", "It can no longer be overridden."];
  } else if (!isOverridable(old) && isOverridable(now)) {
    const wasVirtualCall = has(old, "override") || !types.now.isInheritable;
    yield [wasVirtualCall ? "relaxed" : "made-virtual", "It can now be overridden."];
  } else if (has(old, "abstract") && !has(now, "abstract")) {
    yield ["relaxed", "It is no longer abstract."];
  }
}

function* compareStorage({ old, now }: Pair): Generator<Finding> {
  const gained = (modifier: string) => !has(old, modifier) && has(now, modifier);
  const lost = (modifier: string) => has(old, modifier) && !has(now, modifier);
  if (gained("const")) yield ["made-const", "It is now a constant."];
  else if (lost("const")) yield ["no-longer-const", "It is no longer a constant."];
  else if (gained("readonly")) yield ["made-readonly", "It is now readonly."];
  else if (lost("readonly")) yield ["relaxed", "It is no longer readonly."];

  if (gained("volatile") || lost("volatile")) {
    yield ["signature-changed", `It is ${has(now, "volatile") ? "now" : "no longer"} volatile.`];
  }
  if (gained("required")) yield ["made-required", "It is now required."];
  if (lost("required")) yield ["relaxed", "It is no longer required."];
  if (old.value !== undefined && now.value !== undefined && old.value !== now.value) {
    yield ["value-changed", `Its value was ${code(String(old.value))} and is now ${code(String(now.value))}.`];
  }
}
