// The comments of compiled symbols, from the XML file that is installed beside their assembly.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { memoize } from "../caching/memoize.ts";
import { isMember } from "../model/kinds.ts";
import type { DeclaredSymbol } from "../model/symbols.ts";
import { openParts } from "../workspace/files/file-parts.ts";
import { openCommentFile } from "./comment-file.ts";
import { dotnetRoots, findReferencePacks } from "./reference-packs.ts";

/** Keyed by `DOTNET_ROOT`, which decides where the packs are sought. */
const platformComments = memoize((_root: string | undefined) => {
  const folders = findReferencePacks(dotnetRoots());
  return memoize((assemblyName: string) => {
    const file = folders.map((folder) => join(folder, `${assemblyName}.xml`)).find(existsSync);
    return openCommentFile(() => (file === undefined ? undefined : openParts(file)));
  });
});

/** The raw XML inside the symbol's `<member>` element. The platform has comments only where an SDK is installed. */
export function installedCommentOf(symbol: DeclaredSymbol): string | undefined {
  const { assembly, id } = symbol;
  const typeId = isMember(symbol) ? symbol.container.id : id;
  if (assembly.origin === "platform") return platformComments(process.env.DOTNET_ROOT)(assembly.name)(id, typeId);
  return assembly.commentOf?.(id, typeId);
}
