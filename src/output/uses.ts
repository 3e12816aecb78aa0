// uses.json: what each name in the source means.

import { compareOrdinal } from "../collections/compare.ts";
import { reaches } from "../model/access.ts";
import type { Api } from "../model/api.ts";
import { overloadsUid } from "../model/ids.ts";
import { isInMemory } from "../model/origins.ts";
import type { DeclaredSymbol } from "../model/symbols.ts";
import type { BoundText, Use } from "../model/uses.ts";
import { positionOf, sourceOf } from "../syntax/source.ts";
import type { Context } from "../workspace/context.ts";
import { relativeWithSlashes } from "../workspace/files/paths.ts";
import type { OutputFile } from "./output-file.ts";
import { outputRules } from "./rules.ts";

const USES_FORMAT_VERSION = 1;

/** One file to a line. Uses of what the reader may not see are left out, and so are those inside it. */
export async function usesFile(api: Api, { settings, report }: Context): Promise<OutputFile> {
  const bodies = await api.bodies();
  // A friend assembly's code uses the internals of a project that it only references.
  const seesFriends = reaches(api.access, "internal");
  const isNamed = (symbol: DeclaredSymbol) =>
    api.shows(symbol) || (seesFriends && symbol.assembly.origin === "reference");
  const isShown = ({ symbol, owner }: Use) => isNamed(symbol) && (!owner || api.shows(owner));

  function rowsOf({ text, uses, passedOver }: BoundText, file: string) {
    const source = sourceOf(text);
    for (const offset of passedOver) {
      report({
        rule: outputRules.unboundBody,
        message: "This code nests too deeply, or has too many overloads to try, so its names are not in uses.json.",
        remedy: "Split it, or give its lambdas' parameters their types.",
        place: { file, ...positionOf(source, offset) },
      });
    }
    return uses.filter(isShown).map((use) => {
      const { line, column } = positionOf(source, use.start);
      return [line, column, idOf(use)];
    });
  }

  const onDisk = bodies.files.filter((file) => !isInMemory(file));
  const lines = onDisk.toSorted(compareOrdinal).flatMap((file) => {
    const bound = bodies.bindFile(file);
    const uses = bound ? rowsOf(bound, file) : [];
    return uses.length === 0 ? [] : JSON.stringify({ path: relativeWithSlashes(settings.repository, file), uses });
  });
  return {
    path: "uses.json",
    content: () => `{"formatVersion":${USES_FORMAT_VERSION},"files":[\n${lines.join(",\n")}\n]}\n`,
  };
}

function idOf({ symbol, overloads }: Use): string {
  const group = overloads?.[0] && overloadsUid(overloads[0]);
  return group ? `Overload:${group.slice(0, -1)}` : symbol.id;
}
