// What a plug-in is, and how its failures are worded. docs/plugins.md describes plug-ins for their authors.
import { pathToFileURL } from "node:url";
import { types } from "node:util";
import type { PluggableList } from "unified";
import { UsageError } from "../diagnostics/diagnostic.ts";

/** The default export of a plug-in's module. */
export interface Plugin {
  /** They run on Markdown's syntax tree, and what they make is sanitized. */
  remarkPlugins?: PluggableList;
  /** They run on HTML's syntax tree after the sanitizer, so what they make reaches the page. */
  rehypePlugins?: PluggableList;
  /** Keeps the remark and rehype plug-ins from comments. Asynchronous ones need this. */
  guidesOnly?: boolean;
  /** Handlebars helpers for the site's own templates, by name. */
  helpers?: Record<string, Helper>;
}

export type Helper = (...values: never[]) => unknown;

export interface LoadedPlugin extends Plugin {
  origin: PluginOrigin;
}

/** A module's file, or the index of an object in the caller's `plugins`. */
export type PluginOrigin = { file: string } | { index: number };

/** `problem` goes on from "The plug-in". */
export function pluginError(origin: PluginOrigin, problem: string, remedy: string): UsageError {
  if ("file" in origin) return new UsageError(`The plug-in ${problem}.`, remedy, { file: origin.file });
  return new UsageError(`The plug-in at plugins[${origin.index}] ${problem}.`, remedy);
}

/** Blames a plug-in for what its code threw, at the line of its file that the stack names. */
export function pluginFailure(
  origin: PluginOrigin,
  problem: string,
  thrown: unknown,
  remedy = "Correct it, or run without it.",
): UsageError {
  const isError = types.isNativeError(thrown) || thrown instanceof Error;
  const [reason = ""] = (isError ? thrown.message : String(thrown)).split("\n");
  const error = pluginError(origin, `${problem}: ${reason.replace(/\.$/, "")}`, remedy);
  error.cause = thrown;
  if (error.place && isError) Object.assign(error.place, positionIn(error.place.file, thrown.stack ?? ""));
  return error;
}

function positionIn(file: string, stack: string): { line: number; column: number } | undefined {
  const names = [pathToFileURL(file).href, file];
  const frame = stack.split("\n").find((line) => /^\s+at /.test(line) && names.some((name) => line.includes(name)));
  const [, line, column] = /:(\d+):(\d+)\)?$/.exec(frame ?? "") ?? [];
  return line ? { line: Number(line), column: Number(column) } : undefined;
}
