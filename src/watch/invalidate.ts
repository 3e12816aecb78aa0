// What a change on disk makes untrue of all that was kept from the last build.
import type { Cache } from "../pipeline/cache.ts";
import { hasExtension } from "../workspace/files/paths.ts";
import type { ReadRecord } from "../workspace/files/record.ts";

const MOST_PATHS_IN_RENAME = 2;

/**
 * Whether what was made from a record is out of date, given that the system has reported a change at a path.
 * Two quick saves can leave a file's size and time the same, so for a file that was read the report is enough.
 */
export function isOutdated(record: ReadRecord, changed: string): boolean {
  return record.hasRead(changed) || record.differsAt(changed);
}

export function invalidate(cache: Cache, paths: readonly string[]): void {
  const affects = (record: ReadRecord) => paths.some((path) => isOutdated(record, path));
  const hasNewProjects = affects(cache.records.projects);
  if (cache.projects && hasNewProjects) cache.projects.isStale = true;
  if (affects(cache.records.assemblies)) cache.bound = undefined;

  // Where a whole folder is replaced, a file of the same name may differ without an event of its own.
  const isRename = paths.length <= MOST_PATHS_IN_RENAME && paths.every((path) => hasExtension(path, ".cs"));
  const { changed } = cache.parses;
  cache.parses.changed = changed && (isRename || !hasNewProjects) ? new Set([...changed, ...paths]) : undefined;
}
