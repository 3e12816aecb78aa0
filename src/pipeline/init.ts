// Gives a repository its csdoc.json and, if asked, a workflow that publishes the site.

import { lstatSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { CONFIG_VERSION, type Config } from "../config/schema.ts";
import type { Settings } from "../config/settings.ts";
import { type Report, UsageError } from "../diagnostics/diagnostic.ts";
import { isDocfxFile } from "../docfx/find.ts";
import { writeLoneFile } from "../output/write/file.ts";
import { packageFile, packageManifest } from "../package-files.ts";
import { isInside, realPath } from "../workspace/files/containment.ts";
import { relativeWithSlashes } from "../workspace/files/paths.ts";
import { Reader } from "../workspace/files/reader.ts";
import { configOfDocfx } from "./docfx.ts";
import { loadSettings } from "./load-settings.ts";
import { CONFIG_FILE } from "./locate.ts";

export interface InitOptions {
  input?: string;
  githubPages?: boolean;
  force?: boolean;
}

/** Gives the files that it wrote. */
export async function init({ input, githubPages, force }: InitOptions, report: Report): Promise<string[]> {
  const settings = await loadSettings({ input });
  const configFile = join(settings.root, CONFIG_FILE);
  const files = new Map<string, string>();
  // Someone who has a config may come back for the workflow.
  if (!(githubPages && exists(configFile))) {
    files.set(configFile, `${JSON.stringify(await configFor(settings, report), null, 2)}\n`);
  }
  if (githubPages) files.set(join(settings.repository, ".github/workflows/csdoc.yml"), workflowFor(settings));

  for (const file of files.keys()) {
    if (!force && exists(file)) {
      throw new UsageError("This file exists already.", "Pass --force to overwrite it.", { file });
    }
    if (!isInside(realPath(dirname(file)), realPath(settings.repository))) {
      throw new UsageError("A link leads this path outside the repository.", "Remove the link.", { file });
    }
  }
  for (const [file, text] of files) writeLoneFile(file, text);
  return [...files.keys()];
}

async function configFor(settings: Settings, report: Report): Promise<Config> {
  const { configFile, root } = settings;
  if (!configFile || !isDocfxFile(configFile)) {
    return { formatVersion: CONFIG_VERSION, title: basename(root), access: "protected", out: "_site" };
  }
  const config = await configOfDocfx(configFile, { settings, reader: new Reader(settings), report });
  return { formatVersion: CONFIG_VERSION, ...config };
}

function workflowFor({ root, repository }: Settings): string {
  const { name, version } = packageManifest();
  // As JSON, which is YAML too; without `${{`, which GitHub would evaluate.
  const folder = JSON.stringify(`./${relativeWithSlashes(repository, root)}`).replaceAll("${{", "");
  return readFileSync(packageFile("templates/github-pages.yml"), "utf8")
    .replace("PACKAGE", `${name}@${version}`)
    .replace("FOLDER", () => folder);
}

function exists(file: string): boolean {
  return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
}
