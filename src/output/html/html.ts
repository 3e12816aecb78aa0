// A site as HTML files, their assets, and what a static host wants beside them.

import { browserFiles } from "../../site/browser/browser.ts";
import { redirectsOf } from "../../site/links/redirects.ts";
import type { Page, Site } from "../../site/site.ts";
import type { Context } from "../../workspace/context.ts";
import type { OutputFile } from "../output-file.ts";
import { xrefMapFile } from "../xrefmap.ts";
import { loadRenderer } from "./renderer.ts";
import { sitemapFiles } from "./sitemap.ts";
import { languageView } from "./templates.ts";

export async function htmlFiles(site: Site, context: Context): Promise<OutputFile[]> {
  const { settings } = context;
  const { render, dataOf, assetFiles } = await loadRenderer(site, context);

  function pageHtml(page: Page): string {
    const { template } = page;
    const data = dataOf(page);
    return render("layout", { ...data, template, content: render(template, data) });
  }

  const generated = [
    ...assetFiles,
    // Without it, GitHub Pages drops the files whose names start with an underscore.
    { path: ".nojekyll", content: () => "" },
    ...sitemapFiles(site),
    ...redirectsOf(site).map(({ path, view }) => ({
      path,
      content: () => render("redirect", { ...view(), ...languageView(site.words) }),
    })),
    ...site.pages.map((page) => ({ path: page.path, content: () => pageHtml(page) })),
    // After the pages, these find the comments read.
    ...browserFiles(site),
    ...(site.settings.writeXrefMap ? [xrefMapFile(site)] : []),
  ];
  // An author's own 404.html or robots.txt replaces csdoc's. A script that did so would run in every page.
  const scripts = new Set(generated.map(({ path }) => path.toLowerCase()).filter((path) => path.endsWith(".js")));
  const copies = site.guides.resources.filter(({ path }) => settings.trustHtml || !scripts.has(path.toLowerCase()));
  const copied = new Set(copies.map(({ path }) => path.toLowerCase()));
  return [...copies, ...generated.filter(({ path }) => !copied.has(path.toLowerCase()))];
}
