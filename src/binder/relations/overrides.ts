// A declaration that competes with an inherited one overrides it if it says so, and otherwise hides it.
import { ancestorsOf } from "../../model/inherited.ts";
import { isInheritable, isStaticOperator, lookupName, type Named } from "../../model/inherited-names.ts";
import { hiddenIn, type NameTable, nameTableOf } from "../../model/inherited-table.ts";
import { isMember } from "../../model/names.ts";
import type { MemberSymbol, Modifier, TypeSymbol } from "../../model/symbols.ts";
import type { NamedType } from "../../model/types.ts";
import { coexist } from "./frameworks.ts";

interface Ancestor {
  through: NamedType;
  names: NameTable;
}

const OVERRIDABLE: readonly Modifier[] = ["virtual", "abstract", "override"];

export function linkOverridesAndHiding(type: TypeSymbol): void {
  const ancestors = ancestorsOf(type).map((through) => ({ through, names: nameTableOf(through.symbol) }));
  for (const symbol of [...type.members, ...type.nestedTypes]) {
    if (!isInheritable(symbol) || isStaticOperator(symbol)) continue;
    const rivals = nearestRivals(symbol, type, ancestors);
    if (rivals.length === 0) continue;
    if (isMember(symbol) && symbol.modifiers.includes("override")) symbol.overrides = overridden(symbol, rivals);
    else if (!isMember(symbol) || !symbol.synthesis) symbol.hides = rivals[0];
  }
}

/** Those of the nearest ancestor that has any which the type can see. */
function nearestRivals(symbol: Named, type: TypeSymbol, ancestors: readonly Ancestor[]): Named[] {
  const name = lookupName(symbol);
  for (const { through, names } of ancestors) {
    const entry = names.get(name);
    if (!entry) continue;
    const rivals = hiddenIn(entry, through, symbol).filter(
      (rival) => rival !== symbol && coexist(rival, symbol) && isAccessible(rival, type),
    );
    if (rivals.length > 0) return rivals;
  }
  return [];
}

/** Return types take no part, as an override may narrow its own. Two overloads that substitution makes alike give none. */
function overridden(member: MemberSymbol, rivals: Named[]): MemberSymbol | undefined {
  const [first, ...others] = rivals.filter(isMember).filter((rival) => rival.kind === member.kind);
  if (!first || others.some((other) => coexist(first, other))) return undefined;
  return OVERRIDABLE.some((modifier) => first.modifiers.includes(modifier)) ? first : undefined;
}

/** Whether a type can see a member of one of its ancestors. */
function isAccessible(inherited: Named, from: TypeSymbol): boolean {
  const { access, assembly } = inherited;
  if (access === "private") return isNestedIn(from, inherited.container);
  if (access !== "internal" && access !== "private protected") return true;
  return assembly === from.assembly || assembly.internalsVisibleTo.includes(from.assembly.name);
}

function isNestedIn(type: TypeSymbol, outer: TypeSymbol | undefined): boolean {
  return type.container !== undefined && (type.container === outer || isNestedIn(type.container, outer));
}
