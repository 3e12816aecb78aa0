// The guides of a DocFX site: its content, resources and tables of contents, and the pages that have moved.

import { basename } from "node:path";
import { groupBy } from "../collections/group.ts";
import type { DocfxSection } from "../config/docfx-section.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { type GuidePlan, isMarkdown, type PlannedFile, pagePath } from "../markdown/guides/plan.ts";
import type { Api } from "../model/api.ts";
import type { Context } from "../workspace/context.ts";
import { isInside } from "../workspace/files/containment.ts";
import { hasExtension } from "../workspace/files/paths.ts";
import type { Reader } from "../workspace/files/reader.ts";
import { docfxDialect } from "./dialect.ts";
import { isStatic, templateFiles } from "./face/template-files.ts";
import { mappedFiles } from "./mappings.ts";
import { planNavigation } from "./navigation.ts";
import { metadataReader } from "./page-metadata.ts";
import { movedPages } from "./redirects.ts";
import { holderOf, ownReferences } from "./references.ts";
import { docfxRules } from "./rules.ts";
import { isTocFile } from "./toc-file.ts";
import { textAt } from "./values.ts";

export function docfxPlan(api: Api, section: DocfxSection, context: Context): GuidePlan {
  const { settings, reader, report } = context;
  const folder = reader.locate(settings.root, section.folder);
  const apiFolders = new Map(section.apis?.map((each) => [reader.locate(folder, each.folder), each.path]));
  const content = mappedFiles(section.content, folder, reader, report);
  const tocs = content.filter(({ file }) => isTocFile(file));
  const pages = content.filter(({ file }) => isMarkdown(file) && !isTocFile(file));
  const others = content.filter(({ file }) => !isMarkdown(file) && !isTocFile(file));
  const isGenerated = ({ file }: PlannedFile) => [...apiFolders.keys()].some((each) => isInside(file, each));
  warnOfContent(
    others.filter((each) => !isGenerated(each)),
    reader,
    report,
  );
  const { sections, navigation } = planNavigation({ folder, tocs, apiFolders }, reader, report);
  const metadataOf = metadataReader(section, folder);
  const resources = mappedFiles(section.resource, folder, reader, report);
  const taken = new Set(resources.map(({ path }) => path));
  const templates = templateFiles(folder, section.templates ?? [], context);
  for (const [path, file] of templates) if (isStatic(path) && !taken.has(path)) resources.push({ file, path });

  return {
    pages: pages.map(({ file, path }) => ({ file, path: pagePath(path) })),
    // Names like these are csdoc's own records in the output folder.
    resources: resources.filter(({ path }) => !/^\.csdoc/i.test(path)),
    redirects: movedPages(api, section, settings),
    linkRoot: folder,
    dialect: docfxDialect(section, settings),
    references: ownReferences(section).map((each) => ({ folder: each.path, holds: holderOf(each, settings) })),
    keepsMissingLinks: true,
    titleOf: (file) => textAt(metadataOf(file), "title"),
    sections,
    navigation,
  };
}

/** One warning for each kind of page that csdoc does not make. */
function warnOfContent(files: PlannedFile[], reader: Reader, report: Report): void {
  for (const [kind, [first, ...rest]] of groupBy(files, ({ file }) => kindOf(file, reader))) {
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
function kindOf(file: string, reader: Reader): string | undefined {
  const text = hasExtension(file, ".json", ".yml", ".yaml") ? (reader.text(file, () => {}) ?? "") : "";
  if (/"(swagger|openapi)"\s*:/.test(text)) return "REST";
  const mime = /^#+ ?YamlMime:(\w+)/.exec(text)?.[1];
  return mime === "XRefMap" ? undefined : mime;
}
