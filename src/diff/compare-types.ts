// Changes to a type's own declaration.
import { code, type Finding, type Pair } from "./change.ts";
import { compareAccess } from "./compare-access.ts";
import { compareFrameworks } from "./compare-assemblies.ts";
import { compareAttributes } from "./compare-attributes.ts";
import { compareTypeParameters } from "./compare-constraints.ts";
import { compareSignatures } from "./compare-signatures.ts";
import { compareSupertypes } from "./compare-supertypes.ts";
import { compareInterfaceFrameworks } from "./compare-variants.ts";
import type { Comparison, TypePair } from "./comparison.ts";
import { findType, has, memberKey, type TypeEntry } from "./version.ts";

export function* compareTypes(types: TypePair, comparison: Comparison): Generator<Finding> {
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

function* compareClassModifiers({ old, now }: Pair, oldType: TypeEntry): Generator<Finding> {
  const gained = (modifier: string) => !has(old, modifier) && has(now, modifier);
  if (gained("static")) yield ["made-static", "It is now static."];
  if (has(old, "static") && !has(now, "static")) yield ["relaxed", "It is no longer static."];
  if (has(old, "static") || has(now, "static")) return;

  const couldBeCreated = oldType.membersByName.get(".ctor")?.some(({ access }) => access === "public");
  if (gained("sealed")) yield [oldType.isDerivable ? "made-sealed" : "out-of-reach", "It is now sealed."];
  if (gained("abstract")) yield [couldBeCreated ? "made-abstract" : "annotation-changed", "It is now abstract."];
  if (gained("record") && oldType.isDerivable) yield ["made-record", "It is now a record."];
  for (const modifier of ["sealed", "abstract"]) {
    if (has(old, modifier) && !has(now, modifier)) yield ["relaxed", `It is no longer ${modifier}.`];
  }
}

function* compareStructModifiers({ old, now }: Pair): Generator<Finding> {
  if (has(old, "ref") !== has(now, "ref")) {
    yield ["ref-struct-changed", `It is ${has(now, "ref") ? "now" : "no longer"} a ref struct.`];
  }
  if (has(old, "readonly") && !has(now, "readonly")) yield ["readonly-struct-removed", "It is no longer readonly."];
  if (!has(old, "readonly") && has(now, "readonly")) yield ["relaxed", "It is now readonly."];
}

/** What a class newly passes on from a base. A member that is itself new, or newly abstract, is reported as that. */
function* inheritedObligations({ old, now }: TypePair, { obligations }: Comparison): Generator<Finding> {
  for (const member of obligations.get(now) ?? []) {
    const earlierBase = findType(old.version, member.container, member.assembly);
    const earlier = earlierBase?.members.get(memberKey(member));
    if (!earlierBase || (earlier && has(earlier, "abstract"))) {
      yield ["must-be-implemented", `It now leaves the abstract ${code(member.displayName)} to its subclasses.`];
    }
  }
}
