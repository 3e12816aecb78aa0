// Changes to type parameters. Their names are no part of an API.

import type { JsonTypeParameter } from "../../output/json/format.ts";
import { code, type Finding } from "../change.ts";
import type { TypePair } from "../comparison.ts";
import { readable } from "../spelling.ts";
import type { Pair } from "../symbols.ts";
import { definitionOf, type TypeEntry, typeParameterNames } from "../version.ts";
import { supertypesOf } from "./supertypes.ts";

const ALLOWS_REF_STRUCT = "allows ref struct";

/** What each keyword demands at run time. `notnull`, and the question mark of `class?`, only give warnings. */
const DEMANDS = new Map([
  ["class", ["class"]],
  ["class?", ["class"]],
  ["struct", ["struct", "new()"]],
  ["unmanaged", ["unmanaged", "struct", "new()"]],
  ["new()", ["new()"]],
]);

export function* compareTypeParameters({ old, now }: Pair, types: TypePair, isOverridden: boolean): Generator<Finding> {
  const ownNames = now.typeParameters?.map(({ name }) => name);
  const list = (constraints: string[]) =>
    constraints.map((each) => code(readable(each, typeParameterNames(types.now), ownNames))).join(", ");
  const loosened = isOverridden ? "virtual-constraint-loosened" : "relaxed";

  for (const [index, before] of (old.typeParameters ?? []).entries()) {
    const after = now.typeParameters?.[index] ?? before;
    const subject = code(after.name);
    if (before.variance && before.variance !== after.variance) {
      yield ["variance-removed", `${subject} is no longer ${code(before.variance)}.`];
    } else if (before.variance !== after.variance) {
      yield ["relaxed", `${subject} is now ${code(after.variance ?? "")}.`];
    }

    const gained = unmetBy(before, after, types.now);
    const lost = unmetBy(after, before, types.now);
    if (gained.length > 0) {
      yield ["constraint-tightened", `${subject} has the new constraint ${list(gained)}.`];
    } else if (lost.length > 0) {
      yield [loosened, `${subject} no longer has the constraint ${list(lost)}.`];
    } else if (keywordsOf(before) !== keywordsOf(after)) {
      yield ["annotation-changed", `The nullability of ${subject} changed.`];
    }

    if (allowsRefStruct(before) && !allowsRefStruct(after)) {
      yield ["constraint-tightened", `${subject} can no longer be a ref struct.`];
    }
    if (!allowsRefStruct(before) && allowsRefStruct(after)) yield [loosened, `${subject} can now be a ref struct.`];
  }
}

/** The constraints of `wanted` that a type argument which satisfies `given` may not meet. */
function unmetBy(given: JsonTypeParameter, wanted: JsonTypeParameter, scope: TypeEntry): string[] {
  const met = new Set([
    ...(given.constraints ?? []).flatMap((keyword) => DEMANDS.get(keyword) ?? []),
    ...(given.constraintTypes ?? []).flatMap((type) => impliedBy(type, scope)),
  ]);
  const keywords = (wanted.constraints ?? []).flatMap((keyword) => DEMANDS.get(keyword)?.[0] ?? []);
  return [...keywords, ...(wanted.constraintTypes ?? [])].filter((constraint) => !met.has(constraint));
}

/** The constraints that a type constraint implies: itself and its known supertypes. */
function impliedBy(type: string, scope: TypeEntry): string[] {
  const definition = definitionOf(type, scope)?.symbol;
  if (!definition) return [type];
  const supertypes = supertypesOf(definition).filter((each) => !each.includes("`"));
  return [type, ...supertypes, ...(definition.kind === "class" ? ["class"] : [])];
}

function keywordsOf({ constraints = [] }: JsonTypeParameter): string {
  return constraints.filter((keyword) => keyword !== ALLOWS_REF_STRUCT).join();
}

function allowsRefStruct({ constraints }: JsonTypeParameter): boolean {
  return constraints?.includes(ALLOWS_REF_STRUCT) ?? false;
}
