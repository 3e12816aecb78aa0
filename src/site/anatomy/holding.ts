// Has-a: the documented types that an instance stores, and those whose instances store it.

import { addToGroup, groupBy } from "../../collections/group.ts";
import { widestLevel } from "../../model/access.ts";
import { componentsOf } from "../../model/generics.ts";
import { allInterfaces } from "../../model/hierarchy.ts";
import { isType } from "../../model/kinds.ts";
import { compareTypes } from "../../model/order.ts";
import type { MemberSymbol, Type, TypeSymbol } from "../../model/symbols.ts";
import { cachedOnType } from "../../model/type-cache.ts";
import type { Words } from "../../wording/words.ts";
import { type PageContext, siteIndex } from "../context.ts";
import { type Entry, entryOf, type PanelDraft, rowOf } from "./panel.ts";
import { named, seenBy, sentenceOf } from "./wording.ts";

/** With collections, these are known to store their type arguments. An `ILogger<T>` does not. */
const CONTAINERS = /^T:System\.(Nullable|Lazy|(ReadOnly)?Memory|(Value)?Tuple|Collections\.Generic\.KeyValuePair)`/;
const ENUMERABLE = "T:System.Collections.IEnumerable";

const MAX_MEMBER_NAMES = 3;

/** The type at the other end, and the member that stores the one in the other. */
interface Holding {
  other: TypeSymbol;
  member: MemberSymbol;
}

const storesOf = cachedOnType((type) => type.members.filter(stores));

const holdingsOf = siteIndex(({ api, urls }) => {
  const holds = new Map<TypeSymbol, Holding[]>();
  const heldBy = new Map<TypeSymbol, Holding[]>();
  for (const holder of [...urls.paths.keys()].filter(isType)) {
    for (const member of storesOf(holder).filter(api.shows)) {
      for (const held of new Set(member.type && storedIn(member.type))) {
        if (!urls.paths.has(held)) continue;
        addToGroup(holds, holder, { other: held, member });
        if (held !== holder) addToGroup(heldBy, held, { other: holder, member });
      }
    }
  }
  return { holds, heldBy };
});

export function holdingPanel(type: TypeSymbol, page: PageContext): PanelDraft | undefined {
  const { words } = page;
  const index = holdingsOf(page);
  const holds = entriesOf(index.holds.get(type) ?? [], words);
  const heldBy = entriesOf(index.heldBy.get(type) ?? [], words);
  return {
    id: "holding",
    title: words.say("holding.title"),
    gist(reader) {
      const [parts, wholes] = [seenBy(reader, holds), seenBy(reader, heldBy)];
      const clauses = [
        parts.length > 0 && words.say("holding.holdsNames", { names: named(parts, words) }),
        wholes.length > 0 && words.say("holding.heldByNames", { names: named(wholes, words) }),
      ];
      return sentenceOf(clauses, words);
    },
    rows: [
      rowOf({ label: words.say("holding.holds") }, holds, page),
      rowOf({ label: words.say("holding.heldBy") }, heldBy, page),
    ],
    // An enum is a setting rather than a part, and "Used by" says who has it.
    isCommonplace: isPlainValue(type) || (heldBy.length === 0 && holds.every(({ symbol }) => isPlainValue(symbol))),
  };
}

function isPlainValue({ kind }: Entry["symbol"]): boolean {
  return kind === "enum" || kind === "delegate";
}

/** A computed property may make its value anew each time. */
function stores({ kind, modifiers, isAutomatic, backingField, explicitInterface }: MemberSymbol): boolean {
  if (modifiers.includes("static") || explicitInterface) return false;
  return kind === "field" || isAutomatic === true || backingField?.modifiers.includes("static") === false;
}

function storedIn(type: Type): TypeSymbol[] {
  if (type.kind === "array" || type.kind === "tuple") return componentsOf(type).flatMap(storedIn);
  if (type.kind !== "named") return [];
  return [type.symbol, ...(type.args.length > 0 && isContainer(type.symbol) ? type.args.flatMap(storedIn) : [])];
}

function isContainer(symbol: TypeSymbol): boolean {
  if (CONTAINERS.test(symbol.id)) return true;
  return allInterfaces(symbol).some((each) => each.kind === "named" && each.symbol.id === ENUMERABLE);
}

/** One entry for each type. Its note names only the members that every reader who sees the entry may see. */
function entriesOf(holdings: readonly Holding[], words: Words): Entry[] {
  const byType = [...groupBy(holdings, (holding) => holding.other)];
  byType.sort(([a], [b]) => Number(isPlainValue(a)) - Number(isPlainValue(b)) || compareTypes(a, b));
  return byType.map(([other, own]) => {
    const members = own.map(({ member }) => entryOf(member));
    const level = widestLevel(members);
    const names = seenBy(level, members).map((member) => member.text);
    const printed = names.length > MAX_MEMBER_NAMES ? [...names.slice(0, MAX_MEMBER_NAMES), "…"] : names;
    return { ...entryOf(other), level, note: words.say("holding.as", { names: printed.join(", ") }) };
  });
}
