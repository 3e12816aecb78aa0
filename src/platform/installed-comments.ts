// The comments of compiled symbols, from the XML file that is installed beside their assembly.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Assembly, MemberSymbol, TypeSymbol } from "../model/symbols.ts";
import { type CommentFile, openCommentFile } from "./comment-file.ts";
import { oncePerKey } from "./once.ts";
import { dotnetRoots, findReferencePacks } from "./reference-packs.ts";

const commentFiles = new WeakMap<Assembly, CommentFile>();

/** Keyed by `DOTNET_ROOT`, which decides where the packs are sought. */
const platformComments = oncePerKey((_root: string | undefined) => {
  const folders = findReferencePacks(dotnetRoots());
  return oncePerKey((assemblyName: string) =>
    openCommentFile(folders.map((folder) => join(folder, `${assemblyName}.xml`)).find(existsSync)),
  );
});

/** The raw XML inside the symbol's `<member>` element. The platform has comments only where an SDK is installed. */
export function installedCommentOf({ assembly, id }: TypeSymbol | MemberSymbol): string | undefined {
  if (assembly.origin === "platform") return platformComments(process.env.DOTNET_ROOT)(assembly.name)(id);
  if (assembly.origin !== "package") return undefined;
  const file = commentFiles.get(assembly) ?? openCommentFile(assembly.file?.replace(/\.\w+$/, ".xml"));
  commentFiles.set(assembly, file);
  return file(id);
}
