// Sorts the top level of a comment into sections, and sections into the comment that readers get.

import { groupBy } from "../collections/group.ts";
import type { DocComment, DocElement, DocNode } from "../model/doc/comment.ts";
import { compact, element, isBlank, isElement } from "../model/doc/nodes.ts";
import { isCustomTag, isKnownTag, isProseTag, isSectionTag, tagOf } from "../model/doc/tags.ts";
import { plainText } from "../model/doc/text.ts";
import type { Words } from "../wording/words.ts";
import { customSections, type TagTitles, withoutHiddenTags } from "./custom-sections.ts";

interface CommentParts extends Pick<DocComment, "inheritedFrom" | "isIncomplete"> {
  sections: readonly DocElement[];
}

const NO_SECTIONS: readonly DocElement[] = [];
const NO_NAMES: ReadonlyMap<string, readonly DocNode[]> = new Map();

/** Text outside any section is the summary, or a remark where there is a summary already. */
export function sectionsOf(nodes: readonly DocNode[]): DocElement[] {
  const sections: DocElement[] = [];
  const loose: DocNode[] = [];
  for (const [index, node] of nodes.entries()) {
    if (node.kind === "text" || isProseTag(node.name) || isInSentence(node, nodes, index)) loose.push(node);
    else if (node.name === "conceptualLink") sections.push({ ...node, name: "seealso" });
    else if (isSectionTag(node.name) && node.children.some(isMisplaced)) {
      for (const part of liftMisplaced(node)) sections.push(part);
    } else sections.push(node);
  }
  if (isBlank(loose)) return compact(sections);
  const hasSummary = sections.some(({ name }) => name === "summary" || name === "inheritdoc");
  return [...sections, element(hasSummary ? "remarks" : "summary", loose)];
}

/** A tag that could be a section of its own is none if loose text goes on beside it on its line. */
function isInSentence({ name }: DocElement, siblings: readonly DocNode[], index: number): boolean {
  if (name !== "conceptualLink" && !(isCustomTag(name) && !isKnownTag(name))) return false;
  const [before, after] = [siblings[index - 1], siblings[index + 1]];
  return (
    (before?.kind === "text" && before.text.slice(before.text.lastIndexOf("\n") + 1).trim() !== "") ||
    (after?.kind === "text" && /^[ \t]*\S/.test(after.text))
  );
}

function isMisplaced(node: DocNode): node is DocElement {
  return isElement(node) && tagOf(node.name).mistakenFor !== undefined;
}

/** A `param` within a summary is a misplaced section, or if it is empty a misspelled `paramref`. */
function liftMisplaced(section: DocElement): DocElement[] {
  const children = section.children.flatMap((node): DocNode[] => {
    if (!isMisplaced(node)) return [node];
    return hasContent(node) ? [] : [{ ...node, name: tagOf(node.name).mistakenFor ?? node.name }];
  });
  return [{ ...section, children }, ...section.children.filter(isMisplaced).filter(hasContent)];
}

/** What a section documents: `summary`, `param count`, `exception T:System.FormatException`. */
export function subjectOf({ name, attributes, cref }: DocElement): string {
  if (name === "param" || name === "typeparam") return `${name} ${parameterName(attributes)}`;
  const target = cref?.kind === "symbol" ? cref.symbol.id : (attributes.cref ?? attributes.href ?? attributes.target);
  return target === undefined ? name : `${name} ${target}`;
}

/** The name in a `param`, `typeparam`, `paramref` or `typeparamref`, as the compiler reads it. */
export function parameterName(attributes: DocElement["attributes"]): string {
  return (attributes.name ?? "").trim().replace(/^@/, "");
}

/** The parts of a partial symbol often repeat one comment, which is then said once. */
export function mergeParts(parts: readonly (readonly DocElement[])[]): readonly DocElement[] {
  if (parts.length <= 1) return parts[0] ?? [];
  const distinct = new Map<string, DocElement>();
  for (const section of parts.flat()) {
    const key = `${subjectOf(section)} ${plainText(section.children)}`;
    if (!distinct.has(key)) distinct.set(key, section);
  }
  return [...distinct.values()];
}

export function assemble(
  { sections, inheritedFrom, isIncomplete }: CommentParts,
  titles: TagTitles,
  words: Words,
): DocComment {
  const groups = groupBy(withoutHiddenTags(sections, titles), ({ name }) => (isCustomTag(name) ? "custom" : name));
  const named = (name: string) => groups.get(name) ?? NO_SECTIONS;
  const custom = groups.has("custom") ? customSections(named("custom"), titles, words) : undefined;
  return {
    notices: custom?.notices.length ? custom.notices : undefined,
    summary: joined(named("summary")),
    remarks: joined(custom ? [...named("remarks"), ...custom.remarks] : named("remarks")),
    returns: joined(named("returns")),
    value: joined(named("value")),
    params: byName(named("param")),
    typeParams: byName(named("typeparam")),
    examples: groups.get("example")?.filter(hasContent).map(withBareCodeMarked) ?? NO_SECTIONS,
    exceptions: named("exception"),
    permissions: named("permission"),
    seeAlso: named("seealso"),
    inheritedFrom,
    isIncomplete,
  };
}

export function hasContent(section: DocElement): boolean {
  return !isBlank(section.children);
}

function joined(sections: readonly DocElement[]): readonly DocNode[] | undefined {
  if (sections.length === 0) return undefined;
  const filled = sections.filter(hasContent);
  return filled.length > 1 ? filled.map((section) => element("para", section.children)) : filled[0]?.children;
}

function byName(sections: readonly DocElement[]): ReadonlyMap<string, readonly DocNode[]> {
  if (sections.length === 0) return NO_NAMES;
  const texts = new Map<string, readonly DocNode[]>();
  for (const section of sections.filter(hasContent)) {
    const name = parameterName(section.attributes);
    if (!texts.has(name)) texts.set(name, section.children);
  }
  return texts;
}

/** An example of nothing but statements is code whose author left out `<code>`. */
function withBareCodeMarked(example: DocElement): DocElement {
  const [only, ...others] = example.children;
  if (only?.kind !== "text" || others.length > 0) return example;
  const isCode = /[)}];$/.test(only.text.trimEnd()) && !/```|^ *\w+ \w+ \w+[ ,]+\w|[.:] *$/m.test(only.text);
  return isCode ? { ...example, children: [element("code", [only], { lang: "csharp" })] } : example;
}
