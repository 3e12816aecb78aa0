// Translates `globalMetadata`: the site's name, logo, icon and footer.

import { join, posix } from "node:path";
import type { Config } from "../../config/schema.ts";
import { withSlashes } from "../../workspace/files/paths.ts";
import { readConfigFile } from "../config-file.ts";
import { mappingsAt } from "../mappings.ts";
import { GLOBAL_KEYS, OTHER_GLOBAL_KEY, warnOfKeys } from "../unsupported.ts";
import { entriesOf, textAt, textsAt, valueAt } from "../values.ts";
import type { Translation } from "./translation.ts";

const PATH = ["build", "globalMetadata"];

export function translateBranding(translation: Translation): Pick<Config, "title" | "logo" | "favicon" | "footer"> {
  const metadata = globalMetadataOf(translation);
  return {
    title: textAt(metadata, "_appName")?.trim() || textAt(metadata, "_appTitle"),
    logo: imageAt(metadata, "_appLogoPath", translation),
    favicon: imageAt(metadata, "_appFaviconPath", translation),
    footer: textAt(metadata, "_appFooter"),
  };
}

/** The files of metadata win over the docfx.json, and later files over earlier ones. */
function globalMetadataOf({ file, folder, build, reader, report }: Translation): unknown {
  const own = valueAt(build, "globalMetadata");
  warnOfKeys(own, PATH, GLOBAL_KEYS, file, OTHER_GLOBAL_KEY);
  const others = textsAt(build, "globalMetadataFiles").map((written) => {
    const other = readConfigFile(reader.locate(folder, written), reader, report);
    warnOfKeys(other.value, [], GLOBAL_KEYS, other, OTHER_GLOBAL_KEY);
    return other.value;
  });
  return Object.fromEntries([own, ...others].flatMap(entriesOf));
}

/** DocFX names an image by its place in the site, to which a resource or a template may have brought it. */
function imageAt(metadata: unknown, key: string, translation: Translation): string | undefined {
  const { file, folder, build, fromRoot, reader } = translation;
  const written = textAt(metadata, key);
  if (written === undefined) return undefined;
  const path = withSlashes(written).replace(/^~?\//, "");
  const found = [
    ...mappingsAt(build, "resource").map(({ src = ".", dest = "." }) => join(src, posix.relative(dest, path))),
    ...[".", ...textsAt(build, "template")].map((each) => join(each, path)),
  ]
    .map((each) => reader.locate(folder, each))
    .find((each) => reader.isReadable(each) && reader.isFile(each));
  if (!found) file.warn([...PATH, key], "names no file of the repository", "Add the image beside the docfx.json.");
  return found && fromRoot(found);
}
