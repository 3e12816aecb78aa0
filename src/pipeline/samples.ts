// The samples of guides and comments. Where there is none, the binder for bodies is not loaded.

import type { Guide, Guides, Links } from "../markdown/guides/guide.ts";
import { toHtml } from "../markdown/processor.ts";
import type { EmbedSources } from "../markdown/prose/embeds.ts";
import { NO_LINKS } from "../markdown/prose/prose.ts";
import { commentsMayHaveSamples } from "../markdown/prose/samples.ts";
import { samplesIn, withSamplesFilled } from "../markdown/samples/blocks.ts";
import { loadSamples, type Samples } from "../markdown/samples/samples.ts";
import type { Api } from "../model/api.ts";
import type { CodeSample } from "../model/sample.ts";
import type { Run } from "./run.ts";

interface LiveSamples extends Pick<EmbedSources, "sampleFiller"> {
  guides: Guides;
  /** Absent where there are none, or where they are neither linked nor quoted. */
  samples?: Samples;
}

/** Links the names in the guides' HTML, and gives what does the same for comments. Each binds when its page is made. */
export async function withLiveSamples(guides: Guides, api: Api, run: Run): Promise<LiveSamples> {
  const { sampleLinks, examples } = run.settings;
  const samples = sampleLinks || examples.includes("samples") ? await samplesOf(guides, api, run) : undefined;
  if (!samples || !sampleLinks) return { guides, samples };
  const sampleFiller = (links: Links) => samples.linker(links.toSymbol);
  const pages = guides.pages.map((guide) => ({
    ...guide,
    render: (links: Links) =>
      toHtml({ type: "root", children: [...withSamplesFilled(guide.content(links), sampleFiller(links))] }),
  }));
  return { guides: { ...guides, pages }, samples, sampleFiller };
}

export async function samplesOf({ pages }: Guides, api: Api, { reader, settings }: Run): Promise<Samples | undefined> {
  if (api.types.length === 0) return undefined;
  // DocFX's overwrite files add to comments.
  const hasAny =
    settings.docfx || commentsMayHaveSamples(api) || pages.some((guide) => samplesInGuide(guide).length > 0);
  return hasAny ? loadSamples(api, reader) : undefined;
}

export function samplesInGuide(guide: Guide): CodeSample[] {
  return samplesIn({ type: "root", children: guide.content(NO_LINKS) }).map(({ sample }) => sample);
}
