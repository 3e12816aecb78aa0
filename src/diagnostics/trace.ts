// Makes a crash's trace name source files and lines. Node's own --enable-source-maps reads every map as its module
// loads, which slows each run; here a map is read only after a crash.
import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { packageFile } from "../package-files.ts";

/** The place at the end of a line of a V8 trace, where that is an ES module. */
const FRAME_PLACE = /(file:\/\/\S+\.js):(\d+):(\d+)(?=\)?$)/gm;

/** The error's stack, with each place in csdoc's compiled code replaced by its place in the source. */
export function traceOf(error: unknown): string {
  if (!(error instanceof Error) || !error.stack) return String(error);
  const compiled = pathToFileURL(packageFile("dist/")).href;
  return error.stack.replace(FRAME_PLACE, (place, url: string, line: string, column: string) =>
    url.startsWith(compiled) ? (sourcePlace(url, Number(line), Number(column)) ?? place) : place,
  );
}

/** For an error that something other than csdoc will print. */
export function mapStack(error: unknown): void {
  if (error instanceof Error) Reflect.set(error, "stack", traceOf(error));
}

/** Does the work, and maps the stack of any error that it rejects with. */
export async function withSourceTrace<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    mapStack(error);
    throw error;
  }
}

/** A trace counts lines and columns from 1, and a source map from 0. */
function sourcePlace(url: string, line: number, column: number): string | undefined {
  const entry = readSourceMap(url)?.findEntry(line - 1, column - 1);
  if (!entry || !("originalSource" in entry) || entry.generatedLine !== line - 1) return undefined;
  const file = fileURLToPath(new URL(entry.originalSource, url));
  return `${file}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
}

/** A missing or damaged map must not hide the crash that is being reported. */
function readSourceMap(url: string): SourceMap | undefined {
  try {
    return new SourceMap(JSON.parse(readFileSync(new URL(`${url}.map`), "utf8")));
  } catch {
    return undefined;
  }
}
