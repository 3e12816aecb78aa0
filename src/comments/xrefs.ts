// DocFX's links to the API, which also occur in the comments that are installed with .NET.
import type { Binding } from "../binder/binding.ts";
import type { DocElement, DocNode } from "../model/doc/comment.ts";
import { replaceElements } from "../model/doc/nodes.ts";

/** Makes a `see` of each `<xref uid>`, `<xref href>` and `href="xref:uid"`. */
export function bindXrefs(nodes: readonly DocNode[], binding: Binding): readonly DocNode[] {
  return replaceElements(nodes, (tag) => {
    const see = xrefAsSee(tag, binding);
    return see && [see];
  });
}

/** An xref that names nothing in this program gets no warning, since it may name a guide, or a symbol on another site. */
function xrefAsSee(tag: DocElement, binding: Binding): DocElement | undefined {
  const { href, uid } = tag.attributes;
  const written = tag.name === "xref" ? (uid ?? href) : href?.match(/^xref:(.*)/)?.[1];
  if (!written) return undefined;
  const name = written
    .replace(/\?.*/, "")
    .replaceAll("%60", "`")
    .replace(/(\*|%2A)$/i, "");
  const symbol = [..."TNMPFE"].map((prefix) => binding.find(`${prefix}:${name}`)).find(Boolean);
  return {
    ...tag,
    name: tag.name === "seealso" ? "seealso" : "see",
    attributes: symbol ? { cref: name } : { cref: name, xref: written },
    cref: symbol ? { kind: "symbol", symbol } : { kind: "unresolved", mayExist: true },
  };
}
