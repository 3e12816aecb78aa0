// How a DocFX site shows its guides, once they are read.

import { posix } from "node:path";
import type { DocfxSection } from "../config/docfx-section.ts";
import type { Guide, Guides, NavigationItem } from "../markdown/guides/guide.ts";
import { HOME_PATH } from "../markdown/guides/plan.ts";
import type { Presentation, SitePresentation } from "../markdown/guides/presentation.ts";
import type { Context } from "../workspace/context.ts";
import { relativeWithSlashes } from "../workspace/files/paths.ts";
import { faceOf } from "./face/face.ts";
import { chooserOf, metadataReader } from "./page-metadata.ts";
import { isTrue, textAt } from "./values.ts";

export function withPresentation(guides: Guides, section: DocfxSection, context: Context): Guides {
  const { settings, reader } = context;
  const folder = reader.locate(settings.root, section.folder);
  const metadataOf = metadataReader(section, folder);
  const { styles, generated, stylesOf } = faceOf(guides, section, context);

  const pages = guides.pages.map((guide): Guide => {
    const metadata = metadataOf(guide.file, guide.frontMatter);
    const description = textAt(metadata, "description") ?? textAt(metadata, "_description") ?? guide.description;
    const presentation = { ...presentationOf(metadata, isBareHome(guide, guides)), styles: stylesOf(guide) };
    return { ...guide, description, presentation };
  });
  const sitemapEntryOf = sitemapReader(
    section,
    new Map(pages.map(({ path, file }) => [path, relativeWithSlashes(folder, file)])),
  );
  const replaced = new Set(generated.map(({ path }) => path));
  const resources = [
    ...guides.resources.filter(({ path }) => !replaced.has(path)),
    ...generated.map(({ path, text }) => ({ file: folder, path, content: () => Buffer.from(text) })),
  ];
  return { ...guides, pages, resources, presentation: { styles, sitemapEntryOf } };
}

function presentationOf(metadata: Record<string, unknown>, hasNoTable: boolean): Presentation {
  const named = textAt(metadata, "_layout") ?? textAt(metadata, "layout");
  // Under the `default` template, a type of document with a template of its own is how a site gets a landing page.
  const isOwnType = !/^(conceptual)?$/i.test(textAt(metadata, "documentType") ?? "");
  const landing = named === "landing" || isOwnType ? "landing" : undefined;
  const layout = named === "chromeless" ? named : landing;
  return {
    layout,
    hidesSidebar: layout !== undefined || hasNoTable || isTrue(metadata._disableToc),
    hidesOutline: layout !== undefined || isTrue(metadata._disableAffix),
    hidesEditLink: layout !== undefined || isTrue(metadata._disableContribution),
    isUnlisted: isTrue(metadata._noindex),
  };
}

/** DocFX gives the home page no sidebar where its only table of contents is the top bar. */
function isBareHome({ path }: Guide, { sections, navigation }: Guides): boolean {
  const lists = (item: NavigationItem): boolean => item.path === HOME_PATH || item.children.some(lists);
  const sidebars = [...sections.flatMap((section) => section.children), ...navigation];
  return path === HOME_PATH && sections.length > 0 && !sidebars.some(lists);
}

/** The globs of `fileOptions` match sources. That of an API page is the `.yml` file that DocFX would generate. */
function sitemapReader(
  { sitemap = {}, apis = [] }: DocfxSection,
  sources: Map<string, string>,
): SitePresentation["sitemapEntryOf"] {
  const { fileOptions, ...usual } = sitemap;
  const choose = chooserOf(fileOptions);
  return (path) => {
    const api = apis.find((each) => each.path === posix.dirname(path)) ?? apis[0];
    const source = sources.get(path) ?? posix.join(api?.folder ?? "", `${posix.basename(path, ".html")}.yml`);
    return { ...usual, ...choose(source) };
  };
}
