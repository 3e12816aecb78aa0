// Binds the samples of guides and comments, and links the API's names in them.
import { once } from "../../caching/memoize.ts";
import { memoizeRecent } from "../../caching/recent.ts";
import type { Api } from "../../model/api.ts";
import type { CodeSample, SampleOrigin } from "../../model/sample.ts";
import type { ApiSymbol, DeclaredSymbol } from "../../model/symbols.ts";
import type { BoundText, Findings, Use } from "../../model/uses.ts";
import type { Reader } from "../../workspace/files/reader.ts";
import { DEFAULT_USINGS } from "../../workspace/projects/candidate.ts";
import type { SampleFiller } from "./blocks.ts";
import { findingsInExcerpt } from "./excerpt.ts";
import { withUseLinks } from "./linked-code.ts";

/** The offsets are those of the sample's code. */
export interface BoundSample extends Findings {
  /** What was bound: the sample, or all of the file that it is from. */
  wholeText: string;
}

/** It holds for one build. */
export interface Samples {
  bind(sample: CodeSample): BoundSample;
  /** Links the names that have a place on the site. */
  linker(toSymbol: (symbol: ApiSymbol) => string | undefined): SampleFiller;
}

export async function loadSamples(api: Api, reader: Reader): Promise<Samples> {
  const bodies = await api.bodies();
  const namespaces = once(() => [
    ...new Set([...DEFAULT_USINGS, ...api.namespaces.filter(api.shows).map(({ name }) => name)]),
  ]);
  const bindFragment = memoizeRecent((code: string) => bodies.bindFragment(code, namespaces()));

  // A file of another project is bound alone, as reading that project could take longer than the whole build.
  const bindFile = memoizeRecent(
    ({ file, lines }: SampleOrigin): BoundText =>
      bodies.bindFile(file, lines) ?? bodies.bindFragment(reader.text(file, () => {}) ?? "", namespaces(), lines),
  );

  function bind({ code, origin }: CodeSample): BoundSample {
    if (!origin || !/\.csx?$/i.test(origin.file)) return { ...bindFragment(code), wholeText: code };
    const file = bindFile(origin);
    return { ...findingsInExcerpt(file, code, origin.lines), wholeText: file.text };
  }

  function linker(toSymbol: (symbol: ApiSymbol) => string | undefined): SampleFiller {
    const urlOf = (use: Use) => {
      const symbol = (use.overloads ?? [use.symbol]).find((each) => isDocumented(each, api));
      return symbol && toSymbol(symbol);
    };
    return (sample, highlighted) => withUseLinks(highlighted, bind(sample).uses, urlOf);
  }
  return { bind, linker };
}

/** Whether a symbol is of the API itself, and not of the platform or of a sample. */
export function isDocumented(symbol: DeclaredSymbol, api: Api): boolean {
  return symbol.assembly.origin === "source" && api.shows(symbol);
}
