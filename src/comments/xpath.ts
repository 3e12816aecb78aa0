// All of XPath 1.0, over a comment's own nodes. It is loaded only for a program that has a `path`.

import { DOMImplementation, type Node } from "@xmldom/xmldom";
import xpath from "xpath";
import { memoize } from "../caching/memoize.ts";
import type { DocNode } from "../model/doc/comment.ts";
import { withinTime } from "../workspace/time-limit.ts";
import type { Select } from "./select.ts";

/** A short path can take exponential time. */
const TIMEOUT_MS = 10_000;

/** A document has one root and a comment has several, so they stand in this element. */
const WRAPPER = "csdoc-root";
const STRING_OR_ROOT = /'[^']*'|"[^"]*"|(?<=(?:^|[|([,=]| and | or )\s*)\/(?!\/)/g;

interface Mirror {
  root: Node;
  originals: Map<unknown, DocNode>;
}

export function createXPathSelect(): Select {
  const mirrorOf = memoize(mirror);

  return (roots, path) => {
    try {
      const { root, originals } = mirrorOf(roots);
      const rooted = path.replace(STRING_OR_ROOT, (match) => (match === "/" ? `/${WRAPPER}/` : match));
      const result = withinTime(TIMEOUT_MS, () => xpath.select(rooted, root));
      return Array.isArray(result) ? result.flatMap((node) => originals.get(node) ?? []) : undefined;
    } catch {
      return undefined;
    }
  };
}

function mirror(roots: readonly DocNode[]): Mirror {
  const document = new DOMImplementation().createDocument(null, "");
  const originals = new Map<unknown, DocNode>();

  function copy(node: DocNode): Node {
    if (node.kind === "text") return document.createTextNode(node.text);
    const element = document.createElement(node.name);
    for (const [name, value] of Object.entries(node.attributes)) element.setAttribute(name, value);
    for (const child of node.children) originals.set(element.appendChild(copy(child)), child);
    return element;
  }

  const root = document.appendChild(copy({ kind: "element", name: WRAPPER, attributes: {}, children: roots }));
  return { root, originals };
}
