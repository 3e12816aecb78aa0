// The page of a source file, and the list of them.

import { posix } from "node:path";
import type { ElementContent } from "hast";
import { groupBy } from "../../collections/group.ts";
import { linesOf } from "../../markdown/decorate.ts";
import { element } from "../../markdown/elements.ts";
import { highlightLong } from "../../markdown/highlight.ts";
import { toHtml } from "../../markdown/processor.ts";
import { withUseLinks, wrapSpans } from "../../markdown/samples/linked-code.ts";
import { labelWithType } from "../../model/names.ts";
import type { BoundText, Use } from "../../model/uses.ts";
import { sourceOf } from "../../syntax/source.ts";
import type { PageContext } from "../context.ts";
import { fileNameOf } from "../links/file-names.ts";
import { usersAnchorOf, usersUrlOf } from "./anchors.ts";
import { type Declared, declaredByFileOf, type UsePlace, usePlacesOf } from "./published.ts";
import type { DeclaredView, SourceIndexView, SourceView } from "./view.ts";

const NAME = /@?[\p{L}\p{N}_]+/uy;

export function sourceView(file: string, page: PageContext): SourceView {
  const { urls, words, links } = page;
  const declared = declaredByFileOf(page).get(file) ?? [];
  const bound = page.source?.bind(file);
  const lines = bound ? linesOf(codeOf(file, bound, declared, page)) : [];
  const own = declared.filter(({ symbol, place }) => symbol.declarations[0]?.place === place);
  return {
    title: fileNameOf(file, page.settings.repository),
    breadcrumbs: [{ text: words.say("source.title"), href: links.toPath(urls.sourceIndexPath) }],
    outline: [],
    hostUrl: urls.hostUrlOf(file),
    lines: lines.map((children, index) => ({ number: index + 1, html: toHtml({ type: "root", children }) })),
    symbols: own.map((each) => declaredView(each, page)),
  };
}

export function sourceIndexView(page: PageContext): SourceIndexView {
  const files = [...page.urls.sourcePaths].map(([file, path]) => ({
    name: fileNameOf(file, page.settings.repository),
    href: page.links.toPath(path),
  }));
  const folders = [...groupBy(files, ({ name }) => posix.dirname(name))].map(([name, own]) => ({
    name,
    files: own.map((file) => ({ text: posix.basename(file.name), href: file.href })),
  }));
  return { title: page.words.say("source.title"), breadcrumbs: [], outline: [], folders };
}

/** A name that is used leads to its documentation, or else its declaration. One that is declared leads to its uses. */
function codeOf(file: string, bound: BoundText, declared: readonly Declared[], page: PageContext): ElementContent[] {
  const text = bound.text.trimEnd();
  const language = posix.extname(file).slice(1);
  const linked = withUseLinks(highlightLong(text, language), bound.uses, (use) => urlOfUse(use, page));

  const { lineStarts } = sourceOf(text);
  const taken = new Set(bound.uses.map(({ start }) => start));
  const names = declared.flatMap(({ symbol, place }) => {
    const start = (lineStarts[place.line - 1] ?? text.length) + place.column - 1;
    NAME.lastIndex = start;
    const name = NAME.exec(text)?.[0];
    if (!name || taken.has(start)) return [];
    taken.add(start);
    return { start, end: start + name.length, href: usersUrlOf(symbol, page) };
  });
  return wrapSpans(linked, names, ({ href }, name) => element("a", { className: ["declared"], href }, [name]));
}

function urlOfUse({ symbol, overloads }: Use, { api, links }: PageContext): string | undefined {
  const shown = (overloads ?? [symbol]).find(api.shows);
  const place = (symbol.declarations[0] ?? symbol.container?.declarations[0])?.place;
  return (shown && links.toSymbol(shown)) ?? (place && links.toSource(place.file, place.line));
}

function declaredView({ symbol, place }: Declared, page: PageContext): DeclaredView {
  const places = usePlacesOf(page).get(symbol) ?? [];
  const users = [...groupBy(places, ({ owner, file }) => owner ?? file)].map(([user, own]) => ({
    name: typeof user === "string" ? fileNameOf(user, page.settings.repository) : labelWithType(user),
    lines: linksToLines(own, page),
  }));
  return {
    id: usersAnchorOf(symbol),
    name: labelWithType(symbol),
    href: `#L${place.line}`,
    documentation: page.api.shows(symbol) ? page.links.toSymbol(symbol) : undefined,
    count: places.length,
    users,
  };
}

function linksToLines(places: readonly UsePlace[], { links }: PageContext) {
  const byUrl = new Map(places.map(({ file, line }) => [links.toSource(file, line), line]));
  return [...byUrl].map(([href, line]) => ({ text: String(line), href }));
}
