// Parts: which file of a partial type gives each member, and the hooks that nothing implements.

import { basename } from "node:path";
import { addToGroup, groupBy } from "../../collections/group.ts";
import { counted } from "../../diagnostics/words.ts";
import { labelOf, nameOf } from "../../model/names.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { shownMembersOf } from "../catalog.ts";
import type { PageContext } from "../context.ts";
import { fileNameOf } from "../links/file-names.ts";
import { type Entry, entriesByName, entryOf, type PanelDraft, rowOf } from "./panel.ts";
import { named, seenBy, sentenceOf } from "./wording.ts";

const MAX_FILES = 30;

export function partsPanel(type: TypeSymbol, page: PageContext): PanelDraft | undefined {
  if (!type.modifiers.includes("partial")) return undefined;
  const members = shownMembersOf(page)(type);
  const files = [...new Set(type.declarations.map(({ place }) => place.file))];
  const hooks = members.filter((member) => member.isUnimplemented).map((member) => entryOf(member, labelOf(member)));
  const given = files.length > 1 ? entriesByFile(type, members, page) : new Map<string, Entry[]>();
  if (given.size === 0 && hooks.length === 0) return undefined;

  const namesakes = groupBy(files, (file) => basename(file));
  const nameFor = (file: string) =>
    namesakes.get(basename(file))?.length === 1 ? basename(file) : fileNameOf(file, page.settings.repository);
  const names = files.map((file) => ({ text: nameFor(file) }));
  const giving = files.filter((file) => given.has(file));
  const fileRows = giving.slice(0, MAX_FILES).map((file) => {
    return rowOf({ label: nameFor(file), href: page.links.toSource(file) }, given.get(file) ?? [], page);
  });
  return {
    id: "parts",
    title: "Parts",
    gist(reader) {
      const open = seenBy(reader, hooks);
      return sentenceOf([
        files.length > 1 && `it is written in ${named(names)}`,
        open.length > 0 && `no part implements ${named(open, "or")}`,
      ]);
    },
    rows: [...fileRows, rowOf({ label: "Not implemented", aside: "unless by a source generator" }, hooks, page)],
    footnote: giving.length > MAX_FILES ? `And ${counted(giving.length - MAX_FILES, "more file")}.` : undefined,
    isCommonplace: given.size < 2 && hooks.length === 0,
  };
}

/** A partial member is in the files of both of its parts. */
function entriesByFile(type: TypeSymbol, members: readonly MemberSymbol[], page: PageContext): Map<string, Entry[]> {
  const byFile = new Map<string, MemberSymbol[]>();
  for (const member of members) {
    for (const { place } of member.declarations) addToGroup(byFile, place.file, member);
  }
  const entries = new Map([...byFile].map(([file, own]) => [file, entriesByName(own, shortName)]));
  for (const nested of type.nestedTypes.filter(page.api.shows)) {
    const files = new Set(nested.declarations.map(({ place }) => place.file));
    for (const file of files) addToGroup(entries, file, entryOf(nested, nested.name));
  }
  return entries;
}

/** All conversions share one name here, since their own names differ by type. */
function shortName(member: MemberSymbol): string {
  if (member.kind === "indexer") return labelOf(member);
  return member.kind === "conversion" ? "conversions" : nameOf(member);
}
