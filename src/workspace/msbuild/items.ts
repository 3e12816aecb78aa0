// MSBuild's second pass: with every property known, the item elements are applied in their order.
import { sep } from "node:path";
import type { Element } from "../formats/xml.ts";
import type { Evaluation } from "./evaluate.ts";
import { conditionHolds, expand, expandProperties } from "./expand.ts";
import { createItem, expandItemLists, itemsOfList } from "./item-lists.ts";
import { type Item, ItemSet } from "./item-set.ts";
import type { Scope } from "./scope.ts";
import { skipGroup, splitList, unescaped } from "./text.ts";
import { filesMatching, hasWildcard, matches, type Pattern, parsePattern } from "./wildcards.ts";

const OPERATION_ATTRIBUTES = new Set(["Include", "Exclude", "Remove", "Update", "Condition", "Label"]);
/** These never change what is compiled, and are often computed in ways that csdoc cannot follow. */
const UNUSED_METADATA = /Version|^(Link|LinkBase|DependentUpon)$/i;
/** The link of a Razor component gives it its namespace. */
const LINKED_TYPES = /^(Content|RazorComponent)$/i;

/** Evaluates the items of some types, and of those that they refer to; a project's other globs cost nothing. */
export function evaluateItems(evaluation: Evaluation, types: string[]): (type: string) => Item[] {
  const items = new Map<string, ItemSet>();
  const needed = neededTypes(evaluation, types);
  for (const group of evaluation.itemGroups) {
    const elements = group.children.filter((element) => needed.has(element.name.toLowerCase()));
    if (elements.length === 0) continue;
    const scope = { ...evaluation.scope, file: group.place.file, items };
    if (!reportingGaps(group, scope, () => conditionHolds(group, scope))) continue;
    for (const element of elements) {
      const type = element.name.toLowerCase();
      const definitions = evaluation.itemDefinitions.filter(({ name }) => name.toLowerCase() === type);
      const ofType = items.get(type) ?? new ItemSet();
      items.set(type, ofType);
      reportingGaps(element, scope, () => apply(element, definitions, ofType, scope));
    }
  }
  return (type) => items.get(type.toLowerCase())?.all() ?? [];
}

function neededTypes({ itemGroups, scope }: Evaluation, types: string[]): Set<string> {
  const needed = new Set(types.map((type) => type.toLowerCase()));
  const addMentioned = (texts: string[]) => {
    for (const [, type = ""] of texts.join().matchAll(/@\(\s*(\w+)/g)) needed.add(type.toLowerCase());
  };
  addMentioned(scope.properties.values());
  // An element sees only the items before it, so one pass backwards finds them all.
  for (const group of itemGroups.toReversed()) {
    for (const { name, attributes, children } of group.children.toReversed()) {
      if (!needed.has(name.toLowerCase())) continue;
      addMentioned([
        group.attributes.Condition ?? "",
        ...Object.values(attributes),
        ...children.map(({ text }) => text),
      ]);
    }
  }
  return needed;
}

function reportingGaps<Value>(element: Element, scope: Scope, evaluate: () => Value): Value | undefined {
  const { value, gap } = scope.properties.attempt(element.place, evaluate);
  if (gap) scope.report(gap);
  return value;
}

function apply(element: Element, definitions: Element[], items: ItemSet, scope: Scope): void {
  if (!conditionHolds(element, scope)) return;
  const { Include = "", Exclude = "", Remove = "", Update = "" } = element.attributes;
  for (const pattern of patternsOf(Remove, scope)) items.remove(pattern);
  const updated = new Set(patternsOf(Update, scope).flatMap((pattern) => items.matching(pattern)));
  for (const item of updated) setMetadata(item, element, scope);
  const sources = [...definitions, element].filter(hasMetadata);
  for (const item of included(Include, patternsOf(Exclude, scope), scope)) {
    for (const source of sources) setMetadata(item, source, scope);
    item.place = element.place;
    items.add(item);
  }
}

function included(include: string, excludes: Pattern[], scope: Scope): Item[] {
  const isExcluded = matcherOf(excludes);
  const isKept = (item: Item) => !isExcluded(item);
  return splitList(expandProperties(include, scope)).flatMap((spec) => {
    if (spec.startsWith("@(") && skipGroup(spec, 1) === spec.length) {
      return itemsOfList(spec.slice(2, -1), scope)
        .filter(isKept)
        .map((item) => ({ ...item, metadata: new Map(item.metadata) }));
    }
    if (!hasWildcard(spec)) return [createItem(unescaped(spec), scope.folder)].filter(isKept);
    const pattern = parsePattern(spec, scope.folder);
    return filesMatching(pattern, excludes, scope).map((path) => {
      const recursiveDir = path.slice(pattern.prefix.length, path.lastIndexOf(sep) + 1);
      return { identity: path, path, metadata: new Map([["recursivedir", recursiveDir]]) };
    });
  });
}

function patternsOf(specs: string, scope: Scope): Pattern[] {
  return splitList(expandItemLists(expandProperties(specs, scope), scope)).map((spec) =>
    parsePattern(spec, scope.folder),
  );
}

function matcherOf(patterns: Pattern[]): (item: Item) => boolean {
  const paths = new Set(patterns.flatMap(({ base, names }) => (names.length === 0 ? base.toLowerCase() : [])));
  const wildcards = patterns.filter(({ names }) => names.length > 0);
  return ({ path }) => paths.has(path.toLowerCase()) || wildcards.some((pattern) => matches(pattern, path));
}

function hasMetadata({ attributes, children }: Element): boolean {
  return children.length > 0 || Object.keys(attributes).some((name) => !OPERATION_ATTRIBUTES.has(name));
}

function setMetadata(item: Item, element: Element, outer: Scope): void {
  const scope = () => ({ ...outer, file: element.place.file, item });
  const set = (name: string, text: string) => item.metadata.set(name.toLowerCase(), expand(text, scope()).trim());
  const isUsed = (name: string) => LINKED_TYPES.test(element.name) || !UNUSED_METADATA.test(name);
  for (const name in element.attributes) {
    if (!OPERATION_ATTRIBUTES.has(name) && isUsed(name)) set(name, element.attributes[name] ?? "");
  }
  for (const child of element.children) {
    if (isUsed(child.name) && conditionHolds(child, scope())) set(child.name, child.text);
  }
}
