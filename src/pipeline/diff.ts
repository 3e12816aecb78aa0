// Compares two versions of an API, for `csdoc diff` and for `csdoc build --since`.

import { resolve } from "node:path";
import type { Options } from "../config/options.ts";
import type { Settings } from "../config/settings.ts";
import { type Diagnostic, UsageError } from "../diagnostics/diagnostic.ts";
import type { ApiDiff } from "../diff/change.ts";
import { compareApis } from "../diff/compare/compare.ts";
import type { DiffOptions } from "../diff/comparison.ts";
import type { Side } from "../diff/version.ts";
import type { Api } from "../model/api.ts";
import { isWritten } from "../model/origins.ts";
import { statOf } from "../workspace/files/paths.ts";
import { Reader } from "../workspace/files/reader.ts";
import type { Cache } from "./cache.ts";
import {
  findRevision,
  isStoredApi,
  type Revision,
  readRevision,
  readSources,
  readStored,
  sideOf,
} from "./diff-sides.ts";
import { loadSettings } from "./load-settings.ts";
import { type Run, withSettings } from "./run.ts";

export interface DiffPlan {
  /** Those of the new side, or of the nearest thing to it that is a folder. */
  settings: Settings;
  compare(run: Run, options: DiffOptions): Promise<ApiDiff>;
}

/** A side that is ready, or the means to read it. */
type Operand = { name: string; stored: Side } | { name: string; read(run: Run): Promise<Side> };

/** Each name is a path, a stored api.json, `REF` or `REF:PATH`. Both are checked before either is parsed. */
export async function planDiff(oldName: string, newName: string, options: Options): Promise<DiffPlan> {
  const cwd = options.cwd ?? process.cwd();
  const isSourcePath = (name: string) => statOf(resolve(cwd, name)) !== undefined && !isStoredApi(name);
  const loaded = await loadSettings({ ...options, input: [newName, oldName].find(isSourcePath) });
  // A stored file has what a build showed, and the other side must match it.
  const keepsUnbrowsable = ![oldName, newName].some(isStoredApi);
  const skipsGenerated = [oldName, newName].some((name) => !isSourcePath(name) && !isStoredApi(name));
  // A library has an API to compare even if its site shows only guides.
  const settings = { ...loaded, api: true, keepsUnbrowsable, skipsGenerated };

  async function operandOf(name: string): Promise<Operand> {
    if (isSourcePath(name)) {
      const own = await loadSettings({ ...options, input: name });
      return { name, read: (run) => readSources(withSettings(run, { ...own, ...viewOf(run.settings) })) };
    }
    const isOnDisk = statOf(resolve(cwd, name)) !== undefined || !name.includes(":");
    if (isStoredApi(name) && isOnDisk) return { name, stored: readStored(resolve(cwd, name), new Reader(settings)) };
    const revision = findRevision(name, settings);
    return { name, read: (run) => readRevision(revision, run) };
  }

  const operands = [await operandOf(oldName), await operandOf(newName)] as const;
  async function compare(run: Run, diffOptions: DiffOptions): Promise<ApiDiff> {
    const [old, now] = await readOperands(operands, run, options);
    return run.stage("diff", () => compareApis(old, now, diffOptions));
  }
  return { settings, compare };
}

/** What changed since a ref or a stored file, for the readers of a build that has its API already. */
export async function changesSince(since: string, api: Api, run: Run, cache?: Cache): Promise<ApiDiff> {
  const { settings } = run;
  const isFile = isStoredApi(since) && resolve(since) === since;
  if (isFile && !run.reader.isReadable(since)) {
    throw new UsageError('"since" is outside the repository.', "Name it with --since.", { file: since });
  }
  const old = isFile ? readStored(since, run.reader) : await readPast(findRevision(since, settings), run, cache);
  const hasGenerated = api.types.some(({ declarations }) => !declarations.every(isWritten));
  // The build has already reported all that a second reading would.
  const written = { ...run, settings: { ...settings, skipsGenerated: true }, report: () => {} };
  const now = hasGenerated && !isFile ? await readSources(written) : sideOf(api, settings);
  checkSameView(since, old, now);
  return run.stage("diff", () => compareApis(old, now, { followsApiCompat: false }));
}

async function readPast(revision: Revision, run: Run, cache: Cache | undefined): Promise<Side> {
  if (!cache) return readRevision(revision, run);
  if (cache.past?.commit !== revision.commit) {
    const diagnostics: Diagnostic[] = [];
    const side = await readRevision(revision, { ...run, report: (diagnostic) => diagnostics.push(diagnostic) });
    cache.past = { commit: revision.commit, side, diagnostics };
  }
  for (const diagnostic of cache.past.diagnostics) run.report(diagnostic);
  return cache.past.side;
}

/** A stored file decides what the other side shows, unless a flag does. */
async function readOperands([old, now]: readonly [Operand, Operand], run: Run, flags: Options): Promise<[Side, Side]> {
  const viewing = ({ json }: Side): Run => {
    const view = { access: flags.access ?? json.access, filter: flags.filter ?? json.filtered };
    return { ...run, settings: { ...run.settings, ...view } };
  };
  const oldSide = "stored" in old ? old.stored : await old.read("stored" in now ? viewing(now.stored) : run);
  const newSide = "stored" in now ? now.stored : await now.read(viewing(oldSide));
  checkSameView(old.name, oldSide, newSide);
  return [oldSide, newSide];
}

function viewOf({ api, access, filter, keepsUnbrowsable, skipsGenerated }: Settings): Partial<Settings> {
  return { api, access, filter, keepsUnbrowsable, skipsGenerated };
}

/** What only one side shows would seem to have been added or removed. */
function checkSameView(oldName: string, old: Side, now: Side): void {
  const flagsOf = ({ json }: Side) => `--access ${json.access}${json.filtered ? "" : " --no-filter"}`;
  if (flagsOf(old) === flagsOf(now)) return;
  const cause = `${oldName} shows the API with ${flagsOf(old)}, and the new version with ${flagsOf(now)}.`;
  throw new UsageError(cause, "Use the same flags for both.");
}
