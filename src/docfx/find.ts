// Finds a docfx.json. Every run asks, so this imports nothing else of DocFX's.

import { basename, join } from "node:path";
import type { Reader } from "../workspace/files/reader.ts";

export function isDocfxFile(path: string): boolean {
  return /^(.*\.)?docfx(\..*)?\.json$/i.test(basename(path));
}

export function findDocfxFile(folder: string, reader: Reader): string | undefined {
  const candidates = [join(folder, "docfx.json"), reader.locate(folder, "docs/docfx.json")];
  return candidates.find((file) => reader.isFile(file));
}
