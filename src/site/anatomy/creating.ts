// Creating one: how a reader gets an instance, or why `new` will not do.

import { memoize } from "../../caching/memoize.ts";
import { type AccessLevel, narrower, reaches, widestLevel } from "../../model/access.ts";
import { findAttribute, SETS_REQUIRED } from "../../model/attributes.ts";
import { isComponent } from "../../model/components.ts";
import { isMember } from "../../model/kinds.ts";
import { labelOf, nameOf } from "../../model/names.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import { type PageContext, siteIndex } from "../context.ts";
import { statusOf } from "../symbol/status.ts";
import { chainsOf, constructorsOf } from "./chains.ts";
import { type Factories, factoriesOf, suppliersOf } from "./factories.ts";
import { descendantsOf, selfAndBases } from "./family.ts";
import { type Entry, entriesByName, entryOf, type PanelDraft, rowOf } from "./panel.ts";
import type { Chains } from "./view.ts";
import { isShort, named, seenBy, sentenceOf } from "./wording.ts";

const HEAD = { id: "creating", title: "Creating one" };

/** Other types' members and subclasses have full lists elsewhere on the page. */
const MAX_ELSEWHERE = 10;

interface Ways extends Factories {
  type: TypeSymbol;
  /** The shown constructors, each at the level of the first reader who can call it with `new`. */
  constructors: Entry[];
  /** The first reader who can use `new`, whatever the filters hide. */
  newLevel: AccessLevel;
  required: Entry[];
  subclasses: Entry[];
  suppliers: Entry[];
}

const ownRequiredOf = siteIndex(() =>
  memoize((type: TypeSymbol) => type.members.filter((member) => member.modifiers.includes("required"))),
);

export function creatingPanel(type: TypeSymbol, page: PageContext): PanelDraft | undefined {
  if (type.kind !== "class" && type.kind !== "struct") return undefined;
  // A Razor component is created by its tag, and never with `new`.
  if (isComponent(type)) return undefined;
  if (type.modifiers.includes("static")) {
    return { gist: () => "It is static, so it has no instances.", rows: [], ...HEAD };
  }

  const ways = waysOf(type, page);
  const chains = chainsOf(type, page);
  const elsewhere = { limit: MAX_ELSEWHERE };
  const rows = [
    rowOf({ label: "Required", aside: requiredAside(ways) }, ways.required, page),
    rowOf({ label: "Factories", aside: "static methods" }, ways.methods, page),
    rowOf({ label: "Ready-made", aside: "static values" }, ways.values, page),
    rowOf({ label: "Converts from", aside: "implicitly" }, ways.conversions, page),
    rowOf({ label: "Subclasses", aside: "that `new` can create", ...elsewhere }, ways.subclasses, page),
    rowOf({ label: "Returned by", ...elsewhere }, ways.suppliers, page),
  ];
  if (!refusesNew(type, levelOf(type)) && !chains && !rows.some(Boolean)) return undefined;
  const footnote =
    type.kind === "struct" ? "As with any struct, `default` gives one with every field zeroed." : undefined;
  return { gist: (reader) => gistOf(ways, chains, reader), chains, rows, footnote, ...HEAD };
}

function waysOf(type: TypeSymbol, page: PageContext): Ways {
  const { shows } = page.api;
  const isRefused = refusesNew(type, levelOf(type));
  const required = selfAndBases(type).flatMap(ownRequiredOf(page));
  return {
    type,
    constructors: callableConstructors(type, page),
    newLevel: newLevelOf(type),
    required: entriesByName(required.filter(shows)),
    subclasses: isRefused ? advisableFirst(creatableSubclasses(type, page)) : [],
    suppliers: isRefused ? advisableFirst(suppliersOf(type, page)) : [],
    ...factoriesOf(type, page),
  };
}

function callableConstructors(type: TypeSymbol, page: PageContext): Entry[] {
  if (type.modifiers.includes("abstract")) return [];
  const usable = constructorsOf(type).filter((each) => page.api.shows(each) && statusOf(each) !== "obsolete");
  const declared = usable.filter((each) => each.synthesis !== "record");
  return declared.map((symbol) => ({ text: `new ${labelOf(symbol)}`, symbol, level: callerLevel(symbol) }));
}

function creatableSubclasses(type: TypeSymbol, page: PageContext): Entry[] {
  return descendantsOf(type, page).flatMap((subclass) => {
    const constructors = callableConstructors(subclass, page).filter((each) => each.level !== "private");
    const level = widestLevel(constructors);
    return constructors.length > 0 && reaches(page.api.access, level) ? [{ ...entryOf(subclass), level }] : [];
  });
}

/** A subclass may chain to a protected constructor, but cannot call it with `new`. */
function callerLevel({ access, container }: MemberSymbol): AccessLevel {
  const inAssembly = access === "internal" || access === "protected internal" ? "internal" : "private";
  return narrower(access === "public" ? "public" : inAssembly, levelOf(container));
}

function newLevelOf(type: TypeSymbol): AccessLevel {
  if (type.kind === "struct") return levelOf(type);
  return widestLevel(constructorsOf(type).map((each) => ({ level: callerLevel(each) })));
}

function refusesNew(type: TypeSymbol, reader: AccessLevel): boolean {
  return type.modifiers.includes("abstract") || !reaches(reader, newLevelOf(type));
}

function setsRequired({ symbol }: Entry): boolean {
  return findAttribute(symbol, SETS_REQUIRED) !== undefined;
}

function requiredAside({ constructors }: Ways): string {
  return constructors.some(setsRequired) ? "unless the constructor sets them" : "in the object initializer";
}

function gistOf(ways: Ways, chains: Chains | undefined, reader: AccessLevel): string | undefined {
  const obstacle = obstacleOf(ways, reader);
  const options = [newOption(ways, reader), ...otherOptions(ways, reader, obstacle !== undefined)].filter(Boolean);
  const required = seenBy(reader, ways.required);
  const constructors = seenBy(reader, ways.constructors);
  const mustSet = required.length > 0 && !constructors.every(setsRequired);
  const exception = constructors.some(setsRequired) ? " unless the constructor does" : "";
  return sentenceOf([
    obstacle,
    options.length > 0 ? `use ${options.slice(0, 2).join(", or ")}` : supplierClause(ways, reader),
    constructors.length > 1 && chains && workerClause(chains, reader),
    mustSet && `you must set ${named(required)}${exception}`,
  ]);
}

function obstacleOf({ type, newLevel }: Ways, reader: AccessLevel): string | undefined {
  if (type.modifiers.includes("abstract")) return "it is abstract";
  return reaches(reader, newLevel) ? undefined : "it has no public constructor";
}

function workerClause({ trees }: Chains, reader: AccessLevel): string | undefined {
  const [only, ...others] = seenBy(reader, trees);
  if (!only?.step.doesTheWork || others.length > 0 || !reaches(reader, only.step.level)) return undefined;
  return isShort(only.step) ? `\`${only.step.text}\` does the work` : "one does the work";
}

function newOption(ways: Ways, reader: AccessLevel): string | undefined {
  const [first, ...others] = seenBy(reader, ways.constructors);
  if (others.length > 0) return `one of ${others.length + 1} constructors`;
  return first && (isShort(first) ? named([first]) : "its constructor");
}

/** The most direct first. */
function otherOptions(ways: Ways, reader: AccessLevel, needsOthers: boolean): string[] {
  const option = (entries: Entry[], kind: string, qualifier = "") => {
    const [first, ...others] = seenBy(reader, entries).filter(isAdvisable);
    if (!first) return [];
    return [others.length === 0 ? `\`${qualifier}${first.text}\`` : `${kind} such as \`${first.text}\``];
  };
  const qualifier = `${nameOf(ways.type)}.`;
  const own = [
    ...option(ways.methods, "a factory", qualifier),
    ...option(ways.values, "a ready-made value", qualifier),
  ];
  if (seenBy(reader, ways.conversions).length > 0) own.push("an implicit conversion");
  return needsOthers ? [...option(ways.subclasses, "a subclass"), ...own] : own;
}

function supplierClause({ suppliers }: Ways, reader: AccessLevel): string | undefined {
  const [first, ...others] = seenBy(reader, suppliers).filter(isAdvisable);
  if (!first) return undefined;
  return others.length === 0 ? `\`${first.text}\` returns one` : `members such as \`${first.text}\` return one`;
}

/** By convention, a namespace named `Internal` is public only for its library's own use. */
function isAdvisable({ symbol }: Entry): boolean {
  const type = isMember(symbol) ? symbol.container : symbol;
  const isInternal = type.namespace.split(".").includes("Internal");
  return !isInternal && statusOf(symbol) !== "obsolete" && statusOf(type) !== "obsolete";
}

function advisableFirst(entries: Entry[]): Entry[] {
  return entries.toSorted((a, b) => Number(isAdvisable(b)) - Number(isAdvisable(a)));
}
