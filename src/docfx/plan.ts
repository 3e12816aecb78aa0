// The guides of a DocFX site: its content, resources and tables of contents, and the pages that have moved.

import { basename } from "node:path";
import { groupBy } from "../collections/group.ts";
import type { DocfxSection } from "../config/docfx-section.ts";
import type { Settings } from "../config/settings.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { type GuidePlan, isMarkdown, type PlannedFile, pagePath } from "../markdown/guides/plan.ts";
import type { Api } from "../model/api.ts";
import { isInside } from "../workspace/files/containment.ts";
import { hasExtension, resolveWritten } from "../workspace/files/paths.ts";
import { readText } from "../workspace/files/read-text.ts";
import { docfxDialect } from "./dialect.ts";
import { mappedFiles } from "./mappings.ts";
import { planNavigation } from "./navigation.ts";
import { movedPages } from "./redirects.ts";
import { docfxRules } from "./rules.ts";
import { isTocFile } from "./toc-file.ts";

export function docfxPlan(api: Api, section: DocfxSection, settings: Settings, report: Report): GuidePlan {
  const folder = resolveWritten(settings.root, section.folder);
  const apiFolders = (section.apis ?? []).map((each) => resolveWritten(folder, each.folder));
  const content = mappedFiles(section.content, folder, settings, report);
  const tocs = content.filter(({ file }) => isTocFile(file));
  const pages = content.filter(({ file }) => isMarkdown(file) && !isTocFile(file));
  const others = content.filter(({ file }) => !isMarkdown(file) && !isTocFile(file));
  const isGenerated = ({ file }: PlannedFile) => apiFolders.some((each) => isInside(file, each));
  warnOfContent(
    others.filter((each) => !isGenerated(each)),
    settings,
    report,
  );
  const { sections, navigation, files } = planNavigation({ folder, tocs, apiFolders }, settings, report);
  const filters = (section.filters ?? []).map((file) => resolveWritten(folder, file));
  const overwrites = mappedFiles(section.overwrite, folder, settings, () => {}).map(({ file }) => file);

  return {
    pages: pages.map(({ file, path }) => ({ file, path: pagePath(path) })),
    // Names like these are csdoc's own records in the output folder.
    resources: mappedFiles(section.resource, folder, settings, report).filter(({ path }) => !/^\.csdoc/i.test(path)),
    redirects: movedPages(api, section, settings),
    linkRoot: folder,
    dialect: docfxDialect(settings),
    sections,
    navigation,
    files: [...files, ...filters, ...overwrites],
  };
}

/** One warning for each kind of page that csdoc does not make. */
function warnOfContent(files: PlannedFile[], settings: Settings, report: Report): void {
  for (const [kind, [first, ...rest]] of groupBy(files, ({ file }) => kindOf(file, settings))) {
    if (!first || kind === undefined) continue;
    const subject = `'${basename(first.file)}'${rest.length > 0 ? ` and ${rest.length} more` : ""}`;
    report({
      rule: docfxRules.unsupportedContent,
      message: `"build.content" names ${subject}, but csdoc makes no ${kind} pages.`,
      remedy: kind === "REST" ? 'Publish them with an OpenAPI tool, and add it to "links".' : "Write them in Markdown.",
      place: { file: first.file },
    });
  }
}

/** Undefined for a file of which DocFX makes no page either. */
function kindOf(file: string, settings: Settings): string | undefined {
  const text = hasExtension(file, ".json", ".yml", ".yaml") ? (readText(file, settings, () => {}) ?? "") : "";
  if (/"(swagger|openapi)"\s*:/.test(text)) return "REST";
  const mime = /^#+ ?YamlMime:(\w+)/.exec(text)?.[1];
  return mime === "XRefMap" ? undefined : mime;
}
