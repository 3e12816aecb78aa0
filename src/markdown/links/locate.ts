import { dirname } from "node:path";
import type { Reader } from "../../workspace/files/reader.ts";

/** The file that a path means, as written in another file. */
export function locateFrom(file: string, written: string, linkRoot: string, reader: Reader): string {
  if (written === "") return file;
  const fromRoot = /^~?[/\\](.*)/s.exec(written)?.[1];
  return reader.locate(fromRoot === undefined ? dirname(file) : linkRoot, `./${fromRoot ?? written}`);
}

/** What a path that starts from the root means in each of another generator's root folders. */
export function locateInSite(written: string, siteRoots: readonly string[], reader: Reader): string[] {
  const fromRoot = /^~?\/(.*)/s.exec(written)?.[1];
  return fromRoot === undefined ? [] : siteRoots.map((root) => reader.locate(root, `./${fromRoot}`));
}
