// The one Markdown set-up, shared by guides and comments: text to mdast to hast to HTML.
// Loading it takes a noticeable time, so import it with `await import()` once there is Markdown to read.
import type * as hast from "hast";
import type * as mdast from "mdast";
import rehypeSanitize, { defaultSchema, type Options as Schema } from "rehype-sanitize";
import rehypeStringify from "rehype-stringify";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import remarkRehype from "remark-rehype";
import { unified } from "unified";
import { EXIT, visit } from "unist-util-visit";
import type { Settings } from "../config/settings.ts";

/** GitHub's rules, less the prefix on ids, which would break the links that authors write to their own anchors. */
const SCHEMA: Schema = {
  ...defaultSchema,
  clobber: [],
  strip: ["script", "style"],
  tagNames: [
    ...(defaultSchema.tagNames ?? []),
    ...["abbr", "audio", "caption", "figcaption", "figure", "mark", "small", "track", "u", "video"],
  ],
  attributes: {
    ...defaultSchema.attributes,
    // On an image, a name would shadow a property of `document`.
    "*": (defaultSchema.attributes?.["*"] ?? []).filter((name) => name !== "name"),
    a: [...(defaultSchema.attributes?.a ?? []), "name"],
    code: [...(defaultSchema.attributes?.code ?? []), "dataHighlight"],
    div: [...(defaultSchema.attributes?.div ?? []), "dataTab", "dataAlert"],
    p: ["dataAlertTitle"],
    audio: ["src", "controls", "loop"],
    source: ["src", "srcSet", "type"],
    track: ["src", "kind", "srcLang", "default"],
    video: ["src", "poster", "controls", "autoPlay", "loop", "muted", "playsInline"],
  },
  protocols: { ...defaultSchema.protocols, href: ["http", "https", "mailto", "xref"], src: ["http", "https", "data"] },
};

const MOST_PADDED_CELLS = 100_000;

/** A GFM parser. Call it for a copy that takes more plug-ins: `markdownParser().use(plugin)`. */
export const markdownParser = unified().use(remarkParse).use(remarkGfm, { singleTilde: false }).freeze();

const converter = unified().use(remarkRehype, { allowDangerousHtml: true }).freeze();
const printer = unified().use(rehypeStringify).freeze();
const sanitizer = rehypeSanitize(SCHEMA);

/** HTML in the text becomes `raw` nodes, which `sanitize` drops unless `parseRawHtml` has made elements of them. */
export function toHast(tree: mdast.Root): hast.Root {
  visit(tree, "table", limitPadding);
  return converter.runSync(tree);
}

/** A table with alignments has its short rows padded, which could make millions of cells from a few lines. */
function limitPadding(table: mdast.Table): void {
  if ((table.align?.length ?? 0) * table.children.length > MOST_PADDED_CELLS) table.align = undefined;
}

/** Loads the HTML parser only for a tree that needs it. */
export async function parseRawHtml(tree: hast.Root): Promise<hast.Root> {
  dropComments(tree);
  if (!hasRawHtml(tree)) return tree;
  const { default: rehypeRaw } = await import("rehype-raw");
  return unified().use(rehypeRaw).runSync(tree);
}

/** Removes what could run or restyle the page, classes included: highlight and decorate after this, not before. */
export function sanitize(tree: hast.Root, settings: Pick<Settings, "trustHtml">): hast.Root {
  return settings.trustHtml ? tree : sanitizer(tree);
}

export function toHtml(tree: hast.Root): string {
  return printer.stringify(tree);
}

/** Comments are the only HTML in many files, and need no parser to be dropped. */
function dropComments(tree: hast.Root): void {
  visit(tree, "raw", (node, index, parent) => {
    if (!parent || index === undefined || !/^\s*<!--(?:(?!-->).)*-->\s*$/s.test(node.value)) return;
    parent.children[index] = { type: "text", value: "" };
  });
}

function hasRawHtml(tree: hast.Root): boolean {
  let found = false;
  visit(tree, "raw", () => {
    found = true;
    return EXIT;
  });
  return found;
}
