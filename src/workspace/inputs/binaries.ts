// The inputs that are compiled already. `binaries/` reads them, as it needs the metadata reader.
import { hasExtension } from "../files/paths.ts";

export const BINARY_EXTENSIONS = [".dll", ".exe", ".nupkg"];

export function isBinary(file: string): boolean {
  return hasExtension(file, ...BINARY_EXTENSIONS);
}
