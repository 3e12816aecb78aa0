// Lays a csdoc.json over what a docfx.json has set: its lists add to that, and its other values replace it.

import { posix } from "node:path";
import { applyConfig } from "./apply.ts";
import type { Config } from "./schema.ts";
import type { Settings } from "./settings.ts";

/** `folder` is the csdoc.json's own, and `prefix` is its path from `settings.root`. */
export function addConfig(settings: Settings, { docfx, ...config }: Config, folder: string, prefix: string): Settings {
  const added = applyConfig(settings, config, folder);
  const both = (own: string[], others: string[]) => [...new Set([...own, ...others])];
  const globs = (written: string[] = []) => written.map((glob) => posix.join(prefix, glob.replaceAll("\\", "/")));
  const ownLinks = settings.links.filter(({ href }) => !config.links?.some((link) => link.href === href));
  const addsSources = config.include !== undefined && docfx === undefined;
  return {
    ...added,
    api: config.api ?? (settings.api || addsSources || config.input !== undefined),
    // The docfx.json's input is only the folder that holds its own sources.
    input: addsSources && config.input === undefined ? settings.root : added.input,
    include: both(settings.include, globs(config.include)),
    exclude: both(settings.exclude, globs(config.exclude)),
    xrefMaps: both(settings.xrefMaps, added.xrefMaps),
    links: [...ownLinks, ...(config.links ?? [])],
  };
}
