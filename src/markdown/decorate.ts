// Adds the markup that themes style. It runs on a sanitized tree, as sanitizing would strip its classes.

import type { Element, ElementContent, Root } from "hast";
import { toString as textOf } from "hast-util-to-string";
import type { Words } from "../wording/words.ts";
import { parseLineRanges } from "../workspace/formats/samples.ts";
import { attributeOf, codeIn, element, headingDepth, text, visitElements } from "./elements.ts";
import { highlight } from "./highlight.ts";

export function decorate(tree: Root, words: Words): void {
  let tabGroups = 0;
  visitElements(tree, (node, index, parent) => {
    if (node.tagName === "pre") decorateCode(node);
    if (node.children.some(isTab)) makeTabs(node, `tabs-${++tabGroups}`, words);
    if ((headingDepth(node) ?? 0) > 1) addPermalink(node, words);
    if (node.tagName === "summary" && node.children.length === 0) node.children = [text(words.say("prose.details"))];
    if (node.tagName === "input" && node.properties.disabled) node.properties.ariaLabel ??= words.say("prose.done");
    if (node.tagName === "table") {
      parent.children[index] = element("div", { className: ["table-scroll"], tabIndex: 0 }, [node]);
    }
  });
}

export function decorateCode(pre: Element): void {
  // What scrolls must be reachable by keyboard.
  pre.properties.tabIndex = 0;
  const block = codeIn(pre);
  if (!block?.language) return;
  const { code, language } = block;
  code.children = highlight(textOf(code).trimEnd(), language);

  const ranges = parseLineRanges(attributeOf(code, "dataHighlight") ?? "");
  code.properties.dataHighlight = undefined;
  if (!ranges) return;
  code.children = linesOf(code.children).flatMap((line, index) => {
    const isMarked = ranges.some(({ first, last = Infinity }) => first <= index + 1 && index + 1 <= last);
    const content = isMarked ? [element("mark", { className: ["code-line"] }, line)] : line;
    return index === 0 ? content : [text("\n"), ...content];
  });
}

/** A span that runs over several lines is repeated on each. */
export function linesOf(nodes: ElementContent[]): ElementContent[][] {
  const lines: ElementContent[][] = [[]];
  for (const node of nodes) {
    const [first = [], ...rest] =
      node.type === "element"
        ? linesOf(node.children).map((children) => [{ ...node, children }])
        : node.value.split("\n").map((line) => [text(line)]);
    lines.at(-1)?.push(...first);
    lines.push(...rest);
  }
  return lines;
}

function isTab(node: ElementContent): node is Element {
  return node.type === "element" && node.properties.dataTab !== undefined;
}

/** Radio buttons switch the tabs, so that they need no script. */
function makeTabs(group: Element, name: string, words: Words): void {
  const first = group.children.find(isTab);
  group.properties.className = ["tabs"];
  group.children = group.children.flatMap((tab, index): ElementContent[] => {
    if (!isTab(tab)) return [tab];
    const id = `${name}-${index}`;
    return [
      element("input", { type: "radio", name, id, checked: tab === first }),
      element("label", { htmlFor: [id] }, [text(attributeOf(tab, "dataTab") || words.say("prose.tab"))]),
      element("div", { className: ["tab-panel"] }, tab.children),
    ];
  });
}

function addPermalink(heading: Element, words: Words): void {
  const href = `#${encodeURIComponent(attributeOf(heading, "id") ?? "")}`;
  heading.children.push(element("a", { className: ["heading-anchor"], href, ariaLabel: words.say("prose.permalink") }));
}
