// What the compiler adds, and why.

import { groupBy } from "../../collections/group.ts";
import { listed } from "../../diagnostics/words.ts";
import { labelOf } from "../../model/names.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import type { PageContext } from "../context.ts";
import { entriesAmong, entryOf, type PanelDraft, rowOf } from "./panel.ts";
import { seenBy, sentenceOf } from "./wording.ts";

/** In the order of the rows. `feature` is how the gist names it. */
const REASONS = {
  default: { label: "Constructor", aside: "as it declares none", feature: "a parameterless constructor" },
  positional: { label: "Properties", aside: "from the record's parameters", feature: "positional properties" },
  equality: { label: "Equality", aside: "as records compare by value", feature: "value equality" },
  printing: { label: "Printing", aside: "as records print their members", feature: "printing" },
  deconstruction: { label: "Deconstruction", aside: "from the record's parameters", feature: "deconstruction" },
  copying: { label: "Copying", aside: "for `with` expressions", feature: "copying" },
};
type Reason = (typeof REASONS)[keyof typeof REASONS];

export function synthesizedPanel(type: TypeSymbol, page: PageContext): PanelDraft | undefined {
  const added = type.members.filter((member) => isAdded(member) && page.api.shows(member));
  if (added.length === 0) return undefined;
  const entryFor = entriesAmong(added);
  const byReason = groupBy(added, reasonFor);
  const rows = Object.values(REASONS).flatMap((reason) => {
    const members = byReason.get(reason) ?? [];
    const entries = members.map((each) =>
      each.kind === "constructor" ? entryOf(each, labelOf(each)) : entryFor(each),
    );
    const row = rowOf(reason, entries, page);
    return row ? [{ row, feature: reason.feature, level: row.level }] : [];
  });
  const isRecord = type.modifiers.includes("record");
  return {
    id: "compiler",
    title: "What the compiler adds",
    gist(reader) {
      const features = listed(seenBy(reader, rows).map(({ feature }) => feature));
      return sentenceOf([features && `${features}, as it ${isRecord ? "is a record" : "declares no constructor"}`]);
    },
    rows: isRecord ? rows.map(({ row }) => row) : [],
    isCommonplace: !isRecord,
  };
}

function isAdded({ synthesis, isPositional, kind }: MemberSymbol): boolean {
  return (synthesis !== undefined && synthesis !== "razor") || (isPositional === true && kind === "property");
}

function reasonFor({ synthesis, isPositional, name }: MemberSymbol): Reason {
  if (synthesis === "defaultConstructor") return REASONS.default;
  if (isPositional) return REASONS.positional;
  if (name === ".ctor") return REASONS.copying;
  if (name === "Deconstruct") return REASONS.deconstruction;
  return name === "ToString" || name === "PrintMembers" ? REASONS.printing : REASONS.equality;
}
