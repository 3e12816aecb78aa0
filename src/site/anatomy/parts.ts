// Parts: which file of a partial type gives each member, and the hooks that nothing implements.

import { basename } from "node:path";
import { addToGroup, groupBy } from "../../collections/group.ts";
import { labelOf, nameOf } from "../../model/names.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import type { Words } from "../../wording/words.ts";
import { shownMembersOf } from "../catalog.ts";
import type { PageContext } from "../context.ts";
import { fileNameOf } from "../links/file-names.ts";
import { type Entry, entriesByName, entryOf, headOf, type PanelDraft, rowOf } from "./panel.ts";
import { named, seenBy, sentenceOf } from "./wording.ts";

const MAX_FILES = 30;

export function partsPanel(type: TypeSymbol, page: PageContext): PanelDraft | undefined {
  if (!type.modifiers.includes("partial")) return undefined;
  const members = shownMembersOf(page)(type);
  const files = [...new Set(type.declarations.map(({ place }) => place.file))];
  const hooks = members.filter((member) => member.isUnimplemented).map((member) => entryOf(member, labelOf(member)));
  const given = files.length > 1 ? entriesByFile(type, members, page) : new Map<string, Entry[]>();
  if (given.size === 0 && hooks.length === 0) return undefined;

  const { words } = page;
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
    title: words.say("parts.title"),
    gist(reader) {
      const open = seenBy(reader, hooks);
      const clauses = [
        files.length > 1 && words.say("parts.writtenIn", { names: named(names, words) }),
        open.length > 0 && words.say("parts.noPartImplements", { names: named(open, words, "or") }),
      ];
      return sentenceOf(clauses, words);
    },
    rows: [...fileRows, rowOf(headOf("parts.unimplemented", words), hooks, page)],
    footnote:
      giving.length > MAX_FILES ? words.say("parts.moreFiles", { count: giving.length - MAX_FILES }) : undefined,
    isCommonplace: given.size < 2 && hooks.length === 0,
  };
}

/** A partial member is in the files of both of its parts. */
function entriesByFile(type: TypeSymbol, members: readonly MemberSymbol[], page: PageContext): Map<string, Entry[]> {
  const byFile = new Map<string, MemberSymbol[]>();
  for (const member of members) {
    for (const { place } of member.declarations) addToGroup(byFile, place.file, member);
  }
  const textOf = (member: MemberSymbol) => shortName(member, page.words);
  const entries = new Map([...byFile].map(([file, own]) => [file, entriesByName(own, textOf)]));
  for (const nested of type.nestedTypes.filter(page.api.shows)) {
    const files = new Set(nested.declarations.map(({ place }) => place.file));
    for (const file of files) addToGroup(entries, file, entryOf(nested, nested.name));
  }
  return entries;
}

/** All conversions share one name here, since their own names differ by type. */
function shortName(member: MemberSymbol, words: Words): string {
  if (member.kind === "indexer") return labelOf(member);
  return member.kind === "conversion" ? words.say("parts.conversions") : nameOf(member);
}
