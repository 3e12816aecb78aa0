// The comments of compiled symbols, from the XML file that is installed beside their assembly.

import { existsSync, lstatSync } from "node:fs";
import { join } from "node:path";
import { memoize, memoizeWeakly } from "../caching/memoize.ts";
import { isMember } from "../model/kinds.ts";
import type { Assembly, DeclaredSymbol } from "../model/symbols.ts";
import { openCommentFile } from "./comment-file.ts";
import { dotnetRoots, findReferencePacks } from "./reference-packs.ts";

const packageComments = memoizeWeakly((assembly: Assembly) => openCommentFile(commentsBeside(assembly)));

/** Keyed by `DOTNET_ROOT`, which decides where the packs are sought. */
const platformComments = memoize((_root: string | undefined) => {
  const folders = findReferencePacks(dotnetRoots());
  return memoize((assemblyName: string) =>
    openCommentFile(folders.map((folder) => join(folder, `${assemblyName}.xml`)).find(existsSync)),
  );
});

/** The raw XML inside the symbol's `<member>` element. The platform has comments only where an SDK is installed. */
export function installedCommentOf(symbol: DeclaredSymbol): string | undefined {
  const { assembly, id } = symbol;
  const typeId = isMember(symbol) ? symbol.container.id : id;
  if (assembly.origin === "platform") return platformComments(process.env.DOTNET_ROOT)(assembly.name)(id, typeId);
  return assembly.origin === "package" ? packageComments(assembly)(id, typeId) : undefined;
}

/** Only the assembly was checked to be readable, so a link in this file's place is not followed. */
function commentsBeside(assembly: Assembly): string | undefined {
  const file = assembly.file?.replace(/\.\w+$/, ".xml");
  return file && lstatSync(file, { throwIfNoEntry: false })?.isFile() ? file : undefined;
}
