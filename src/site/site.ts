// A site as a list of pages. A page's data is computed when it is asked for, and is not kept.

import { toHtml } from "../markdown/processor.ts";
import type { TypeSymbol } from "../model/symbols.ts";
import { type Words, wordsOf } from "../wording/words.ts";
import type { PageContext, SiteContext, SiteInput } from "./context.ts";
import { createUrls } from "./links/urls.ts";
import { packageView } from "./packages/package-page.ts";
import { packagesOf } from "./packages/packages.ts";
import { changesView } from "./pages/changes-page.ts";
import { frameOf } from "./pages/frame.ts";
import { guideView } from "./pages/guide-page.ts";
import { hierarchyView } from "./pages/hierarchy-page.ts";
import { namespaceView, referenceView } from "./pages/namespace-page.ts";
import { typeView } from "./pages/type-page.ts";
import { readAheadOf } from "./read-ahead.ts";
import { sourceIndexView, sourceView } from "./source/source-page.ts";
import type { Html, PageHead, PageView } from "./view.ts";

export interface Site extends SiteContext<Html> {
  pages: Page[];
}

export interface Page {
  /** From the site's root, and not URL-encoded. */
  path: string;
  template:
    | "guide"
    | "reference"
    | "hierarchy"
    | "changes"
    | "package"
    | "namespace"
    | "type"
    | "source"
    | "source-index"
    | "not-found";
  /** Whether search engines should know of it. */
  isListed: boolean;
  words: Words;
  view(): PageView;
}

export function buildSite(input: SiteInput<Html>): Site {
  const urls = createUrls(input);
  const site: SiteContext<Html> = { ...input, urls, words: wordsOf(input.settings) };

  function page(
    path: string,
    template: Page["template"],
    content: (context: PageContext<Html>) => PageHead,
    lang?: string,
  ): Page {
    const words = wordsOf(site.settings, lang);
    function view(): PageView {
      // New keys go before a spread: after it, Node 20 makes a new shape each time, which slows every later read.
      const context = { path, links: urls.linksFrom(path), ...site };
      context.words = words;
      const head = content(context);
      return Object.assign(frameOf(head, context), head);
    }
    return { path, template, isListed: path !== urls.notFoundPath, words, view };
  }

  const lists = [
    ...[...urls.referencePaths.values()].map((path) => page(path, "reference", referenceView)),
    page(urls.hierarchyPath, "hierarchy", hierarchyView),
    ...[...packagesOf(site).values()].map((each) =>
      page(each.path, "package", (context) =>
        packageView(each, context, (children) => toHtml({ type: "root", children })),
      ),
    ),
  ];
  const pages = [
    ...input.guides.pages.map((guide) => ({
      ...page(guide.path, "guide", (context) => guideView(guide, context), guide.lang),
      isListed: guide.path !== urls.notFoundPath && !guide.presentation?.isUnlisted,
    })),
    ...(input.settings.api ? lists : []),
    ...[...urls.paths].map(([symbol, path]) =>
      symbol.kind === "namespace"
        ? page(path, "namespace", (context) => namespaceView(symbol, context))
        : page(path, "type", (context) => typeViewInTurn(symbol, context)),
    ),
  ];
  for (const [file, path] of urls.sourcePaths) {
    pages.push({ ...page(path, "source", (context) => sourceView(file, context)), isListed: false });
  }
  if (input.source) pages.push({ ...page(urls.sourceIndexPath, "source-index", sourceIndexView), isListed: false });
  const { changes } = input;
  if (changes) pages.push(page(urls.changesPath, "changes", (context) => changesView(changes, context)));
  if (!input.guides.pages.some((guide) => guide.path === urls.notFoundPath)) {
    const title = site.words.say("page.notFound");
    pages.push(page(urls.notFoundPath, "not-found", () => ({ title, breadcrumbs: [], outline: [] })));
  }
  return { ...site, pages };
}

function typeViewInTurn(type: TypeSymbol, page: PageContext<Html>): PageHead {
  readAheadOf(page)(type);
  return typeView(type, page);
}
