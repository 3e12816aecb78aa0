// The stage that reads the guides, for a build and for a check alike.
import type { Guides } from "../markdown/guides/guide.ts";
import { readGuides } from "../markdown/guides/guides.ts";
import type { GuideCache } from "../markdown/guides/parse-guide.ts";
import type { Api } from "../model/api.ts";
import type { Run } from "./run.ts";
import { xrefsOf } from "./xrefs.ts";

export function guidesOf(api: Api, run: Run, cache?: GuideCache): Promise<Guides> {
  const { settings, report, stage } = run;
  return stage("guides", async () => {
    const plan = settings.docfx && (await import("../docfx/plan.ts")).docfxPlan(api, settings.docfx, settings, report);
    return readGuides(api, settings, report, { plan, cache, xrefs: await xrefsOf(run) });
  });
}
