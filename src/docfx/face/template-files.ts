// The files of a site's own DocFX templates.

import type { Context } from "../../workspace/context.ts";
import { relativeWithSlashes } from "../../workspace/files/paths.ts";
import { mappedFiles } from "../mappings.ts";

/** What DocFX's own layouts publish. */
const STATIC = /^((public|styles|fonts)\/|favicon\.ico$|logo\.svg$)/i;

/** Each file by its path in its template. A later template's replaces an earlier one's. */
export function templateFiles(siteFolder: string, templates: string[], context: Context): Map<string, string> {
  const { reader, report } = context;
  const folders = templates.map((template) => reader.locate(siteFolder, template));
  const entries = folders.flatMap((folder) =>
    mappedFiles([{ files: ["**"] }], folder, reader, report).map(
      ({ file }) => [relativeWithSlashes(folder, file), file] as const,
    ),
  );
  return new Map(entries);
}

export function isStatic(path: string): boolean {
  return STATIC.test(path);
}
