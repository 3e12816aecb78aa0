// csdoc as a library. docs/library.md describes it.

import type { Options } from "./config/options.ts";
import type { Diagnostic } from "./diagnostics/diagnostic.ts";
import { withSourceTrace } from "./diagnostics/trace.ts";
import type { Api } from "./model/api.ts";
import { signatureOf } from "./model/signature/signature.ts";
import type { DeclaredSymbol } from "./model/symbols.ts";
import { textOf } from "./model/tokens.ts";
import { build as runBuild } from "./pipeline/build.ts";
import { loadSettings } from "./pipeline/load-settings.ts";
import { readApi as runReadApi } from "./pipeline/read-api.ts";
import type { BuildResult, Observer } from "./pipeline/results.ts";
import { startRun } from "./pipeline/run.ts";

export type { Plugin } from "./config/plugin.ts";
export { type Diagnostic, type Place, type Rule, type Severity, UsageError } from "./diagnostics/diagnostic.ts";
export type { Access, AccessLevel } from "./model/access.ts";
export type { Cref, DocComment, DocElement, DocNode, DocText } from "./model/doc/comment.ts";
export { plainText } from "./model/doc/text.ts";
export type * from "./model/symbols.ts";
export type * from "./output/json/format.ts";
export type { Api, BuildResult, Observer, Options };

/** Does what `csdoc build` does, and prints nothing. */
export async function build(options: Options = {}, observer?: Observer): Promise<BuildResult> {
  return withSourceTrace(async () => runBuild(startRun(await loadSettings(options), observer)));
}

/** Reads the API, and writes nothing. `diagnostics` grows as `api.docOf` expands comments. */
export async function readApi(
  options: Options = {},
  observer?: Observer,
): Promise<{ api: Api; diagnostics: Diagnostic[] }> {
  return withSourceTrace(async () => {
    const run = startRun(await loadSettings(options), observer);
    const { api } = await runReadApi(run);
    return { api, diagnostics: run.diagnostics };
  });
}

/** A declaration on one line, as the reader of `api` sees it. */
export function signatureText(api: Api, symbol: DeclaredSymbol): string {
  return textOf(signatureOf(symbol, { reader: api }));
}
