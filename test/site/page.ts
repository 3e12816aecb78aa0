// Reads a rendered page as a reader would: by selectors of tags, classes and ids, and by visible text.
import { parse } from "parse5";
import { expect } from "vitest";

/** The elements that a selector such as `#methods .member h3` finds, in a page's HTML or under an element. */
export function select(scope, selector) {
  expect(scope, `something to look for ${selector} in`).toBeDefined();
  let found = [typeof scope === "string" ? parse(scope) : scope];
  for (const step of selector.split(" ")) {
    found = [...new Set(found.flatMap(descendants))].filter((element) => matches(element, step));
  }
  return found;
}

export function texts(scope, selector) {
  return select(scope, selector).map((element) => rawText(element).replace(/\s+/g, " ").trim());
}

export function attributes(scope, selector, name) {
  return select(scope, selector).flatMap((element) => attribute(element, name) ?? []);
}

/** The lists of a type's facts by their labels. */
export function facts(html) {
  const rows = select(html, ".facts div");
  return Object.fromEntries(rows.map((row) => [texts(row, "dt")[0], texts(row, select(row, "li")[0] ? "li" : "dd")]));
}

export function rawText(node) {
  return node.nodeName === "#text" ? node.value : (node.childNodes ?? []).map(rawText).join("");
}

function attribute(element, name) {
  return element.attrs.find((each) => each.name === name)?.value;
}

function descendants(node) {
  return (node.childNodes ?? []).filter((child) => child.tagName).flatMap((child) => [child, ...descendants(child)]);
}

function matches(element, step) {
  return step.split(/(?=[.#])/).every((part) => {
    if (part.startsWith("#")) return attribute(element, "id") === part.slice(1);
    if (part.startsWith(".")) return attribute(element, "class")?.split(" ").includes(part.slice(1));
    return part === "*" || element.tagName === part;
  });
}
