// A folder that csdoc writes a site to is no input. What else it holds is passed over with it, and is reported.
import { basename, join } from "node:path";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { fieldOf, readJson, stringsOf } from "../formats/json.ts";
import { workspaceRules } from "../rules.ts";
import { hasExtension, relativeWithSlashes } from "./paths.ts";
import type { Reader } from "./reader.ts";
import type { Wants } from "./record.ts";
import { traverse } from "./traverse.ts";

/** The list of what csdoc wrote in a folder, which also marks that folder as a site. */
export const FILE_LIST = ".csdoc-files.json";

/** Warns if a site's folder has files with these extensions that csdoc did not write. */
export function reportInputsInSite(site: string, extensions: readonly string[], reader: Reader, report: Report): void {
  // Every build changes the folder, so a watch must not follow it.
  const unrecorded = reader.fork();
  const quiet = () => {};
  const written = new Set<string>();

  function wantsIn(folder: string): Wants {
    const lists = unrecorded.search(folder, (path) => /^\.csdoc-.*\.json$/.test(basename(path)));
    for (const { path } of lists) {
      for (const file of stringsOf(fieldOf(readJson(path, unrecorded, quiet), "files")))
        written.add(join(folder, file));
    }
    return (path, isFolder) => isFolder || (hasExtension(path, ...extensions) && !written.has(path));
  }

  const [first, ...rest] = traverse(site, wantsIn, unrecorded, quiet);
  if (first === undefined) return;
  const files = `'${relativeWithSlashes(site, first)}'${rest.length > 0 ? ` and ${rest.length} more` : ""}`;
  report({
    rule: workspaceRules.inputInOutput,
    message: `This folder holds a built site, so ${files} in it went unread.`,
    remedy: `Give --out a folder of its own, and remove the old site and its ${FILE_LIST} from this one.`,
    place: { file: site },
  });
}
