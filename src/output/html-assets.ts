// The style sheets, script and images of a site. Each one's name changes with its content, so it can be cached for good.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { packageFile } from "../package-files.ts";
import type { OutputFile } from "./output-file.ts";

const HASH_LENGTH = 10;

/** What templates get as `assets`: URLs from the site's root. */
export interface Assets {
  styles: string[];
}

export function collectAssets(): { files: OutputFile[]; assets: Assets } {
  const content = readFileSync(packageFile("dist/site/csdoc.css"));
  const path = `assets/csdoc-${createHash("sha256").update(content).digest("hex").slice(0, HASH_LENGTH)}.css`;
  return { files: [{ path, content: () => content }], assets: { styles: [path] } };
}
