// Gives each `{#id .class}` to the element that Markdig gives it to.
import type { Code, Nodes, RootContent } from "mdast";
import { text } from "../../markdown/mdast-nodes.ts";
import { ATTRIBUTES, readAttributes, setAttributes } from "./attribute-list.ts";
import { isMark } from "./marks.ts";

const isList = (node: Nodes | undefined) => isMark(node) && node.value.startsWith("{");

/** One that follows an element is that element's. Any other is its parent's, or the next block's if it stands alone. */
export function applyAttributes(parent: Nodes): void {
  if (parent.type === "code") applyToCode(parent);
  if (!("children" in parent)) return;
  const kept: RootContent[] = [];
  let waiting: Map<string, string> | undefined;
  for (const node of parent.children) {
    const [only, other] = node.type === "paragraph" ? node.children : [];
    if (isMark(only) && isList(only) && !other && node !== parent.children.at(-1)) {
      waiting = readAttributes(only.value);
      continue;
    }
    if (waiting) setAttributes(node, waiting);
    waiting = undefined;
    applyAttributes(node);
    if (!isMark(node) || !isList(node)) kept.push(node);
    else kept.push(...applyList(node.value, kept.at(-1), parent));
  }
  const last = kept.at(-1);
  if (last?.type === "text" && isList(parent.children.at(-1))) last.value = last.value.trimEnd();
  Object.assign(parent, { children: kept });
}

/** Markdig would also swallow `{name}` in a sentence, which is more likely the author's words. */
function applyList(written: string, before: Nodes | undefined, parent: Nodes): RootContent[] {
  const isElement = before !== undefined && before.type !== "text" && before.type !== "html";
  if (!isElement && !/[#.=]/.test(written)) return [text(written)];
  setAttributes(isElement ? before : parent, readAttributes(written));
  return [];
}

function applyToCode(code: Code): void {
  const [, language = "", written = ""] =
    /^([^\s{]*)\s*(\{.*\})$/.exec(`${code.lang ?? ""} ${code.meta ?? ""}`.trim()) ?? [];
  if (!ATTRIBUTES.test(written)) return;
  code.lang = language || undefined;
  code.meta = undefined;
  setAttributes(code, readAttributes(written));
}
