// Source that is in no file on disk, and is known by its path: what is printed from an assembly lies under
// `Acme.dll!/`, and what a generator wrote under `Acme.pdb!/`.
import type { Assembly, Declaration, DeclaredSymbol } from "./symbols.ts";

/** Whether a documented assembly was read from a `.dll`, an `.exe` or a package, and so has only its public API. */
export function isFromBinary({ origin, file = "" }: Assembly): boolean {
  return origin === "source" && /\.(dll|exe)$/i.test(file);
}

/** The assembly that a file's declarations were printed from, if they were. */
export function compiledFileOf(path: string): string | undefined {
  return /^(.*\.(?:dll|exe))![\\/]/is.exec(path)?.[1];
}

export function isGeneratedFile(path: string): boolean {
  return /\.pdb![\\/]/.test(path);
}

/** Whether a file is one of those, or lies in a package. No git host has it. */
export function isInMemory(path: string): boolean {
  return /\.(dll|exe|nupkg|pdb)![\\/]/i.test(path);
}

export function isWritten({ place }: Declaration): boolean {
  return !isGeneratedFile(place.file);
}

/** Whether all of a symbol's declarations come from a build. */
export function isGenerated({ declarations }: DeclaredSymbol): boolean {
  return declarations.length > 0 && !declarations.some(isWritten);
}
