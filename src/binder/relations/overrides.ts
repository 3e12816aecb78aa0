// Links each declaration to the inherited one of the same name and signature, called its rival here. It overrides its
// rival if it says `override`, and otherwise hides it.

import { addToGroup } from "../../collections/group.ts";
import { symbolsOf } from "../../model/hierarchy.ts";
import { ancestorsOf } from "../../model/inherited/inherited.ts";
import { isInheritable, isStaticOperator, lookupName } from "../../model/inherited/names.ts";
import { hiddenIn, type NameTable, nameTableOf } from "../../model/inherited/table.ts";
import { isMember } from "../../model/kinds.ts";
import type { DeclaredSymbol, MemberSymbol, Modifier, NamedType, TypeSymbol } from "../../model/symbols.ts";
import { seesInternals } from "../../model/visibility.ts";
import { coexist } from "./frameworks.ts";

interface Ancestor {
  through: NamedType;
  names: NameTable;
}

const OVERRIDABLE: readonly Modifier[] = ["virtual", "abstract", "override"];

export function linkOverridesAndHiding(types: readonly TypeSymbol[]): void {
  const declarers = ancestorsByName(types);
  for (const type of types) {
    // Most names are in no ancestor of any type, and for those no chain of bases need be walked.
    const mayCompete = (symbol: DeclaredSymbol) =>
      declarers.get(lookupName(symbol))?.some((declarer) => declarer !== type);
    const symbols = [...type.members, ...type.nestedTypes].filter(
      (symbol) => isInheritable(symbol) && !isStaticOperator(symbol) && mayCompete(symbol),
    );
    if (symbols.length > 0) link(type, symbols);
  }
}

/** For each member name, the base types that declare it. */
function ancestorsByName(types: readonly TypeSymbol[]): Map<string, TypeSymbol[]> {
  const ancestors = new Set(types.flatMap(parentsOf));
  const declarers = new Map<string, TypeSymbol[]>();
  for (const ancestor of ancestors) {
    for (const parent of parentsOf(ancestor)) ancestors.add(parent);
    for (const name of nameTableOf(ancestor).keys()) addToGroup(declarers, name, ancestor);
  }
  return declarers;
}

function parentsOf(type: TypeSymbol): TypeSymbol[] {
  return symbolsOf(type.kind === "interface" ? type.interfaces : [type.base]);
}

function link(type: TypeSymbol, symbols: readonly DeclaredSymbol[]): void {
  const ancestors = ancestorsOf(type).map((through) => ({ through, names: nameTableOf(through.symbol) }));
  for (const symbol of symbols) {
    const rivals = nearestRivals(symbol, type, ancestors);
    if (rivals.length === 0) continue;
    if (isMember(symbol) && symbol.modifiers.includes("override")) symbol.overrides = overridden(symbol, rivals);
    else if (!isMember(symbol) || !symbol.synthesis) symbol.hides = rivals[0];
  }
}

/** The accessible declarations that a symbol would hide or override, from the nearest ancestor that has any. */
function nearestRivals(symbol: DeclaredSymbol, type: TypeSymbol, ancestors: readonly Ancestor[]): DeclaredSymbol[] {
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

/**
 * The rival that a member overrides. Return types are ignored, as an override may narrow its own. If substitution makes
 * two overloads identical, there is no answer.
 */
function overridden(member: MemberSymbol, rivals: DeclaredSymbol[]): MemberSymbol | undefined {
  const [first, ...others] = rivals.filter(isMember).filter((rival) => rival.kind === member.kind);
  if (!first || others.some((other) => coexist(first, other))) return undefined;
  return OVERRIDABLE.some((modifier) => first.modifiers.includes(modifier)) ? first : undefined;
}

/** Whether a type can see a member of one of its ancestors. */
function isAccessible(inherited: DeclaredSymbol, from: TypeSymbol): boolean {
  const { access, assembly } = inherited;
  if (access === "private") return isNestedIn(from, inherited.container);
  if (access !== "internal" && access !== "private protected") return true;
  return seesInternals(from.assembly, assembly);
}

function isNestedIn(type: TypeSymbol, outer: TypeSymbol | undefined): boolean {
  return type.container !== undefined && (type.container === outer || isNestedIn(type.container, outer));
}
