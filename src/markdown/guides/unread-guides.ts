// Names the folders that look like guides but are not in the site.
import type { Settings } from "../../config/settings.ts";
import { counted, listedBriefly } from "../../diagnostics/words.ts";
import type { Context } from "../../workspace/context.ts";
import { relativeWithSlashes } from "../../workspace/files/paths.ts";
import { filesAt } from "../../workspace/files/walk.ts";
import { workspaceRules } from "../../workspace/rules.ts";
import type { Guides } from "./guide.ts";

const LIKELY_FOLDERS = ["docs", "doc", "documentation", "guides", "manual", "wiki", "website/docs", "site/docs"];

/** Whether the user has left it to csdoc to find the guides. */
export function hasDefaultGuides({ guides, docfx }: Settings): boolean {
  return !docfx && !guides;
}

export function reportUnreadGuides(guides: Guides, { settings, reader, report }: Context): void {
  if (!hasDefaultGuides(settings)) return;
  const published = new Set(guides.pages.map(({ file }) => file));
  const unread = LIKELY_FOLDERS.map((name) => reader.locate(settings.root, name))
    .filter((folder) => reader.isFolder(folder) && folder !== settings.out)
    .map((folder) => ({ folder, pages: filesAt(folder, reader, () => {}, [".md", ".markdown", ".mdx"]) }))
    .filter(({ pages }) => pages.length > 0 && !pages.some((file) => published.has(file)));
  if (unread.length === 0) return;
  const count = unread.flatMap(({ pages }) => pages).length;
  const names = unread.map(({ folder }) => `'${relativeWithSlashes(settings.root, folder)}'`);
  report({
    rule: workspaceRules.unreadGuides,
    message: `The site lacks ${counted(count, "Markdown file")} in ${listedBriefly(names)}.`,
    remedy: 'To publish them, name their folder in "guides".',
  });
}
