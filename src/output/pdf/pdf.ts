// The guides and the reference as one book.

import { UsageError } from "../../diagnostics/diagnostic.ts";
import type { Site } from "../../site/site.ts";
import type { Context } from "../../workspace/context.ts";
import { loadRenderer, type Renderer } from "../html/renderer.ts";
import { languageView } from "../html/templates.ts";
import { bytesOf, type OutputFile } from "../output-file.ts";
import { type Book, chapterHtml } from "./chapter.ts";
import { type Chapter, guideChapters, packageChapters, referenceChapters } from "./contents.ts";
import { findBrowser, NO_BROWSER } from "./find-browser.ts";
import { pageNumbersIn } from "./page-numbers.ts";
import { printToPdf } from "./print.ts";

const PDF_PATH = "book.pdf";

interface ContentsItem {
  title: string;
  href: string;
  page?: number;
  children: ContentsItem[];
}

/** Takes the page number of each chapter, by its id. */
type BookHtml = (pageNumbers: ReadonlyMap<string, number>) => string;

export async function pdfFiles(site: Site, context: Context): Promise<OutputFile[]> {
  const browser = findBrowser();
  if (!browser) throw new UsageError(`A PDF is printed by a browser. ${NO_BROWSER.cause}`, NO_BROWSER.remedy);
  const renderer = await loadRenderer(site, context);
  return [{ path: PDF_PATH, content: () => printBook(bookOf(site, renderer), browser) }];
}

/** A first print shows on which pages the chapters start, and a second has that in its contents. */
function printBook(htmlWith: BookHtml, browser: string): Buffer {
  const unnumbered = htmlWith(new Map());
  const draft = printToPdf(unnumbered, browser);
  const numbered = htmlWith(pageNumbersIn(draft));
  return numbered === unnumbered ? draft : printToPdf(numbered, browser);
}

function bookOf(site: Site, { render, dataOf, assets, assetFiles }: Renderer): BookHtml {
  const [guides, packages, namespaces] = [guideChapters(site), packageChapters(site), referenceChapters(site)];
  const chapters = [...guides, ...packages, ...namespaces].flatMap((chapter) => [
    { ...chapter, depth: 0 },
    ...chapter.children.map((child) => ({ ...child, depth: 1 })),
  ]);
  const pages = new Map(site.pages.map((page) => [page.path, page]));
  const files = new Map([...assetFiles, ...site.guides.resources].map((file) => [file.path, file]));
  const book: Book = {
    ids: new Map(chapters.map(({ path }, index) => [path, `c${index}`])),
    bytesAt(path) {
      const file = files.get(path);
      return file && bytesOf(file);
    },
    publishedUrl: site.urls.publishedUrl,
  };

  const reference = pages.get(site.urls.referencePath);
  const data = {
    ...(reference && dataOf(reference)),
    ...languageView(site.words),
    styles: assets.styles.map((path) => Buffer.from(book.bytesAt(path) ?? []).toString()),
    chapters: chapters.flatMap(({ path, depth }) => {
      const page = pages.get(path);
      if (!page) return [];
      const html = chapterHtml(render(page.template, dataOf(page)), path, depth, book);
      const { lang, direction } = page.words;
      return [{ id: book.ids.get(path), template: page.template, lang, direction, html }];
    }),
  };

  return (pageNumbers) => {
    function itemOf({ path, title, children }: Chapter): ContentsItem {
      const id = book.ids.get(path) ?? "";
      return { title, href: `#${id}`, page: pageNumbers.get(id), children: children.map(itemOf) };
    }
    return render("book", {
      ...data,
      guides: guides.map(itemOf),
      packages: packages.map(itemOf),
      namespaces: namespaces.map(itemOf),
    });
  };
}
