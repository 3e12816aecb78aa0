// Translates a docfx.json into the csdoc.json that means the same. Builds and `csdoc init` both use the result.

import { dirname } from "node:path";
import type { Config } from "../../config/schema.ts";
import type { Context } from "../../workspace/context.ts";
import { relativeWithSlashes } from "../../workspace/files/paths.ts";
import { readConfigFile } from "../config-file.ts";
import { mappingsAt } from "../mappings.ts";
import { BUILD_KEYS, SITEMAP_KEYS, TOP_KEYS, warnOfKeys, warnOfTemplates } from "../unsupported.ts";
import { textAt, textsAt, valueAt } from "../values.ts";
import { translateBranding } from "./branding.ts";
import { translateMetadata } from "./metadata.ts";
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
  warnOfKeys(valueAt(build, "sitemap"), ["build", "sitemap"], SITEMAP_KEYS, file);
  warnOfTemplates(textsAt(build, "template"), file);

  const maps = textsAt(build, "xref").filter((map) => !LEARN_MAP.test(map));
  return withoutBlanks({
    ...sources,
    ...translateBranding(translation),
    out: fromRoot(textAt(build, "output") ?? textAt(build, "dest") ?? "_site"),
    baseUrl: baseUrlOf(translation),
    xrefMaps: maps.map((map) => (/^https?:/.test(map) ? map : fromRoot(map))),
    docfx: {
      folder: fromRoot("."),
      content: mappingsAt(build, "content"),
      resource: mappingsAt(build, "resource"),
      overwrite: mappingsAt(build, "overwrite"),
      ...docfx,
    },
  });
}

function baseUrlOf({ build, file }: Translation): string | undefined {
  const url = textAt(valueAt(build, "sitemap"), "baseUrl");
  if (url === undefined || /^https?:\/\/[^\s@?#]+$/.test(url)) return url;
  file.warn(["build", "sitemap", "baseUrl"], "is not the URL of a site", "Write it as https://example.org/docs/.");
  return undefined;
}

/** Keys that say nothing would only clutter a written config. */
function withoutBlanks(config: Config): Config {
  const isBlank = (key: string, value: unknown) => key !== "files" && /^(\[\]|\{\}|false)$/.test(JSON.stringify(value));
  return JSON.parse(JSON.stringify(config, (key, value) => (isBlank(key, value) ? undefined : value)));
}
