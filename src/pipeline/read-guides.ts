// The stage that reads the guides, for a build and for a check alike.

import type { Guides } from "../markdown/guides/guide.ts";
import { readGuides } from "../markdown/guides/guides.ts";
import type { GuideCache } from "../markdown/guides/parse-guide.ts";
import { planWithManuals } from "../markdown/guides/unity-manuals.ts";
import { reportUnreadGuides } from "../markdown/guides/unread-guides.ts";
import { prepareComments } from "../markdown/prose/prepare.ts";
import type { Api } from "../model/api.ts";
import { docfxGuidePlan, withDocfxPresentation } from "./docfx.ts";
import type { Run } from "./run.ts";

export function guidesOf(api: Api, run: Run, cache?: GuideCache): Promise<Guides> {
  return run.stage("guides", async () => {
    const plan = (await docfxGuidePlan(api, run)) ?? (await planWithManuals(api, run));
    const { links, diagrams } = await prepareComments(api, run);
    const guides = await withDocfxPresentation(
      await readGuides(api, run, { plan, cache, xrefs: await run.xrefs.of(api), commentLinks: links }),
      run,
    );
    reportUnreadGuides(guides, run);
    return { ...guides, diagramOf: (source) => diagrams.get(source) };
  });
}
