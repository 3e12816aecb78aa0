// Sandcastle's `token` and `cite`, which stand for entries of its token files and of its bibliography.
import { basename } from "node:path";
import { once } from "../caching/memoize.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { DocElement, DocNode } from "../model/doc/comment.ts";
import { allElements, element, isElement, replaceElements, textNode } from "../model/doc/nodes.ts";
import { plainText } from "../model/doc/text.ts";
import type { Context } from "../workspace/context.ts";
import { walk } from "../workspace/files/walk.ts";
import type { CommentFiles } from "./files.ts";
import { isWithinLimits, tooLarge } from "./limits.ts";
import { commentRules } from "./rules.ts";
import { respell } from "./spellings.ts";

/** Fills a comment's tokens in, and adds a bibliography of what it cites. */
export type SharedContent = (nodes: readonly DocNode[], report: Report) => readonly DocNode[];

type Entries = ReadonlyMap<string, DocElement>;

/** The repository is searched for the files when a comment first needs them. */
export function createSharedContent({ settings, reader }: Context, files: CommentFiles): SharedContent {
  const find = (extension: string) => walk(settings.repository, reader, () => {}, [extension]);

  /** By the value of `key`, in lower case. */
  function entriesIn(paths: readonly string[], tag: string, key: string): Entries {
    // ANTLR's `.tokens` files are not XML.
    const xmlFiles = paths.filter((path) => files.text(path, undefined)?.includes(`<${tag}`));
    const entries = xmlFiles.flatMap((path) => allElements(files.xml(path, undefined) ?? []));
    return new Map(entries.filter(({ name }) => name === tag).map((each) => [keyOf(each.attributes[key]), each]));
  }

  const tokens = once(() => entriesIn(find(".tokens"), "item", "id"));
  const references = once(() => {
    const paths = find(".xml").filter((path) => /bibliography/i.test(basename(path)));
    return entriesIn(paths, "reference", "name");
  });
  return (nodes, report) => withBibliography(withTokens(nodes, tokens, report), references);
}

function keyOf(name = ""): string {
  return name.trim().toLowerCase();
}

function withTokens(nodes: readonly DocNode[], tokens: () => Entries, report: Report): readonly DocNode[] {
  const filled = replaceElements(nodes, (tag) => {
    if (tag.name !== "token") return undefined;
    const name = plainText(tag.children);
    const token = tokens().get(keyOf(name));
    if (token) return respell(token.children);
    const message = `No .tokens file in the repository defines the token '${name}', so its name is shown.`;
    report({ rule: commentRules.unknownToken, message, remedy: "Define it, or write its text out.", place: tag.place });
    return undefined;
  });
  if (filled === nodes || isWithinLimits(filled)) return filled;
  report(tooLarge("token", undefined));
  return nodes;
}

/** A `cite` that names no reference is HTML's. */
function withBibliography(nodes: readonly DocNode[], references: () => Entries): readonly DocNode[] {
  const cited: DocElement[] = [];
  const numbered = replaceElements(nodes, (tag) => {
    const reference = tag.name === "cite" ? references().get(keyOf(plainText(tag.children))) : undefined;
    if (!reference) return undefined;
    if (!cited.includes(reference)) cited.push(reference);
    return [element("sup", [textNode(`[${cited.indexOf(reference) + 1}]`)])];
  });
  if (cited.length === 0) return nodes;
  return [...numbered, element("bibliography", [element("list", cited.map(citation), { type: "number" })])];
}

function citation({ children }: DocElement): DocElement {
  const field = (name: string) => plainText(children.filter(isElement).find((each) => each.name === name)?.children);
  const title = element("i", [textNode(field("title"))]);
  const href = field("link");
  const others = [field("author"), field("publisher")].filter(Boolean).map((each) => textNode(`, ${each}`));
  return element("item", [href ? element("a", [title], { href }) : title, element("span", others)]);
}
