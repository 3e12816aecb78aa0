// The files that ship with csdoc.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** Found through the package's `imports`, since this module runs from src/, from the library and from the command. */
const ROOT = dirname(createRequire(import.meta.url).resolve("#manifest"));

/** The path of a file that ships with csdoc. */
export function packageFile(path: string): string {
  return join(ROOT, path);
}

/** What csdoc's own package.json says. */
export function packageManifest(): { name: string; version: string } {
  return JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
}
