// Answers the `path` of an `include` or an `inheritdoc`.

import { memoize } from "../caching/memoize.ts";
import { groupBy } from "../collections/group.ts";
import type { DocNode } from "../model/doc/comment.ts";
import { allElements, isElement } from "../model/doc/nodes.ts";

/** The nodes that an XPath selects from a root with these children. Nothing if it is no XPath that can be answered. */
export type Select = (roots: readonly DocNode[], path: string) => readonly DocNode[] | undefined;

/** A name, `*` or `node()`, and at most one `[@name='value']`. */
const STEP = String.raw`(node\(\)|[\w.-]+|\*)(?:\[@([\w.-]+) ?= ?(?:'([^']*)'|"([^"]*)")\])?`;
const PLAIN_PATH = new RegExp(`^/{0,2}(?![.\\d-])${STEP}(?:/(?![.\\d-])${STEP})*$`);

/**
 * Nearly every path is a plain row of steps. Those are answered from an index: an XPath engine would scan a file
 * of comments once for each comment in it.
 */
export function createSelect(selectByXPath: Select | undefined): Select {
  const descendantsOf = memoize((roots: readonly DocNode[]): readonly DocNode[] => allElements(roots));
  const indexOf = memoize((nodes: readonly DocNode[]) =>
    memoize((attribute: string) =>
      groupBy(nodes, (node) => (isElement(node) ? node.attributes[attribute] : undefined)),
    ),
  );

  function having(nodes: readonly DocNode[], attribute: string, value: string | undefined): readonly DocNode[] {
    return indexOf(nodes)(attribute).get(value) ?? [];
  }

  return (roots, path) => {
    if (!PLAIN_PATH.test(path) || path.startsWith("//node()")) return selectByXPath?.(roots, path);
    let siblings = [path.startsWith("//") ? descendantsOf(roots) : roots];
    let selected: readonly DocNode[] = [];
    for (const [, test, attribute, singleQuoted, doubleQuoted] of path.matchAll(new RegExp(STEP, "g"))) {
      selected = siblings
        .flatMap((nodes) => (attribute ? having(nodes, attribute, singleQuoted ?? doubleQuoted) : nodes))
        .filter((node) => test === "node()" || (isElement(node) && (test === "*" || test === node.name)));
      siblings = selected.filter(isElement).map((node) => node.children);
    }
    return selected;
  };
}
