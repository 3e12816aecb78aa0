// The comments of compiled symbols, from the XML file that is installed beside their assembly.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { memoize, once } from "../caching/memoize.ts";
import { isMember } from "../model/kinds.ts";
import type { DeclaredSymbol } from "../model/symbols.ts";
import { openParts } from "../workspace/files/file-parts.ts";
import { openCommentFile } from "./comment-file.ts";
import { dotnetRoots, findReferencePacks } from "./reference-packs.ts";

/** The raw XML inside a symbol's `<member>` element. The platform has comments only where an SDK is installed. */
export type InstalledComments = (symbol: DeclaredSymbol) => string | undefined;

/** The SDK is looked for, and each of its files indexed, on first use. */
export function createInstalledComments(): InstalledComments {
  const packFolders = once(() => findReferencePacks(dotnetRoots()));
  const platformComments = memoize((assemblyName: string) => {
    const candidates = packFolders().map((folder) => join(folder, `${assemblyName}.xml`));
    const file = candidates.find(existsSync);
    return openCommentFile(() => (file === undefined ? undefined : openParts(file)));
  });

  return (symbol) => {
    const { assembly, id } = symbol;
    const typeId = isMember(symbol) ? symbol.container.id : id;
    const commentOf = assembly.origin === "platform" ? platformComments(assembly.name) : assembly.commentOf;
    return commentOf?.(id, typeId);
  };
}
