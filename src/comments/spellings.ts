// Gives tags and attributes the one spelling that the later steps look for.
import type { DocElement, DocNode } from "../model/doc/comment.ts";
import { isKnownTag, spellingOf, tagOf } from "../model/doc/tags.ts";

/** What does not change is shared with the original. */
export function respell(nodes: readonly DocNode[], isInCode = false): readonly DocNode[] {
  let result: DocNode[] | undefined;
  for (const [index, node] of nodes.entries()) {
    const respelled = node.kind === "text" ? node : respellElement(node, isInCode);
    if (respelled === node) continue;
    result ??= [...nodes];
    result[index] = respelled;
  }
  return result ?? nodes;
}

/** In code, `<Item>` is a sample of XML and keeps its case. */
function respellElement(tag: DocElement, isInCode: boolean): DocElement {
  const name = isInCode ? tag.name : spellingOf(tag.name);
  const { inline, block } = tagOf(name);
  const attributes = isKnownTag(name) ? respellAttributes(name, tag.attributes) : tag.attributes;
  const children = respell(tag.children, isInCode || inline === "code" || block === "code");
  const isSame = name === tag.name && attributes === tag.attributes && children === tag.children;
  return isSame ? tag : { ...tag, name, attributes, children };
}

function respellAttributes(tag: string, attributes: DocElement["attributes"]): DocElement["attributes"] {
  // `select` is Sandcastle's older name for `path`.
  const spell = (key: string) => (tag === "inheritdoc" && /^select$/i.test(key) ? "path" : key.toLowerCase());
  if (Object.keys(attributes).every((key) => spell(key) === key)) return attributes;
  return Object.fromEntries(Object.entries(attributes).map(([key, value]) => [spell(key), value]));
}
