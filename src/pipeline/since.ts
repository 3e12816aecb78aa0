// The changes that `--since` puts on a site, in the site's own terms.
import { basename, isAbsolute } from "node:path";
import type { Report } from "../diagnostics/diagnostic.ts";
import { type Change, isBreaking } from "../diff/change.ts";
import { sectionsOf } from "../diff/print.ts";
import type { Api } from "../model/api.ts";
import type { Changes, SymbolChange } from "../site/changes.ts";
import type { Cache } from "./cache.ts";
import { changesSince } from "./diff.ts";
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

function symbolChangeOf({ kind, name, assembly, symbolId, summary, reason, before, after }: Change): SymbolChange {
  return {
    name,
    assembly,
    symbolId: after === undefined ? undefined : symbolId,
    isNew: before === undefined && after !== undefined,
    explanation: kind === "added" ? undefined : `${summary} ${reason}`,
    before,
    after,
  };
}
