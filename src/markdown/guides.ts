// Reads the Markdown pages that go beside the API.
import { join } from "node:path";
import type { Settings } from "../config/settings.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { Api } from "../model/api.ts";
import { namesIn } from "../workspace/paths.ts";
import { readText } from "../workspace/read-text.ts";
import type { Guides } from "./guide.ts";

const HOME = "index.html";

export async function readGuides(_api: Api, settings: Settings, report: Report): Promise<Guides> {
  const file = findReadme(settings);
  const source = file && readText(file, settings, report);
  if (!file || !source?.trim()) return { pages: [], navigation: [], resources: [] };

  const { parseGuide } = await import("./parse-guide.ts");
  const { findTargets } = await import("./targets.ts");
  const { renderGuide } = await import("./render-guide.ts");
  const parsed = await parseGuide(file, source, settings);
  const resources = new Map<string, string>();
  const pages = new Map([[file, { path: HOME, parsed }]]);
  const targets = findTargets(parsed, { settings, report, pages, resources });
  const { tree, heading, description, sections } = parsed;
  const title = heading || settings.title || "Home";
  return {
    pages: [
      {
        file,
        path: HOME,
        title,
        description,
        sections,
        render: (links) => renderGuide(tree, { targets, links, settings }),
      },
    ],
    navigation: [],
    resources: [...resources].map(([resource, path]) => ({ file: resource, path })),
  };
}

/** The project's own README, or else the repository's, in the places where git hosts look for it. */
function findReadme({ root, repository }: Settings): string | undefined {
  for (const folder of [root, repository, join(repository, ".github")]) {
    const name = namesIn(folder).find((each) => /^readme\.(md|markdown)$/i.test(each));
    if (name) return join(folder, name);
  }
  return undefined;
}
