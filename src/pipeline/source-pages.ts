// Gathers the source that `sourcePages` publishes.

import { compareOrdinal } from "../collections/compare.ts";
import type { Api } from "../model/api.ts";
import { isInMemory } from "../model/origins.ts";
import type { PublishedSource } from "../site/context.ts";
import type { Context } from "../workspace/context.ts";

export async function publishedSourceOf(api: Api, { settings, reader }: Context): Promise<PublishedSource | undefined> {
  if (!settings.sourcePages || !settings.format.includes("html")) return undefined;
  const bodies = await api.bodies();
  // Razor and XAML files declare types too, though their code is not bound.
  const declaring = api.types.flatMap(({ declarations }) => declarations.map(({ place }) => place.file));
  const files = [...new Set([...bodies.files, ...declaring])].filter((file) => !isInMemory(file));
  const unbound = (file: string) => ({ text: reader.text(file, () => {}) ?? "", uses: [], faults: [], passedOver: [] });
  if (files.length === 0) return undefined;
  return { files: files.sort(compareOrdinal), bind: (file) => bodies.bindFile(file) ?? unbound(file) };
}
