// The changes that `--since` puts on a site, in the site's own terms.
import { basename, isAbsolute, resolve } from "node:path";
import { type Diagnostic, type Report, UsageError } from "../diagnostics/diagnostic.ts";
import { type ApiDiff, type Change, isBreaking } from "../diff/change.ts";
import { compareApis } from "../diff/compare/compare.ts";
import { sectionsOf } from "../diff/print.ts";
import type { Side } from "../diff/version.ts";
import type { Api } from "../model/api.ts";
import { isWritten } from "../model/origins.ts";
import type { Changes, SymbolChange } from "../site/changes.ts";
import type { Cache } from "./cache.ts";
import {
  checkSameView,
  findRevision,
  isStoredApi,
  type Revision,
  readRevision,
  readSources,
  readStored,
  sideOf,
} from "./diff-sides.ts";
import type { Run } from "./run.ts";

export async function siteChangesOf(since: string, api: Api, run: Run, cache?: Cache): Promise<Changes> {
  // Nobody can mend a past version, so its warnings must not fail a strict build.
  const report: Report = (diagnostic) => {
    const { rule } = diagnostic;
    run.report(rule.severity === "warning" ? { ...diagnostic, rule: { ...rule, severity: "note" } } : diagnostic);
  };
  const diff = await changesSince(since, api, { ...run, report }, cache);
  return {
    // A stored file's folder is this machine's business.
    since: isAbsolute(since) ? basename(since) : since,
    sections: sectionsOf(diff.changes).map((section) => ({
      kind: section.kind,
      isBreaking: isBreaking(section),
      changes: section.changes.map(symbolChangeOf),
    })),
  };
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

function symbolChangeOf({ kind, name, assembly, symbolId, summary, before, after }: Change): SymbolChange {
  return {
    name,
    assembly,
    symbolId: after === undefined ? undefined : symbolId,
    isNew: before === undefined && after !== undefined,
    explanation: kind === "added" ? undefined : { summary, reason: `change.${kind}` },
    before,
    after,
  };
}
