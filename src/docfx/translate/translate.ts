// Translates a docfx.json into the csdoc.json that means the same. Builds and `csdoc init` both use the result.

import { dirname } from "node:path";
import type { DocfxApi, DocfxSection, FileMapping } from "../../config/docfx-section.ts";
import type { Config } from "../../config/schema.ts";
import type { Context } from "../../workspace/context.ts";
import { relativeWithSlashes } from "../../workspace/files/paths.ts";
import { readConfigFile } from "../config-file.ts";
import { mappedFiles, mappingsAt, placerOf } from "../mappings.ts";
import { extensionNames, isKnownExtension } from "../markdig/extensions.ts";
import { BUILD_KEYS, MARKDOWN_KEYS, TOP_KEYS, warnOfKeys } from "../unsupported.ts";
import { entriesOf, listAt, textAt, textsAt, valueAt } from "../values.ts";
import { translateBranding } from "./branding.ts";
import { translateMetadata } from "./metadata.ts";
import { translateSitemap } from "./sitemap.ts";
import { translateTemplates } from "./templates.ts";
import type { Translation } from "./translation.ts";

/** Microsoft Learn's map is hundreds of megabytes, and csdoc links to Learn without it. */
const LEARN_MAP = /^https:\/\/(learn\.microsoft\.com\/|(raw\.)?github(usercontent)?\.com\/dotnet\/docfx\/)/i;

/** The paths in the result are relative to `settings.root`. */
export function translateDocfx(path: string, context: Context): Config {
  const { settings, reader, report } = context;
  const file = readConfigFile(path, reader, report);
  const folder = dirname(path);
  const fromRoot = (written: string) => relativeWithSlashes(settings.root, reader.locate(folder, written)) || ".";
  const build = valueAt(file.value, "build");
  const translation: Translation = { ...context, file, folder, build, fromRoot };

  warnOfKeys(file.value, [], TOP_KEYS, file);
  const { docfx, ...sources } = translateMetadata(translation);
  warnOfKeys(build, ["build"], BUILD_KEYS, file);
  const { docfx: templateSection, ...template } = translateTemplates(translation);
  const { docfx: metadataSection, ...branding } = translateBranding(translation);
  const { baseUrl, sitemap } = translateSitemap(translation);

  const maps = textsAt(build, "xref").filter((map) => !LEARN_MAP.test(map));
  return withoutBlanks({
    ...sources,
    ...template,
    ...withoutBlanks(branding),
    trustHtml: true,
    out: fromRoot(textAt(build, "output") ?? textAt(build, "dest") ?? "_site"),
    baseUrl,
    xrefMaps: maps.map((map) => (/^https?:/.test(map) ? map : fromRoot(map))),
    docfx: {
      folder: fromRoot("."),
      content: contentOf(translation, docfx.apis),
      resource: mappingsAt(build, "resource"),
      overwrite: mappingsAt(build, "overwrite"),
      ...docfx,
      ...templateSection,
      ...metadataSection,
      ...translateMarkdown(translation),
      sitemap,
    },
  });
}

/** A mapping that matches nothing is most likely mistyped, and would lose its pages in silence. */
function contentOf({ file, folder, build, reader }: Translation, apis: DocfxApi[] = []): FileMapping[] {
  const mappings = mappingsAt(build, "content");
  const folders = [...apis.map((api) => api.folder), "api"];
  const generated = folders.flatMap((each) =>
    ["Type.yml", "toc.yml"].map((name) => reader.locate(folder, `${each}/${name}`)),
  );
  for (const [index, mapping] of mappings.entries()) {
    const isForApi =
      mapping.files.every((glob) => /\.yml$|^[^*]*$/i.test(glob)) && generated.some(placerOf(mapping, folder, reader));
    if (isForApi || mappedFiles([mapping], folder, reader, () => {}).length > 0) continue;
    file.warn(
      ["build", "content", index],
      `matches no file with '${mapping.files.join("', '")}'`,
      "Correct the globs.",
    );
  }
  return mappings;
}

function translateMarkdown({ file, build }: Translation): Pick<DocfxSection, "markdigExtensions" | "alerts"> {
  const path = ["build", "markdownEngineProperties"];
  const properties = valueAt(build, "markdownEngineProperties");
  warnOfKeys(properties, path, MARKDOWN_KEYS, file);
  const markdigExtensions = listAt(properties, "markdigExtensions").flatMap(extensionNames);
  for (const name of markdigExtensions.filter((each) => !isKnownExtension(each))) {
    file.warn(
      [...path, "markdigExtensions"],
      `names '${name}', which csdoc does not have`,
      "Its syntax shows as written.",
    );
  }
  const alerts = entriesOf(valueAt(properties, "alerts")).map(([name, classes]) => [name, String(classes)]);
  return { markdigExtensions, alerts: Object.fromEntries(alerts) };
}

/** Keys that say nothing would only clutter a written config. */
function withoutBlanks(config: Config): Config {
  const isBlank = (key: string, value: unknown) =>
    key !== "" && key !== "files" && /^(\[\]|\{\})$/.test(JSON.stringify(value));
  return JSON.parse(JSON.stringify(config, (key, value) => (isBlank(key, value) ? undefined : value)));
}
