// Changes to a type's own declaration.

import { code, type Finding } from "../change.ts";
import type { Comparison, TypePair } from "../comparison.ts";
import type { Pair } from "../symbols.ts";
import { gains, has, loses, memberKey } from "../symbols.ts";
import { findType, type TypeEntry } from "../version.ts";
import { compareAccess } from "./access.ts";
import { compareFrameworks } from "./assemblies.ts";
import { compareAttributes } from "./attributes.ts";
import { compareTypeParameters } from "./constraints.ts";
import { compareSignatures } from "./signatures.ts";
import { compareSupertypes } from "./supertypes.ts";
import { compareInterfaceFrameworks } from "./variants.ts";

export function* compareTypeHeaders(types: TypePair, comparison: Comparison): Generator<Finding> {
  const symbols = { old: types.old.symbol, now: types.now.symbol };
  const { old, now } = symbols;
  const isNested = now.container?.startsWith("T:");
  if (!isNested && comparison.successors.get(old.assembly ?? "")?.name !== now.assembly) {
    yield ["type-moved", `It moved from ${code(old.assembly ?? "")} to ${code(now.assembly ?? "")}.`];
  }
  yield* compareFrameworks(symbols, types);
  yield* compareAccess(symbols, types, false);
  yield* now.kind === "class" ? compareClassModifiers(symbols, types.old) : compareStructModifiers(symbols);
  yield* compareSupertypes(types);
  yield* compareInterfaceFrameworks(types);
  yield* inheritedObligations(types, comparison);
  yield* compareTypeParameters(symbols, types, false);
  yield* compareSignatures(symbols, false);
  yield* compareAttributes(symbols);
}

function* compareClassModifiers(symbols: Pair, oldType: TypeEntry): Generator<Finding> {
  if (gains(symbols, "static")) yield ["made-static", "It is now static."];
  if (loses(symbols, "static")) yield ["relaxed", "It is no longer static."];
  if (has(symbols.old, "static") || has(symbols.now, "static")) return;

  const couldBeCreated = oldType.membersByName.get(".ctor")?.some(({ access }) => access === "public");
  if (gains(symbols, "sealed")) yield [oldType.isDerivable ? "made-sealed" : "out-of-reach", "It is now sealed."];
  if (gains(symbols, "abstract")) {
    yield [couldBeCreated ? "made-abstract" : "annotation-changed", "It is now abstract."];
  }
  if (gains(symbols, "record") && oldType.isDerivable) yield ["made-record", "It is now a record."];
  if (loses(symbols, "sealed")) yield ["relaxed", "It is no longer sealed."];
  if (loses(symbols, "abstract")) yield ["relaxed", "It is no longer abstract."];
}

function* compareStructModifiers(symbols: Pair): Generator<Finding> {
  if (gains(symbols, "ref")) yield ["ref-struct-changed", "It is now a ref struct."];
  if (loses(symbols, "ref")) yield ["ref-struct-changed", "It is no longer a ref struct."];
  if (gains(symbols, "readonly")) yield ["relaxed", "It is now readonly."];
  if (loses(symbols, "readonly")) yield ["readonly-struct-removed", "It is no longer readonly."];
}

/**
 * Reports the abstract members that a class newly inherits. One that is itself new, or newly abstract, is reported
 * there.
 */
function* inheritedObligations({ old, now }: TypePair, { obligations }: Comparison): Generator<Finding> {
  for (const member of obligations.get(now) ?? []) {
    const earlierBase = findType(old.version, member.container, member.assembly);
    const earlier = earlierBase?.members.get(memberKey(member));
    if (!earlierBase || (earlier && has(earlier, "abstract"))) {
      yield ["must-be-implemented", `It now leaves the abstract ${code(member.displayName)} to its subclasses.`];
    }
  }
}
