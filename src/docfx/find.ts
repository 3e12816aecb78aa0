// Finds a docfx.json. Every run asks, so this imports nothing else of DocFX's.
import { basename, join } from "node:path";
import { resolveWritten, statOf } from "../workspace/files/paths.ts";

export function isDocfxFile(path: string): boolean {
  return /^(.*\.)?docfx(\..*)?\.json$/i.test(basename(path));
}

export function findDocfxFile(folder: string): string | undefined {
  const candidates = [join(folder, "docfx.json"), resolveWritten(folder, "docs/docfx.json")];
  return candidates.find((file) => statOf(file)?.isFile());
}
