// DocFX's other spellings of an xref, each rewritten as a link to `xref:uid`.
import type { Link, Root, Text } from "mdast";
import { SKIP, visit } from "unist-util-visit";

const UID_PART = String.raw`(?:[^\s"'<>[\]()|.,;:!?~]|\([^\s()]*\))`;
/** `@uid` ends at white space, at a quote or a bracket that it did not open, and at punctuation that is doubled or last. */
const BARE_UID = `[a-zA-Z](?:[.,;:!?~]?${UID_PART})*`;
/** Markdown itself reads `<xref:uid>` as a link, unless it has a space. */
const IN_TEXT = new RegExp(
  String.raw`<xref:([^<>\n]+)>|(?<![\p{L}\p{N}])@(?:"([^"\n]+)"|'([^'\n]+)'|(${BARE_UID}))`,
  "gu",
);

export function linkXrefs(tree: Root): void {
  visit(tree, (node, index, parent) => {
    if (node.type === "html") {
      node.value = node.value.replace(/<xref\s([^<>]*)>/g, anchorTag).replaceAll("</xref>", "</a>");
      // To a browser, a link that closes itself would take in all that follows.
      node.value = node.value.replace(/(<a\s[^<>]*["'])\s*\/>/g, "$1></a>");
    }
    if (node.type === "link") node.url = node.url.replace(/^xref:(["'])(.*)\1$/, "xref:$2");
    if (node.type === "link" || node.type === "linkReference") return SKIP;
    if (node.type !== "text" || !parent || index === undefined || !/@|<xref:/.test(node.value)) return undefined;
    const parts = splitText({ ...node, position: node.position ?? parent.position });
    parent.children.splice(index, 1, ...parts);
    return index + parts.length;
  });
}

/** The text, cut at each xref in it. */
export function splitText({ value, position }: Text): (Text | Link)[] {
  const parts: (Text | Link)[] = [];
  let end = 0;
  for (const match of value.matchAll(IN_TEXT)) {
    const [whole, spaced, doubled, single, bare] = match;
    const target = spaced?.replace(/^(["'])(.*)\1$/, "$2") ?? doubled ?? single ?? bare ?? "";
    // Most of what starts with `@` is somebody's handle, which stays as it is and is no fault.
    const options = spaced ? "" : `${target.includes("?") ? "&" : "?"}optional&alt=${encodeURIComponent(whole)}`;
    const linesBefore = value.slice(0, match.index).split("\n").length - 1;
    const start = position && { ...position.start, line: position.start.line + linesBefore };
    const link: Link = {
      type: "link",
      url: `xref:${target}${options}`,
      children: [],
      position: start && { start, end: start },
    };
    parts.push({ type: "text", value: value.slice(end, match.index) }, link);
    end = match.index + whole.length;
  }
  return [...parts, { type: "text", value: value.slice(end) }];
}

/** `<xref href="uid" text="…"/>` */
function anchorTag(_tag: string, attributes: string): string {
  const pairs = [...attributes.matchAll(/([\w-]+)=(?:"([^"]*)"|'([^']*)')/g)];
  const options = new URLSearchParams(pairs.map(([, name = "", doubled, single]) => [name, doubled ?? single ?? ""]));
  const target = (options.get("href") ?? options.get("uid") ?? "").replaceAll('"', "%22");
  return `<a href="xref:${target}${target.includes("?") ? "&" : "?"}${options}">${attributes.endsWith("/") ? "</a>" : ""}`;
}
