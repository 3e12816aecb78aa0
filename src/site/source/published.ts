// The source files that a site publishes, what each declares, and where each symbol is used.

import { addToGroup } from "../../collections/group.ts";
import type { Declaration, DeclaredSymbol } from "../../model/symbols.ts";
import { positionOf, sourceOf } from "../../syntax/source.ts";
import { siteIndex } from "../context.ts";

export interface Declared {
  symbol: DeclaredSymbol;
  place: Declaration["place"];
}

export interface UsePlace {
  file: string;
  line: number;
  /** Absent in top-level statements. */
  owner: DeclaredSymbol | undefined;
}

/** By file, in the order of the text, and whoever may see them. */
export const declaredByFileOf = siteIndex(({ api }) => {
  const byFile = new Map<string, Declared[]>();
  for (const symbol of api.types.flatMap((type) => [type, ...type.members])) {
    for (const { place } of symbol.declarations) addToGroup(byFile, place.file, { symbol, place });
  }
  for (const declared of byFile.values()) {
    declared.sort((a, b) => a.place.line - b.place.line || a.place.column - b.place.column);
  }
  return byFile;
});

/** It binds every file, and keeps only the places. A call whose overload is uncertain counts for none of them. */
export const usePlacesOf = siteIndex(({ api, source }) => {
  const places = new Map<DeclaredSymbol, UsePlace[]>();
  for (const file of source?.files ?? []) {
    const { text = "", uses = [] } = source?.bind(file) ?? {};
    const lines = sourceOf(text);
    for (const { symbol, overloads, owner, start } of uses) {
      if (symbol.assembly.origin !== "source") continue;
      const place = { file, line: positionOf(lines, start).line, owner };
      if (!overloads) addToGroup(places, symbol, place);
      if (symbol.kind === "constructor") addToGroup(places, symbol.container, place);
    }
  }
  // `this(…)` and `base(…)` call a constructor without naming it.
  for (const owner of api.types.flatMap(({ members }) => members)) {
    const [target, place] = [owner.chain?.target, owner.declarations[0]?.place];
    if (target && place && owner.chain?.arguments !== undefined) addToGroup(places, target, { ...place, owner });
  }
  return places;
});
