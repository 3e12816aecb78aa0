// Reads the anatomy of a rendered page as a reader at one position of the audience switch would.
import { ACCESS_LEVELS } from "../../../src/model/access.ts";
import { siteOf } from "../../support/site.ts";
import { rawText, select } from "../page.ts";

/** Gives a function from a type's name and an audience to its panels, by their ids. */
export async function anatomies(sources, options = {}) {
  const files = await siteOf(sources, options);
  return (type, audience = options.access ?? "protected") => panelsOf(files[`api/${type}.html`], audience);
}

export function panelsOf(html, audience) {
  const sections = select(html, ".anatomy").filter((section) => isSeen(section, audience));
  const panels = sections.flatMap((section) => select(prune(section, audience), ".panel"));
  return Object.fromEntries(panels.map((panel) => [attribute(panel, "id").replace("csdoc-", ""), read(panel)]));
}

function read(panel) {
  const all = (scope, selector) => select(scope, selector).map(textOf);
  const rows = select(panel, ".panel-rows div").map((row) => [
    all(row, "dt")[0],
    [...all(row, ".item"), ...all(row, ".more")],
  ]);
  return {
    gist: all(panel, ".gist span")[0],
    rows: Object.fromEntries(rows),
    steps: [...select(panel, ".step").map(stepOf), ...all(panel, ".chains .more")],
    matrix: select(panel, "tr").map((row) => row.childNodes.filter((cell) => cell.tagName).map(textOf)),
    beyondMatrix: all(panel, ".matrix .more")[0],
    footnote: all(panel, ".aside")[0],
  };
}

/** Indented as it is drawn. */
function stepOf(step) {
  let indent = "";
  for (let node = step; node.attrs; node = node.parentNode) {
    if (attribute(node, "class") === "chain-callers") indent += "  ";
  }
  return indent + textOf(step);
}

function prune(element, audience) {
  element.childNodes = element.childNodes.filter((child) => !child.tagName || isSeen(child, audience));
  for (const child of element.childNodes) if (child.tagName) prune(child, audience);
  return element;
}

function isSeen(element, audience) {
  const rank = (name) => ACCESS_LEVELS.indexOf(attribute(element, name));
  const reader = ACCESS_LEVELS.indexOf(audience);
  return rank("data-level") <= reader && (rank("data-until") === -1 || reader < rank("data-until"));
}

function textOf(element) {
  return rawText(element).replace(/\s+/g, " ").trim();
}

function attribute(element, name) {
  return element.attrs.find((each) => each.name === name)?.value;
}
