// Keeps the classes that authors write apart from csdoc's own, which may have the same names.
// An author's element gets an attribute, and the rules of csdoc's style sheet pass over whatever has it.

import type { Root } from "hast";
import { visit } from "unist-util-visit";

/** scripts/compile-site-files.js writes the same attribute into csdoc's style sheet. */
export const AUTHORED = "data-authored";

/** A comment or an element whose text is no HTML, to be passed over; or else the start of a tag that has a class. */
const TAG =
  /<!--.*?-->|<(script|style|textarea)\b.*?<\/\1|(<[a-z][\w-]*)(?=(?:"[^"]*"|'[^']*'|[^<>"'])*?\sclass\s*=)/gis;

/** For a tree whose HTML is still raw. */
export function markAuthored(tree: Root): void {
  visit(tree, "raw", (node) => {
    node.value = node.value.replace(TAG, (whole, _name, start?: string) => (start ? `${start} ${AUTHORED}` : whole));
  });
}

export function authoredClasses(tree: Root): Set<string> {
  const classes = new Set<string>();
  visit(tree, "element", ({ properties: { dataAuthored, className } }) => {
    if (dataAuthored !== undefined && Array.isArray(className)) for (const name of className) classes.add(String(name));
  });
  return classes;
}
