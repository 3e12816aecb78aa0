// The style sheets, script and images of a site. Each one's URL changes with its content, so it can be cached for good.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { extname, isAbsolute } from "node:path";
import { copyOf } from "../../markdown/copies/copies.ts";
import { packageFile } from "../../package-files.ts";
import { encodePath } from "../../site/links/page-names.ts";
import type { Site } from "../../site/site.ts";
import { portableStem } from "../../workspace/files/portable-names.ts";
import { Reader } from "../../workspace/files/reader.ts";
import type { OutputFile } from "../output-file.ts";
import { THEME_STYLES, type Theme } from "./theme.ts";

const HASH_LENGTH = 10;

/** What templates get as `assets`: URLs from the site's root. */
export interface Assets {
  styles: string[];
  script: string;
  favicon: string;
  logo?: string;
  /** The folder of the theme's own files, with a slash at the end. */
  theme?: string;
  /** The logo's absolute URL, if link previews can show it. */
  previewImage?: string;
}

type Content = string | Uint8Array;

export function collectAssets(theme: Theme, site: Site, reader: Reader): { files: OutputFile[]; assets: Assets } {
  const { settings, report } = site;
  const contents = new Map<string, Content>();

  function add(name: string, extension: string, content: Content): string {
    const path = `assets/${name}-${hashOf([content])}${extension}`;
    contents.set(path, content);
    return path;
  }

  function addBuiltIn(name: string, extension: string): string {
    return add(name, extension, readFileSync(packageFile(`dist/site/${name}${extension}`)));
  }

  function addImage(name: string, file: string | undefined): string | undefined {
    const content = file && copyOf(file, { settings, reader, report })?.();
    return file && content && add(name, portableStem(extname(file).toLowerCase()), content);
  }

  /** The folder is named for all of them, so that their relative URLs keep working. */
  function addThemeFiles(): string | undefined {
    const source = isAbsolute(settings.theme) ? reader : new Reader({ readable: [packageFile("dist")] });
    const own = [...theme.files].flatMap(([path, file]): [string, Content][] => {
      const content = source.bytes(file, report);
      return content ? [[path, content]] : [];
    });
    const folder = `assets/theme-${hashOf(own.flat())}/`;
    for (const [path, content] of own) contents.set(folder + path, content);
    return own.length === 0 ? undefined : folder;
  }

  const themeFolder = addThemeFiles();
  const extraStyles = [
    ...(settings.accent ? [`:root { --accent: ${settings.accent}; }\n`] : []),
    ...settings.css.flatMap((file) => reader.text(file, report) ?? []),
  ];
  const logo = addImage("logo", settings.logo);
  const assets: Assets = {
    styles: [
      addBuiltIn("csdoc", ".css"),
      ...(contents.has(themeFolder + THEME_STYLES) ? [themeFolder + THEME_STYLES] : []),
      ...(site.guides.presentation?.styles ?? []),
      ...extraStyles.map((content) => add("extra", ".css", content)),
    ],
    script: addBuiltIn("csdoc", ".js"),
    favicon: encodePath(addImage("favicon", settings.favicon) ?? addBuiltIn("favicon", ".svg")),
    logo: logo && encodePath(logo),
    theme: themeFolder,
    previewImage: logo && /\.(png|jpe?g|gif|webp)$/.test(logo) ? site.urls.publishedUrl(logo) : undefined,
  };
  return { files: [...contents].map(([path, content]) => ({ path, content: () => content })), assets };
}

/** A page's own style sheets come after csdoc's, and before all that restyle the site. */
export function withStyles(assets: Assets, styles: string[] | undefined): Assets {
  return styles?.length ? { ...assets, styles: assets.styles.toSpliced(1, 0, ...styles) } : assets;
}

function hashOf(parts: readonly Content[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest("hex").slice(0, HASH_LENGTH);
}
