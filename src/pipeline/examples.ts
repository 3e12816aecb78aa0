// Gathers the code that pages may quote as examples.

import { once, remembering } from "../caching/memoize.ts";
import type { Guide } from "../markdown/guides/guide.ts";
import { NO_LINKS } from "../markdown/prose/prose.ts";
import { samplesInContext } from "../markdown/samples/context.ts";
import type { Samples } from "../markdown/samples/samples.ts";
import type { Api } from "../model/api.ts";
import type { BoundText, Findings } from "../model/uses.ts";
import { createExamples, type Examples } from "../site/examples/choose.ts";
import type { Origin, Passage } from "../site/examples/passage.ts";
import { LimitExceeded } from "../syntax/limits.ts";
import { tokensOf } from "../syntax/scan/token-streams.ts";
import type { Tokens } from "../syntax/scan/tokens.ts";
import type { Context } from "../workspace/context.ts";
import { selectionOf } from "../workspace/files/selection.ts";
import type { Cache } from "./cache.ts";
import { declareTheSame } from "./same-declarations.ts";

/** The advice on tests rests on no more files than this. */
const MOST_TESTS_READ = 40;

/** `samples` is absent where no guide has any. */
export async function examplesOf(
  api: Api,
  guides: readonly Guide[],
  samples: Samples | undefined,
  context: Context,
  cache?: Cache,
): Promise<Examples | undefined> {
  const kinds = context.settings.examples;
  if (kinds.includes("none")) return undefined;
  const clients = await api.clients.bind(kinds.filter((kind) => kind !== "none"));
  const passages = [
    ...(samples && kinds.includes("samples")
      ? passagesOfGuides(guides, blockBinder(samples, api, cache), context)
      : []),
    ...clients.map((file) => passageOf(file, { kind: file.kind, file: file.path })),
  ];
  return createExamples(passages, api);
}

type BindBlock = (code: string) => Findings;

/** A block is bound by its own text, even if it was taken from a file. A watch keeps the result while it holds. */
function blockBinder(samples: Samples, api: Api, cache: Cache | undefined): BindBlock {
  if (!cache?.bound) return (code) => samples.bind({ code });
  const kept = cache.blocks;
  const declared = cache.bound.parsed.flatMap(({ files }) => files);
  const namespaces = api.namespaces.flatMap((each) => (api.shows(each) ? each.name : [])).join();
  const known = kept?.namespaces === namespaces && declareTheSame(kept.declared, declared) ? kept.findings : undefined;
  const findings = new Map<string, Findings>();
  cache.blocks = { declared, namespaces, findings };
  return remembering(findings, (code) => known?.get(code) ?? samples.bind({ code }));
}

function passagesOfGuides(guides: readonly Guide[], bind: BindBlock, { settings }: Context): Passage[] {
  const { excludes } = selectionOf(settings);
  const listed = guides.filter(({ file, presentation }) => !presentation?.isUnlisted && !excludes(file));
  return listed.flatMap(({ path, title, content }) =>
    samplesInContext(content(NO_LINKS)).flatMap(({ sample: { code, origin, isUnchecked }, anchor, lead }) => {
      if (isUnchecked || (origin && excludes(origin.file))) return [];
      const bound = { ...bind(code), text: code, passedOver: [] };
      return passageOf(bound, { kind: "guide", path, title, anchor, lead });
    }),
  );
}

function passageOf(bound: BoundText, origin: Origin): Passage {
  return { ...bound, origin, tokens: once(() => tokensWithinLimits(bound.text)) };
}

/** Without its project's symbols, a file may be read differently from when it was bound. */
function tokensWithinLimits(text: string): Tokens {
  try {
    return tokensOf(text);
  } catch (error) {
    if (error instanceof LimitExceeded) return tokensOf("");
    throw error;
  }
}

/** Nothing is bound for this: it looks for a test that has the name of a type, or of its member, that nothing uses yet. */
export function adviceOnTests(examples: Examples, api: Api, { settings, reader }: Context): string[] {
  if (settings.examples.includes("tests")) return [];
  const types = api.types.filter(api.shows);
  const wouldAdd = (file: string) => {
    const names = new Set(reader.text(file, () => {})?.match(/[\p{L}\p{N}_]+/gu));
    return types
      .filter(({ name }) => names.has(name))
      .flatMap((type) => [type, ...type.members])
      .some((symbol) => names.has(symbol.name) && api.shows(symbol) && !examples.isUsed(symbol));
  };
  return api.clients.pathsOf("tests").slice(0, MOST_TESTS_READ).some(wouldAdd)
    ? ["The tests use parts of the API that have no example. To quote them, add --examples samples,tests."]
    : [];
}
