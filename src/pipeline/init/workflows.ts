// The GitHub workflows that `csdoc init` writes, from templates/workflows/.

import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Settings } from "../../config/settings.ts";
import { UsageError } from "../../diagnostics/diagnostic.ts";
import { packageFile } from "../../package-files.ts";
import { isInside } from "../../workspace/files/containment.ts";
import { relativeWithSlashes } from "../../workspace/files/paths.ts";

/** Where a repository keeps its copy of csdoc. */
export const PINNED_COPY = ".config/csdoc.tar.gz";

type Folders = Pick<Settings, "root" | "repository">;

/** Without `install`, the workflow takes csdoc from the pinned copy. */
export function workflowOf(name: "github-pages" | "pull-request", folders: Folders, install?: string): string {
  const values: Record<string, () => string> = {
    SET_UP: () => fill("set-up").trim(),
    INSTALL: () => fill(install === undefined ? "install-copy" : "install-package").trim(),
    COPY: () => PINNED_COPY,
    PACKAGE: () => quoted(packageSpec(install ?? "", folders.repository)),
    FOLDER: () => quoted(`./${relativeWithSlashes(folders.repository, folders.root)}`),
  };
  function fill(template: string): string {
    const text = readFileSync(packageFile(`templates/workflows/${template}.yml`), "utf8");
    return text.replace(/%([A-Z_]+)%/g, (whole, key: string) => values[key]?.() ?? whole);
  }
  return fill(name);
}

/** A path is written from the repository's root with `./`, as npm takes `a/b.tgz` for a repository on GitHub. */
function packageSpec(spec: string, repository: string): string {
  if (spec.trim() === "" || /\.nupkg$/i.test(spec)) {
    throw new UsageError("--install takes what npm can install.", "Give a tarball, a URL or a package's name.");
  }
  const file = resolve(spec);
  const looksLikePath = /^(\.|\/|[a-z]:[\\/])|^[^:]*\.(tgz|tar|tar\.gz)$/i.test(spec);
  if (!looksLikePath) return spec;
  if (existsSync(file) && isInside(file, repository)) return `./${relativeWithSlashes(repository, file)}`;
  const remedy = "Put it in the repository, or give a URL.";
  throw new UsageError("A workflow could not install this, as it is not in the repository.", remedy, { file });
}

/** As JSON, which is YAML too. */
function quoted(text: string): string {
  if (!text.includes("${{")) return JSON.stringify(text);
  throw new UsageError(`GitHub would evaluate a part of '${text}' in a workflow.`, "Choose a name without '${{'.");
}
