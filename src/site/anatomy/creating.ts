// Creating one: how a reader gets an instance, or why `new` will not do.

import { memoize } from "../../caching/memoize.ts";
import { type AccessLevel, narrower, reaches, widestLevel } from "../../model/access.ts";
import { findAttribute, SETS_REQUIRED } from "../../model/attributes.ts";
import { isComponent } from "../../model/components.ts";
import { isMember } from "../../model/kinds.ts";
import { labelOf, nameOf } from "../../model/names.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import type { Words } from "../../wording/words.ts";
import { type PageContext, siteIndex } from "../context.ts";
import { asCode } from "../symbol/phrase.ts";
import { statusOf } from "../symbol/status.ts";
import { chainsOf, constructorsOf } from "./chains.ts";
import { type Factories, factoriesOf, suppliersOf } from "./factories.ts";
import { descendantsOf, selfAndBases } from "./family.ts";
import { type Entry, entriesByName, entryOf, headOf, type PanelDraft, rowOf } from "./panel.ts";
import type { Chains } from "./view.ts";
import { isShort, named, seenBy, sentenceOf } from "./wording.ts";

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
  const { words } = page;
  const head = { id: "creating", title: words.say("creating.title") };
  if (type.modifiers.includes("static")) {
    return { gist: () => words.say("creating.static"), rows: [], ...head };
  }

  const ways = waysOf(type, page);
  const chains = chainsOf(type, page);
  const elsewhere = { limit: MAX_ELSEWHERE };
  const rows = [
    rowOf({ label: words.say("creating.required"), aside: requiredAside(ways, words) }, ways.required, page),
    rowOf(headOf("creating.factories", words), ways.methods, page),
    rowOf(headOf("creating.values", words), ways.values, page),
    rowOf(headOf("creating.conversions", words), ways.conversions, page),
    rowOf({ ...headOf("creating.subclasses", words), ...elsewhere }, ways.subclasses, page),
    rowOf({ label: words.say("creating.returnedBy"), ...elsewhere }, ways.suppliers, page),
  ];
  if (!refusesNew(type, levelOf(type)) && !chains && !rows.some(Boolean)) return undefined;
  const footnote = type.kind === "struct" ? words.say("creating.struct") : undefined;
  return { gist: (reader) => gistOf(ways, chains, reader, words), chains, rows, footnote, ...head };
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

function requiredAside({ constructors }: Ways, words: Words): string {
  return words.say(constructors.some(setsRequired) ? "creating.required.unless" : "creating.required.aside");
}

function gistOf(ways: Ways, chains: Chains | undefined, reader: AccessLevel, words: Words): string | undefined {
  const obstacle = obstacleOf(ways, reader, words);
  const options = [newOption(ways, reader, words), ...otherOptions(ways, reader, obstacle !== undefined, words)];
  const required = seenBy(reader, ways.required);
  const constructors = seenBy(reader, ways.constructors);
  const mustSet = required.length > 0 && !constructors.every(setsRequired);
  const duty = constructors.some(setsRequired) ? "creating.mustSetUnless" : "creating.mustSet";
  const clauses = [
    obstacle,
    useClause(options, words) ?? supplierClause(ways, reader, words),
    constructors.length > 1 && chains && workerClause(chains, reader, words),
    mustSet && words.say(duty, { names: named(required, words) }),
  ];
  return sentenceOf(clauses, words);
}

function obstacleOf({ type, newLevel }: Ways, reader: AccessLevel, words: Words): string | undefined {
  if (type.modifiers.includes("abstract")) return words.say("creating.abstract");
  return reaches(reader, newLevel) ? undefined : words.say("creating.noConstructor");
}

function useClause(options: (string | undefined)[], words: Words): string | undefined {
  const [way, otherWay] = options.filter(Boolean);
  if (!way) return undefined;
  return otherWay ? words.say("creating.useEither", { way, otherWay }) : words.say("creating.use", { way });
}

function workerClause({ trees }: Chains, reader: AccessLevel, words: Words): string | undefined {
  const [only, ...others] = seenBy(reader, trees);
  if (!only?.step.doesTheWork || others.length > 0 || !reaches(reader, only.step.level)) return undefined;
  if (!isShort(only.step)) return words.say("creating.someWorker");
  return words.say("creating.worker", { name: asCode(only.step.text) });
}

function newOption(ways: Ways, reader: AccessLevel, words: Words): string | undefined {
  const [first, ...others] = seenBy(reader, ways.constructors);
  if (others.length > 0) return words.say("creating.way.constructors", { count: others.length + 1 });
  return first && (isShort(first) ? asCode(first.text) : words.say("creating.way.constructor"));
}

/** The most direct first. */
function otherOptions(ways: Ways, reader: AccessLevel, needsOthers: boolean, words: Words): string[] {
  const option = (entries: Entry[], kind: "factory" | "value" | "subclass", qualifier = "") => {
    const [first, ...others] = seenBy(reader, entries).filter(isAdvisable);
    if (!first) return [];
    if (others.length === 0) return [asCode(qualifier + first.text)];
    return [words.say(`creating.way.${kind}`, { name: asCode(first.text) })];
  };
  const qualifier = `${nameOf(ways.type)}.`;
  const own = [...option(ways.methods, "factory", qualifier), ...option(ways.values, "value", qualifier)];
  if (seenBy(reader, ways.conversions).length > 0) own.push(words.say("creating.way.conversion"));
  return needsOthers ? [...option(ways.subclasses, "subclass"), ...own] : own;
}

function supplierClause({ suppliers }: Ways, reader: AccessLevel, words: Words): string | undefined {
  const [first, ...others] = seenBy(reader, suppliers).filter(isAdvisable);
  if (!first) return undefined;
  return words.say(others.length === 0 ? "creating.supplier" : "creating.suppliers", { name: asCode(first.text) });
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
