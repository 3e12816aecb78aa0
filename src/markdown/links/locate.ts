import { dirname } from "node:path";
import type { Reader } from "../../workspace/files/reader.ts";

/** The file that a path means, as written in another file. */
export function locateFrom(file: string, written: string, linkRoot: string, reader: Reader): string {
  if (written === "") return file;
  const fromRoot = /^~?[/\\](.*)/s.exec(written)?.[1];
  return reader.locate(fromRoot === undefined ? dirname(file) : linkRoot, `./${fromRoot ?? written}`);
}
