// The files that ship with csdoc.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The path of a file that ships with csdoc. Both src/ and the bundle's dist/ are one level below the package. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

/** What csdoc's own package.json says. */
export function packageManifest(): { name: string; version: string } {
  return JSON.parse(readFileSync(packageFile("package.json"), "utf8"));
}
