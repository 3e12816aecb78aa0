// A site as HTML files, their assets, and what a static host wants beside them.

import { browserFiles, browserView } from "../../site/browser/browser.ts";
import { redirectsOf } from "../../site/links/redirects.ts";
import type { Page, Site } from "../../site/site.ts";
import type { Context } from "../../workspace/context.ts";
import type { OutputFile } from "../output-file.ts";
import { xrefMapFile } from "../xrefmap.ts";
import { collectAssets } from "./assets.ts";
import { pluginHelpers } from "./plugin-helpers.ts";
import { sitemapFiles } from "./sitemap.ts";
import { builtInTemplates, createRender } from "./templates.ts";
import { loadTheme } from "./theme.ts";

export async function htmlFiles(site: Site, context: Context): Promise<OutputFile[]> {
  const { settings, reader, report } = context;
  const theme = loadTheme(context);
  const { files, assets } = collectAssets(theme, site, reader);
  const browser = browserView(settings);
  const helpers = pluginHelpers(settings.plugins);
  const templates =
    theme.templates.size === 0
      ? builtInTemplates()
      : (await import("./overrides.ts")).withOverrides(
          builtInTemplates(),
          theme.templates,
          Object.keys(helpers),
          reader,
          report,
        );
  const render = createRender(templates, helpers);
  const footerFrom = settings.footer ? await (await import("./footer.ts")).loadFooter(settings) : undefined;

  function pageHtml(page: Page): string {
    const { template } = page;
    const view = page.view();
    const data = { ...view, assets, browser, footer: footerFrom?.(view.root) };
    return render("layout", { ...data, template, content: render(template, data) });
  }

  const generated = [
    ...files,
    // Without it, GitHub Pages drops the files whose names start with an underscore.
    { path: ".nojekyll", content: () => "" },
    ...sitemapFiles(site),
    ...redirectsOf(site).map(({ path, view }) => ({ path, content: () => render("redirect", view()) })),
    ...site.pages.map((page) => ({ path: page.path, content: () => pageHtml(page) })),
    // After the pages, these find the comments read.
    ...browserFiles(site),
    xrefMapFile(site),
  ];
  // An author's own 404.html or robots.txt replaces csdoc's. A script that did so would run in every page.
  const scripts = new Set(generated.map(({ path }) => path.toLowerCase()).filter((path) => path.endsWith(".js")));
  const copies = site.guides.resources.filter(({ path }) => settings.trustHtml || !scripts.has(path.toLowerCase()));
  const copied = new Set(copies.map(({ path }) => path.toLowerCase()));
  return [...copies, ...generated.filter(({ path }) => !copied.has(path.toLowerCase()))];
}
