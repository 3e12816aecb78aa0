// The statements from guides, samples and tests that a page shows as examples.

import { element } from "../../markdown/elements.ts";
import { toHtml } from "../../markdown/processor.ts";
import { linkedCode, wrapSpans } from "../../markdown/samples/linked-code.ts";
import type { DeclaredSymbol, MemberSymbol } from "../../model/symbols.ts";
import type { Use } from "../../model/uses.ts";
import { positionOf } from "../../syntax/source.ts";
import type { PageContext } from "../context.ts";
import { fileNameOf } from "../links/file-names.ts";
import type { Link, MemberBlock, MemberView } from "../view.ts";
import type { Example } from "./choose.ts";
import { quoteOf } from "./quote.ts";
import type { RealUse, RealUses } from "./view.ts";

/** For one symbol, or for overloads that are shown together. */
export function realUsesOf(symbols: readonly DeclaredSymbol[], page: PageContext): RealUses | undefined {
  const [first, ...rest] = page.examples?.choose(symbols).map((example) => realUse(example, page)) ?? [];
  return first && { first, rest };
}

/** Overloads whose signatures stand together have their uses below them all. */
export function withSharedUses<Text>(
  block: MemberBlock<Text>,
  symbols: ReadonlyMap<string, MemberSymbol>,
  page: PageContext,
): MemberBlock<Text> {
  if (!("overloads" in block)) return block;
  const usesOf = (members: MemberView<Text>[]) => {
    const used = members.filter(({ realUses }) => realUses);
    const all = used.flatMap(({ id }) => symbols.get(id) ?? []);
    return used.length > 1 ? realUsesOf(all, page) : used[0]?.realUses;
  };
  const sets = block.overloads.sets.map((set) => ({
    ...set,
    members: set.members.map((member) => ({ ...member, realUses: undefined })),
    realUses: usesOf(set.members),
  }));
  return { overloads: { ...block.overloads, sets } };
}

function realUse(example: Example, page: PageContext): RealUse {
  const { text, uses, marked } = quoteOf(example);
  const urlOf = ({ symbol }: Use) => {
    const current = symbol.assembly.origin === "source" ? page.api.find(symbol.id) : undefined;
    return current && page.links.toSymbol(current);
  };
  const children = wrapSpans(linkedCode(text, uses, urlOf), [marked], (_, name) => element("mark", {}, [name]));
  return { html: toHtml({ type: "root", children }), text, source: sourceOf(example, page) };
}

function sourceOf({ passage, use }: Example, { links, settings }: PageContext): Link {
  const { origin } = passage;
  if (origin.kind === "guide") {
    const fragment = origin.anchor ? `#${encodeURIComponent(origin.anchor)}` : "";
    return { text: origin.title, href: links.toPath(origin.path) + fragment };
  }
  const { line } = positionOf(passage.tokens().source, use.start);
  return { text: `${fileNameOf(origin.file, settings.repository)}:${line}`, href: links.toSource(origin.file, line) };
}
