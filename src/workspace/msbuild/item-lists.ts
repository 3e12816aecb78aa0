// Evaluates references to items: `@(Type)`, its transforms and functions, and `%(Metadata)`.
import { dirname, extname, join, resolve, sep } from "node:path";
import { nameWithoutExtension, withSlashes } from "../files/paths.ts";
import type { Item } from "./item-set.ts";
import type { Scope } from "./scope.ts";
import { escaped, isSame, replaceExpressions, splitList, splitOutside, unescaped, unquoted } from "./text.ts";
import { callMethod, joined, textOf } from "./values.ts";

export function createItem(identity: string, folder: string, metadata = new Map<string, string>()): Item {
  return { identity, path: resolve(folder, withSlashes(identity)), metadata };
}

export function metadataOf(item: Item, name: string): string {
  switch (name.toLowerCase()) {
    case "identity":
      return item.identity;
    case "fullpath":
      return item.path;
    case "filename":
      return nameWithoutExtension(item.path);
    case "extension":
      return extname(item.path);
    case "relativedir":
      return join(dirname(withSlashes(item.identity)), sep);
    default:
      return item.metadata.get(name.toLowerCase()) ?? "";
  }
}

export function expandMetadata(text: string, item: Item): string {
  return text.replace(/%\((?:[\w-]+\.)?([\w-]+)\)/g, (_, name: string) => escaped(metadataOf(item, name)));
}

/** While properties are being evaluated there are no items, and the references stay as they are. */
export function expandItemLists(text: string, scope: Scope): string {
  if (!scope.items) return text;
  return replaceExpressions(text, "@", (inside) => {
    const [list = "", separator = ";"] = splitOutside(inside, ",");
    const identities = itemsOfList(list, scope).map((item) => escaped(item.identity));
    return joined(identities, unquoted(separator));
  });
}

/** The items of `Type->Function(…)->'%(Transform)'`. */
export function itemsOfList(list: string, scope: Scope): Item[] {
  const [type = "", ...steps] = splitOutside(list, "->");
  const items = scope.items?.get(type.toLowerCase())?.all() ?? [];
  return steps.reduce((current, step) => applyStep(current, step, scope.folder), items);
}

function applyStep(items: Item[], step: string, folder: string): Item[] {
  if (step.startsWith("'")) {
    return items.map((item) => createItem(unescaped(expandMetadata(unquoted(step), item)), folder, item.metadata));
  }
  const [, functionName = "", list = ""] = /^(\w+)\s*\((.*)\)$/s.exec(step) ?? [];
  const args = list.trim() ? splitOutside(list, ",").map((argument) => unescaped(unquoted(argument))) : [];
  const [name = "", value = ""] = args;
  const hasValue = (item: Item) => isSame(metadataOf(item, name), value);
  switch (functionName.toLowerCase()) {
    case "count":
      return [createItem(String(items.length), folder)];
    case "distinct":
      return [...new Map(items.map((item) => [item.identity.toLowerCase(), item])).values()];
    case "hasmetadata":
      return items.filter((item) => metadataOf(item, name) !== "");
    case "withmetadatavalue":
      return items.filter(hasValue);
    case "withoutmetadatavalue":
      return items.filter((item) => !hasValue(item));
    case "metadata":
      return items.flatMap((item) => splitList(metadataOf(item, name)).map((each) => createItem(each, folder)));
    case "clearmetadata":
      return items.map((item) => createItem(item.identity, folder));
    case "reverse":
      return items.toReversed();
    case "anyhavemetadatavalue":
      return [createItem(String(items.some(hasValue)), folder)];
    default:
      // Any other is a method of each item's identity.
      return items.map((item) =>
        createItem(textOf(callMethod(item.identity, functionName, args)), folder, item.metadata),
      );
  }
}
