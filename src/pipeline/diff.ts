// Compares two versions of an API, for `csdoc diff`.

import { resolve } from "node:path";
import type { Options } from "../config/options.ts";
import type { Settings } from "../config/settings.ts";
import type { ApiDiff } from "../diff/change.ts";
import { compareApis } from "../diff/compare/compare.ts";
import type { DiffOptions } from "../diff/comparison.ts";
import type { Side } from "../diff/version.ts";
import { statOf } from "../workspace/files/paths.ts";
import { Reader } from "../workspace/files/reader.ts";
import { checkSameView, findRevision, isStoredApi, readRevision, readSources, readStored } from "./diff-sides.ts";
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
