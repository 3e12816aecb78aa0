// What the compiler adds, and why.

import { groupBy } from "../../collections/group.ts";
import { labelOf } from "../../model/names.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import type { PageContext } from "../context.ts";
import { entriesAmong, entryOf, headOf, type PanelDraft, rowOf } from "./panel.ts";
import { seenBy, sentenceOf } from "./wording.ts";

/** In the order of the rows. */
const REASONS = ["default", "positional", "equality", "printing", "deconstruction", "copying"] as const;
type Reason = (typeof REASONS)[number];

export function synthesizedPanel(type: TypeSymbol, page: PageContext): PanelDraft | undefined {
  const added = type.members.filter((member) => isAdded(member) && page.api.shows(member));
  if (added.length === 0) return undefined;
  const { words } = page;
  const entryFor = entriesAmong(added);
  const byReason = groupBy(added, reasonFor);
  const rows = REASONS.flatMap((reason) => {
    const members = byReason.get(reason) ?? [];
    const entries = members.map((each) =>
      each.kind === "constructor" ? entryOf(each, labelOf(each)) : entryFor(each),
    );
    const row = rowOf(headOf(`compiler.${reason}`, words), entries, page);
    return row ? [{ row, feature: words.say(`compiler.${reason}.feature`), level: row.level }] : [];
  });
  const isRecord = type.modifiers.includes("record");
  return {
    id: "compiler",
    title: words.say("compiler.title"),
    gist(reader) {
      const features = words.list(seenBy(reader, rows).map(({ feature }) => feature));
      const cause = isRecord ? "compiler.asRecord" : "compiler.asNoConstructor";
      return sentenceOf([features && words.say(cause, { features })], words);
    },
    rows: isRecord ? rows.map(({ row }) => row) : [],
    isCommonplace: !isRecord,
  };
}

function isAdded({ synthesis, isPositional, kind }: MemberSymbol): boolean {
  return (synthesis !== undefined && synthesis !== "razor") || (isPositional === true && kind === "property");
}

function reasonFor({ synthesis, isPositional, name }: MemberSymbol): Reason {
  if (synthesis === "defaultConstructor") return "default";
  if (isPositional) return "positional";
  if (name === ".ctor") return "copying";
  if (name === "Deconstruct") return "deconstruction";
  return name === "ToString" || name === "PrintMembers" ? "printing" : "equality";
}
