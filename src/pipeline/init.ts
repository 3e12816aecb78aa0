// Gives a repository its csdoc.json and, if asked, workflows and a copy of csdoc for them to run.

import { lstatSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { CONFIG_VERSION, type Config } from "../config/schema.ts";
import type { Settings } from "../config/settings.ts";
import { type Report, UsageError } from "../diagnostics/diagnostic.ts";
import { isDocfxFile } from "../docfx/find.ts";
import { writeLoneFile } from "../output/write/file.ts";
import { isInside, realPath } from "../workspace/files/containment.ts";
import { Reader } from "../workspace/files/reader.ts";
import { configOfDocfx } from "./docfx.ts";
import { PINNED_COPY, workflowOf } from "./init/workflows.ts";
import { loadSettings } from "./load-settings.ts";
import { CONFIG_FILE } from "./locate.ts";

export interface InitOptions {
  input?: string;
  githubPages?: boolean;
  pullRequests?: boolean;
  /** Whether to put a copy of csdoc in the repository, even if no workflow asks for one. */
  pin?: boolean;
  /** What the workflows install with npm, in place of that copy. */
  install?: string;
  force?: boolean;
}

export interface Initialized {
  files: string[];
  /** The one of them that is a copy of csdoc. */
  copy?: string;
}

export async function init(options: InitOptions, report: Report): Promise<Initialized> {
  const { input, githubPages, pullRequests, pin, install, force } = options;
  const hasWorkflow = githubPages || pullRequests;
  if (install !== undefined && !hasWorkflow) {
    throw new UsageError("--install is for a workflow.", "Add --github-pages or --pull-requests.");
  }
  const settings = await loadSettings({ input });
  const configFile = join(settings.root, CONFIG_FILE);
  const files = new Map<string, string | Uint8Array>();
  // Someone who has a config may come back for the rest.
  if (!((hasWorkflow || pin) && exists(configFile))) {
    files.set(configFile, `${JSON.stringify(await configFor(settings, report), null, 2)}\n`);
  }
  const workflows = join(settings.repository, ".github/workflows");
  if (githubPages) files.set(join(workflows, "csdoc.yml"), workflowOf("github-pages", settings, install));
  if (pullRequests) files.set(join(workflows, "csdoc-check.yml"), workflowOf("pull-request", settings, install));

  const copy = join(settings.repository, PINNED_COPY);
  // A second workflow shares the first one's copy.
  if (pin || (hasWorkflow && install === undefined && (force || !exists(copy)))) {
    const { ownArchive } = await import("./init/own-copy.ts");
    files.set(copy, await ownArchive());
  }

  for (const file of files.keys()) {
    if (!force && exists(file)) {
      throw new UsageError("This file exists already.", "Pass --force to overwrite it.", { file });
    }
    if (!isInside(realPath(dirname(file)), realPath(settings.repository))) {
      throw new UsageError("A link leads this path outside the repository.", "Remove the link.", { file });
    }
  }
  for (const [file, content] of files) writeLoneFile(file, content);
  return { files: [...files.keys()], copy: files.has(copy) ? copy : undefined };
}

async function configFor(settings: Settings, report: Report): Promise<Config> {
  const { configFile, root } = settings;
  if (!configFile || !isDocfxFile(configFile)) {
    return { formatVersion: CONFIG_VERSION, title: basename(root), access: "protected", out: "_site" };
  }
  const config = await configOfDocfx(configFile, { settings, reader: new Reader(settings), report });
  return { formatVersion: CONFIG_VERSION, ...config };
}

function exists(file: string): boolean {
  return lstatSync(file, { throwIfNoEntry: false }) !== undefined;
}
