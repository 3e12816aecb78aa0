// A site as HTML files and their assets.
import { readFileSync } from "node:fs";
import type { Settings } from "../config/settings.ts";
import type { Site } from "../site/site.ts";
import { collectAssets } from "./html-assets.ts";
import { loadTemplates } from "./html-templates.ts";
import type { OutputFile } from "./output-file.ts";

export async function htmlFiles(site: Site, settings: Settings): Promise<OutputFile[]> {
  const { files, assets } = collectAssets();
  const render = await loadTemplates();
  return [
    ...files,
    ...site.guides.resources.map(({ file, path }) => ({ path, content: () => readFileSync(file) })),
    ...site.pages.map(({ path, template, view }) => ({ path, content: () => render(template, { ...view(), assets }) })),
  ];
}
