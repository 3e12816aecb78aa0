// Lays out the sections that the compiler does not know, Sandcastle's and anybody's, each under its heading.

import { groupBy } from "../collections/group.ts";
import type { Settings } from "../config/settings.ts";
import { capitalized } from "../diagnostics/words.ts";
import type { DocElement, DocNode } from "../model/doc/comment.ts";
import { element, isBlank, isElement, replaceElements, textNode } from "../model/doc/nodes.ts";
import { isCustomTag, isKnownTag, tagOf } from "../model/doc/tags.ts";
import type { PlainKey } from "../wording/catalogue.ts";
import type { Words } from "../wording/words.ts";

/** The `tags` setting: a heading for a tag, or false to hide it. */
export type TagTitles = Settings["tags"];

/** Sections whose attributes say what they mean. */
const BODIES = new Map<string, (section: DocElement, words: Words) => readonly DocNode[]>([
  ["threadsafety", threadSafety],
  ["revisionHistory", revisionHistory],
]);

/** The headings of ordinary sections within another, such as `overloads`. Those without one need none. */
const INNER_TITLES = new Map<string, PlainKey>([
  ["example", "comment.example"],
  ["returns", "comment.returns"],
  ["value", "comment.value"],
  ["exception", "comment.throws"],
  ["seealso", "comment.seeAlso"],
]);

export function withoutHiddenTags(sections: readonly DocElement[], titles: TagTitles): readonly DocElement[] {
  if (!Object.values(titles).includes(false)) return sections;
  return replaceElements(sections, ({ name }) => (settingFor(name, titles) === false ? [] : undefined)).filter(
    isElement,
  );
}

/** Sections of one name share a heading. Those that a reader must see first are notes, and the others are remarks. */
export function customSections(
  sections: readonly DocElement[],
  titles: TagTitles,
  words: Words,
): { notices: DocElement[]; remarks: DocElement[] } {
  const notices: DocElement[] = [];
  const remarks: DocElement[] = [];
  for (const [name, group] of groupBy(sections, (section) => section.name)) {
    const { isHidden, alert } = tagOf(name);
    const chosen = settingFor(name, titles);
    const bodies = group
      .map((section) => element("para", bodyOf(section, words)))
      .filter((body) => !isBlank(body.children));
    // An empty tag of the author's own, such as `<beta/>`, says what it means by its name.
    const isEmpty = bodies.length === 0 && !alert && isKnownTag(name);
    if ((isHidden && !chosen) || isEmpty) continue;
    const title = chosen || (words.sayIfKnown(`tag.${name}`) ?? titleOf(name));
    if (alert) notices.push(element("note", bodies, { type: alert, title }));
    else remarks.push(element("para", [heading(title), ...bodies]));
  }
  return { notices, remarks };
}

function settingFor(name: string, titles: TagTitles): string | false | undefined {
  return Object.entries(titles).find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1];
}

/** `sideEffects` and `side-effects` read "Side effects". */
function titleOf(name: string): string {
  const spaced = name.replace(/(?<=\p{Ll})\p{Lu}(?=\p{Ll})/gu, (letter) => ` ${letter.toLowerCase()}`);
  return capitalized(spaced.replace(/[-_]+/g, " "));
}

function heading(title: string): DocElement {
  return element("h4", [textNode(title)]);
}

function bodyOf(section: DocElement, words: Words): readonly DocNode[] {
  const special = BODIES.get(section.name);
  if (special) return special(section, words);
  const whenEmpty = words.sayIfKnown(`tag.${section.name}.empty`);
  if (whenEmpty && isBlank(section.children)) return [textNode(whenEmpty)];
  return described(
    section,
    section.children.flatMap((node) => innerSection(node, words)),
  );
}

function innerSection(node: DocNode, words: Words): readonly DocNode[] {
  if (node.kind === "text" || isCustomTag(node.name)) return [node];
  const isSection = tagOf(node.name).role === "section" || (node.name === "seealso" && isBlank(node.children));
  if (!isSection) return [node];
  const title = INNER_TITLES.get(node.name);
  return [...(title ? [heading(words.say(title))] : []), element("para", described(node, node.children))];
}

/** Puts what a section's attributes say before its content: the link of `<event cref>`, or `<limit max="3">`. */
function described(section: DocElement, content: readonly DocNode[]): readonly DocNode[] {
  const { cref, href, name, ...others } = section.attributes;
  const lead: DocNode[] = [];
  if (cref !== undefined || href !== undefined) lead.push({ ...section, name: "see", children: [] });
  if (name !== undefined) lead.push(element("c", [textNode(name)]));
  if (!isKnownTag(section.name)) {
    for (const [key, value] of Object.entries(others)) lead.push(element("span", [textNode(`${key}: ${value}`)]));
  }
  if (lead.length === 0) return content;
  const listed = lead.flatMap((node, index) => (index === 0 ? [node] : [textNode(", "), node]));
  return isBlank(content) ? listed : [...listed, textNode(" – "), ...content];
}

/** Its text takes the place of its attributes. With neither, it means that only the static members are safe. */
function threadSafety({ attributes, children }: DocElement, words: Words): readonly DocNode[] {
  if (!isBlank(children)) return children;
  const isStated = attributes.static !== undefined || attributes.instance !== undefined;
  const stated = isStated ? attributes : { static: "true", instance: "false" };
  const sentences = (["static", "instance"] as const).flatMap((kind) => {
    const value = stated[kind]?.toLowerCase();
    if (value === undefined) return [];
    return words.say(`threads.${kind}.${value === "true" ? "safe" : "unsafe"}`);
  });
  return [textNode(sentences.join(" "))];
}

/** As in Sandcastle, a revision's `author` is not published. */
function revisionHistory(history: DocElement, words: Words): readonly DocNode[] {
  const isVisible = ({ attributes }: DocElement) => attributes.visible?.toLowerCase() !== "false";
  if (!isVisible(history)) return [];
  const isRevision = (node: DocNode): node is DocElement => isElement(node) && node.name === "revision";
  const row = (name: string, cells: (readonly DocNode[])[]) =>
    element(
      name,
      cells.map((cell) => element("description", cell)),
    );
  const rows = history.children
    .filter(isRevision)
    .filter(isVisible)
    .map(({ attributes: { version = "", date = "" }, children }) =>
      row("item", [[textNode(version)], [textNode(date)], children]),
    );
  const rest = history.children.filter((node) => !isRevision(node));
  if (rows.length === 0) return rest;
  const titles = [words.say("revision.version"), words.say("revision.date"), words.say("revision.change")];
  const header = row(
    "listheader",
    titles.map((title) => [textNode(title)]),
  );
  return [...rest, element("list", [header, ...rows], { type: "table" })];
}
