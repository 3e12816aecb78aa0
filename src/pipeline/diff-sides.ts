// Reads one side of a diff: from sources on disk, from a commit, or from a stored api.json.

import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, relative } from "node:path";
import type { Settings } from "../config/settings.ts";
import { type Report, UsageError } from "../diagnostics/diagnostic.ts";
import { resolveCommit } from "../diff/git.ts";
import { writeSnapshot } from "../diff/snapshot.ts";
import { parseStoredApi } from "../diff/stored.ts";
import type { Side } from "../diff/version.ts";
import { isDocfxFile } from "../docfx/find.ts";
import { reaches } from "../model/access.ts";
import type { Api } from "../model/api.ts";
import { levelOf } from "../model/visibility.ts";
import { apiJsonOf } from "../output/json/json.ts";
import { isInside } from "../workspace/files/containment.ts";
import { readAll } from "../workspace/files/file-parts.ts";
import { findRepository } from "../workspace/files/git.ts";
import { hasExtension, relativeWithSlashes } from "../workspace/files/paths.ts";
import type { Reader } from "../workspace/files/reader.ts";
import { CONFIG_FILE } from "./locate.ts";
import { readApi } from "./read-api.ts";
import { type Run, withSettings } from "./run.ts";

/** `REF` or `REF:PATH`, found in a repository. */
export interface Revision {
  ref: string;
  commit: string;
  /** From the top of the repository. Without one, it is the input of the settings. */
  path?: string;
}

export function isStoredApi(path: string): boolean {
  return hasExtension(path, ".json") && basename(path) !== CONFIG_FILE && !isDocfxFile(path);
}

export function readStored(file: string, reader: Reader): Side {
  if (!reader.isFile(file)) throw new UsageError("There is no such file.", "Check the path.", { file });
  return { json: parseStoredApi(readAll(reader.open(file)).toString(), file) };
}

export async function readSources(run: Run): Promise<Side> {
  return sideOf((await readApi(run)).api, run.settings);
}

/** Comments are no part of a diff, so they are neither expanded nor warned about. */
export function sideOf(api: Api, settings: Settings): Side {
  const json = apiJsonOf({ ...api, docOf: () => undefined, linksOf: () => [] }, settings);
  function isFiltered(id: string): boolean {
    const symbol = api.find(id);
    if (!symbol || symbol.kind === "namespace" || symbol.assembly.origin !== "source") return false;
    return !api.shows(symbol) && reaches(api.access, levelOf(symbol));
  }
  return { json, isFiltered };
}

export function findRevision(name: string, { repository }: Pick<Settings, "repository">): Revision {
  const [, ref = name, path] = /^([^:]+):(.*)$/s.exec(name) ?? [];
  if (!findRepository(repository)) {
    throw new UsageError(`There is no ${name}, and no git repository in which it could be a ref.`, "Check the path.");
  }
  const commit = resolveCommit(repository, ref);
  if (commit) return { ref, commit, path };
  const remedy = "Check the name; in a shallow clone, fetch the tags and history first.";
  throw new UsageError(`${name} is neither a path nor a git ref.`, remedy);
}

/** Today's settings apply to the commit too, so that both sides are chosen and filtered alike. */
export async function readRevision(revision: Revision, run: Run): Promise<Side> {
  const { repository } = run.settings;
  const temporary = realpathSync.native(mkdtempSync(join(tmpdir(), "csdoc-diff-")));
  // Loose files take their assembly's name from their folder.
  const snapshot = join(temporary, basename(repository) || "repository");
  const inRevision = (file: string) =>
    isInside(file, snapshot) ? `${revision.ref}:${relativeWithSlashes(snapshot, file)}` : file;
  const report: Report = ({ place, ...diagnostic }) =>
    run.report({ ...diagnostic, place: place && { ...place, file: inRevision(place.file) } });
  try {
    await run.stage("git", () => writeSnapshot(repository, revision.commit, snapshot, report));
    const settings = settingsIn(snapshot, revision, run.settings);
    const past = withSettings({ ...run, report }, settings);
    const { input } = settings;
    if (!isInside(input, snapshot) || !past.reader.isReadable(input) || !past.reader.exists(input)) {
      const path = revision.path ?? relativeWithSlashes(snapshot, settings.input);
      throw new UsageError(`${revision.ref} has no ${path}.`, `Say where it was with ${revision.ref}:PATH.`);
    }
    return isStoredApi(input) ? readStored(input, past.reader) : await readSources(past);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    error.message = error.message.replaceAll(settingsIn(snapshot, revision, run.settings).input, inRevision);
    if (error.place) error.place.file = inRevision(error.place.file);
    throw error;
  } finally {
    rmSync(temporary, { recursive: true, force: true });
  }
}

function settingsIn(snapshot: string, revision: Revision, settings: Settings): Settings {
  const moved = (path: string) =>
    isInside(path, settings.repository) ? join(snapshot, relative(settings.repository, path)) : path;
  return {
    ...settings,
    input: revision.path === undefined ? moved(settings.input) : join(snapshot, revision.path),
    root: moved(settings.root),
    repository: snapshot,
    readable: settings.readable.map(moved),
    out: moved(settings.out),
  };
}

/** What only one side shows would seem to have been added or removed. */
export function checkSameView(oldName: string, old: Side, now: Side): void {
  const flagsOf = ({ json }: Side) => `--access ${json.access}${json.filtered ? "" : " --no-filter"}`;
  if (flagsOf(old) === flagsOf(now)) return;
  const cause = `${oldName} shows the API with ${flagsOf(old)}, and the new version with ${flagsOf(now)}.`;
  throw new UsageError(cause, "Use the same flags for both.");
}
