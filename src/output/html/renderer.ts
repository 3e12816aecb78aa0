// What turns a site's pages into HTML: its templates, its assets and the data that every page shares.
import { memoize } from "../../caching/memoize.ts";
import { browserView, browserViewAt } from "../../site/browser/browser.ts";
import type { Page, Site } from "../../site/site.ts";
import { type Words, wordsOf } from "../../wording/words.ts";
import type { Context } from "../../workspace/context.ts";
import type { OutputFile } from "../output-file.ts";
import { type Assets, collectAssets, withStyles } from "./assets.ts";
import { createRender, languageView, type Render, type View } from "./templates.ts";
import { loadTheme, type Theme } from "./theme.ts";

export interface Renderer {
  render: Render;
  /** What a page's template is filled with. */
  dataOf(page: Page): View;
  assets: Assets;
  assetFiles: OutputFile[];
}

export async function loadRenderer(site: Site, context: Context): Promise<Renderer> {
  const { settings, reader } = context;
  const theme = loadTheme(context);
  const { files, assets } = collectAssets(theme, site, reader);
  const sharedIn = memoize((words: Words) => ({ browser: browserView(site, words.lang), ...languageView(words) }));
  const render = await renderOf(theme, context);
  const footerFrom = settings.footer ? await (await import("./footer.ts")).loadFooter(settings) : undefined;

  function dataOf(page: Page): View {
    const view = page.view();
    const shared = sharedIn(page.words);
    return {
      ...view,
      assets: withStyles(assets, view.presentation?.styles),
      ...shared,
      browser: browserViewAt(page.path, shared.browser, site),
      footer: footerFrom?.(view.root),
    };
  }
  return { render, dataOf, assets, assetFiles: files };
}

async function renderOf({ templates }: Theme, context: Context): Promise<Render> {
  if (templates.size === 0) return createRender((lang) => wordsOf(context.settings, lang));
  const { createHandlebarsRender } = await import("./handlebars.ts");
  return createHandlebarsRender(templates, context);
}
