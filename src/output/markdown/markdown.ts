// The guides and the reference as Markdown files, with llms.txt, which lists them, and llms-full.txt, which joins them.
import type { Root, RootContent } from "mdast";
import remarkGfm from "remark-gfm";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { inReadingOrder } from "../../markdown/guides/reading-order.ts";
import { createProseTrees } from "../../markdown/prose/prose.ts";
import { uidOf } from "../../model/ids.ts";
import { fullLabelOf } from "../../model/names.ts";
import { encodePath } from "../../site/links/page-names.ts";
import { packageView } from "../../site/packages/package-page.ts";
import { packagesOf } from "../../site/packages/packages.ts";
import { namespaceView, referenceView } from "../../site/pages/namespace-page.ts";
import { typeView } from "../../site/pages/type-page.ts";
import type { Site } from "../../site/site.ts";
import { descriptionOf } from "../../site/symbol/comment.ts";
import type { OutputFile } from "../output-file.ts";
import { changeUrls, markdownPath, resolved } from "./links.ts";
import { llmsText } from "./llms.ts";
import { packagePage } from "./package.ts";
import { namespacePage, referencePage, typePage } from "./pages.ts";
import { blocksOfHast } from "./prose.ts";

interface Page {
  /** That of the HTML page. */
  path: string;
  frontMatter(): { title: string; description?: string; uid?: string };
  body(): RootContent[];
}

/** Without a blank line after one of these, as in a tight list, the next block would be read as a part of it. */
const NEED_BLANK_LINE = new Set(["blockquote", "html", "list", "table"]);

// One serializer writes every character, so that users' text is escaped in one place.
const serializer = unified()
  .use(remarkGfm, { tablePipeAlign: false })
  .use(remarkStringify, { bullet: "-", join: [(left) => (NEED_BLANK_LINE.has(left.type) ? 1 : undefined)] });

/** Each file stands beside its HTML page, with the same anchors. */
export function markdownFiles(site: Site): OutputFile[] {
  const { settings, guides, urls } = site;
  const pages = pagesOf(site);
  const pageUrls = new Set(pages.map(({ path }) => encodePath(path)));
  const rootUrl = urls.publishedUrl("llms.txt")?.replace(/llms\.txt$/, "") ?? "";

  /** `isFromRoot` is for a text that does not stand at the page's own path. */
  function print({ path, body }: Page, isFromRoot: boolean): string {
    const root: Root = { type: "root", children: body() };
    changeUrls(root, (url) => {
      const target = resolved(url, path);
      const written = isFromRoot ? rootUrl + target : url;
      return pageUrls.has(target) ? markdownPath(written) : written;
    });
    return serializer.stringify(root);
  }

  const generated: OutputFile[] = [
    { path: "llms.txt", content: () => serializer.stringify({ type: "root", children: llmsText(site) }) },
    { path: "llms-full.txt", content: () => pages.map((page) => print(page, true)).join("\n") },
    ...pages.map((page) => ({
      path: markdownPath(page.path),
      content: () => (settings.frontMatter ? frontMatterOf(page) : "") + print(page, false),
    })),
  ];
  // An author's own file replaces csdoc's. The HTML format copies those files too.
  const copied = new Set(guides.resources.map(({ path }) => path.toLowerCase()));
  const copies = settings.format.includes("html") ? [] : guides.resources;
  return [...copies, ...generated.filter(({ path }) => !copied.has(path.toLowerCase()))];
}

function pagesOf(site: Site): Page[] {
  const { urls, guides } = site;
  const prose = createProseTrees(site.settings, guides);
  const contextOf = (path: string) => ({ ...site, prose, path, links: urls.linksFrom(path) });
  const references = site.settings.api ? [...urls.referencePaths.values()] : [];
  return [
    ...inReadingOrder(guides).map(({ path, title, description, uid, content }) => ({
      path,
      frontMatter: () => ({ title, description, uid }),
      body: () => blocksOfHast(content(urls.linksFrom(path))),
    })),
    ...references.map((path) => ({
      path,
      frontMatter: () => ({ title: referenceView(contextOf(path)).title }),
      body: () => referencePage(referenceView(contextOf(path)), site.words),
    })),
    ...[...packagesOf(site).values()].map((each) => ({
      path: each.path,
      frontMatter: () => ({ title: each.id, description: each.description }),
      body: () => packagePage(packageView(each, contextOf(each.path), blocksOfHast), site.words),
    })),
    ...[...urls.paths].map(([symbol, path]) => ({
      path,
      frontMatter: () => ({
        title: fullLabelOf(symbol),
        description: descriptionOf(symbol, contextOf(path)),
        uid: uidOf(symbol),
      }),
      body: () =>
        symbol.kind === "namespace"
          ? namespacePage(namespaceView(symbol, contextOf(path)), site.words)
          : typePage(typeView(symbol, contextOf(path)), site.words),
    })),
  ];
}

/** A string of JSON is also one of YAML. */
function frontMatterOf(page: Page): string {
  const entries = Object.entries(page.frontMatter()).filter(([, value]) => value);
  return `---\n${entries.map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`).join("")}---\n\n`;
}
