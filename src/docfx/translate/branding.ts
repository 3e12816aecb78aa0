// Translates `globalMetadata` and `fileMetadata`: the site's name, language, images and footer, and what pages show.

import { join, posix } from "node:path";
import type { DocfxSection } from "../../config/docfx-section.ts";
import type { Config } from "../../config/schema.ts";
import { editPattern } from "../../site/links/edit-links.ts";
import { languageTagOf } from "../../wording/language.ts";
import { readCheckout } from "../../workspace/files/git.ts";
import { withSlashes } from "../../workspace/files/paths.ts";
import { readConfigFile } from "../config-file.ts";
import { mappingsAt, standardGlob } from "../mappings.ts";
import { FILE_KEYS, GLOBAL_KEYS, isPageKey, OTHER_GLOBAL_KEY, warnOfKeys } from "../unsupported.ts";
import { entriesOf, isTrue, textAt, textsAt, valueAt } from "../values.ts";
import type { Translation } from "./translation.ts";

const PATH = ["build", "globalMetadata"];

export function translateBranding(translation: Translation): Omit<Config, "docfx"> & { docfx: Partial<DocfxSection> } {
  const metadata = globalMetadataOf(translation);
  return {
    title: textAt(metadata, "_appName")?.trim() || textAt(metadata, "_appTitle"),
    lang: languageOf(metadata, translation),
    logo: imageAt(metadata, "_appLogoPath", "logo.svg", translation),
    favicon: imageAt(metadata, "_appFaviconPath", "favicon.ico", translation),
    footer: textAt(metadata, "_appFooter"),
    editUrl: editUrlOf(metadata, translation),
    docfx: {
      globalMetadata: scalarsOf(entriesOf(metadata).filter(([key]) => isPageKey(key))),
      fileMetadata: fileMetadataOf(translation),
    },
  };
}

function languageOf(metadata: unknown, { file }: Translation): string | undefined {
  const written = textAt(metadata, "_lang");
  if (!written) return undefined;
  const tag = languageTagOf(written);
  if (!tag) file.warn([...PATH, "_lang"], "is not a language tag", "Write one such as de or pt-BR.");
  return tag;
}

function scalarsOf(entries: [string, unknown][]): Record<string, string | boolean> {
  return Object.fromEntries(
    entries.flatMap(([key, value]) => (typeof value === "string" || typeof value === "boolean" ? [[key, value]] : [])),
  );
}

function fileMetadataOf({ file, folder, build, reader, report }: Translation): DocfxSection["fileMetadata"] {
  const others = textsAt(build, "fileMetadataFiles").map((written) =>
    readConfigFile(reader.locate(folder, written), reader, report),
  );
  const sources = [
    { source: file, path: ["build", "fileMetadata"], value: valueAt(build, "fileMetadata") },
    ...others.map((other) => ({ source: other, path: [], value: other.value })),
  ];
  const found = new Map<string, [string, unknown][]>();
  for (const { source, path, value } of sources) {
    warnOfKeys(value, path, FILE_KEYS, source, OTHER_GLOBAL_KEY);
    for (const [key, byGlob] of entriesOf(value).filter(([each]) => isPageKey(each))) {
      const values = entriesOf(byGlob).map(([glob, each]): [string, unknown] => [standardGlob(glob), each]);
      found.set(key, [...(found.get(key) ?? []), ...values]);
    }
  }
  return Object.fromEntries([...found].map(([key, values]) => [key, scalarsOf(values)]));
}

/** Without `_gitContribute`, DocFX takes the repository from git. Without a branch, the host chooses its default one. */
function editUrlOf(metadata: unknown, { file, build, settings }: Translation): string | undefined {
  const contribute = valueAt(metadata, "_gitContribute");
  const named = textAt(contribute, "repo");
  if (!named && isTrue(valueAt(build, "disableGitFeatures"))) return undefined;
  const remote = named ?? readCheckout(settings.repository).remote;
  const url = remote && editPattern(remote, textAt(contribute, "branch"), textAt(metadata, "_gitUrlPattern"));
  if (named && !url) {
    file.warn(
      [...PATH, "_gitContribute"],
      "names a host whose pages csdoc does not know",
      'Set "editUrl" in csdoc.json.',
    );
  }
  return url;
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
function imageAt(metadata: unknown, key: string, usual: string, translation: Translation): string | undefined {
  const { file, folder, build, fromRoot, reader } = translation;
  const written = textAt(metadata, key);
  if (written && URL.canParse(written)) {
    file.warn([...PATH, key], "is on another site", "Add the image beside the docfx.json, and give its path.");
    return undefined;
  }
  const path = withSlashes(written ?? usual).replace(/^~?\//, "");
  const found = [
    ...mappingsAt(build, "resource").map(({ src = ".", dest = "." }) => join(src, posix.relative(dest, path))),
    ...[...textsAt(build, "template").toReversed(), "."].map((each) => join(each, path)),
  ]
    .map((each) => reader.locate(folder, each))
    .find((each) => reader.isReadable(each) && reader.isFile(each));
  if (written && !found)
    file.warn([...PATH, key], "names no file of the repository", "Add the image beside the docfx.json.");
  return found && fromRoot(found);
}
