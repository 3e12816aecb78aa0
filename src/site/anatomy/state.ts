// What can be assigned: who can assign each field and property, and when.

import { groupBy } from "../../collections/group.ts";
import { type Access, type AccessLevel, reaches } from "../../model/access.ts";
import { isMember } from "../../model/kinds.ts";
import { labelOf } from "../../model/names.ts";
import { sortMembers } from "../../model/order.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { levelOf, levelOfAccessor } from "../../model/visibility.ts";
import type { PlainKey } from "../../wording/catalogue.ts";
import type { Words } from "../../wording/words.ts";
import type { PageContext } from "../context.ts";
import { type Entry, entryOf, type PanelDraft, rowOf } from "./panel.ts";
import { named, seenBy, sentenceOf } from "./wording.ts";

/** In the order of the rows. */
const MOMENTS = [
  "anyTime",
  "initializer",
  "constructor",
  "typeStarts",
  "notFromOutside",
  "noSetter",
  "compileTime",
] as const;
type Moment = (typeof MOMENTS)[number];

const SETTERS: Record<Access, PlainKey> = {
  public: "state.by.public",
  "protected internal": "state.by.protectedInternal",
  protected: "state.by.protected",
  internal: "state.by.internal",
  "private protected": "state.by.privateProtected",
  private: "state.by.private",
};

interface Assignment {
  when: Moment;
  /** Absent where only the type's own construction assigns it, or nothing that the reader may know of. */
  setter?: { access: Access; level: AccessLevel };
}

type State = Entry & Assignment & { aside: string };

export function statePanel(type: TypeSymbol, page: PageContext): PanelDraft | undefined {
  if (type.kind !== "class" && type.kind !== "struct") return undefined;
  const members = type.members.filter((member) => isState(member) && page.api.shows(member));
  const states = sortMembers(members, page.settings.memberOrder).flatMap((member) => stateOf(member, page) ?? []);
  // A list of constants says that already.
  if (states.every((state) => state.when === "compileTime")) return undefined;

  const { words } = page;
  const byMoment = groupBy(states, (state) => state.when);
  const rows = MOMENTS.flatMap((moment) => {
    const label = words.say(`state.when.${moment}`);
    const groups = groupBy(byMoment.get(moment) ?? [], (state) => state.aside);
    return [...groups].map(([aside, entries]) => rowOf({ label, aside }, entries, page));
  });
  return {
    id: "state",
    title: words.say("state.title"),
    gist: (reader) => gistOf(type, seenBy(reader, states), reader, words),
    rows,
    footnote: words.say("state.footnote"),
    isCommonplace: states.length === 1 || states.every(isPlainProperty),
  };
}

function isState({ kind, explicitInterface, extension, synthesis }: MemberSymbol): boolean {
  const hasValue = kind === "field" || kind === "property" || kind === "indexer";
  return hasValue && !explicitInterface && !extension && !synthesis;
}

function isPlainProperty({ symbol, when, setter }: State): boolean {
  return isMember(symbol) && symbol.isAutomatic === true && when === "anyTime" && setter?.access === "public";
}

function stateOf(member: MemberSymbol, page: PageContext): State | undefined {
  const assignment = member.kind === "field" ? fieldAssignment(member) : propertyAssignment(member, page);
  if (!assignment) return undefined;
  const { modifiers, backingField, container } = member;
  const isNotablyStatic = !container.modifiers.includes("static") && !modifiers.includes("const");
  const notes = modifiers.filter((each) => each === "required" || (each === "static" && isNotablyStatic));
  const asides = [assignment.setter && SETTERS[assignment.setter.access], storageOf(member)];
  return {
    aside: asides.flatMap((key) => (key ? page.words.say(key) : [])).join(", "),
    field: backingField && page.api.shows(backingField) ? backingField : undefined,
    ...assignment,
    ...entryOf(member, labelOf(member), notes.join(" ") || undefined),
  };
}

function fieldAssignment(field: MemberSymbol): Assignment {
  if (field.modifiers.includes("const")) return { when: "compileTime" };
  // `readonly ref` fixes where the field points, and not the value there.
  const isFixed = field.modifiers.includes("readonly") && field.refKind !== "ref";
  return isFixed ? duringConstruction(field) : byWhoeverSees(field);
}

/** Undefined where an unknown base may give it a setter. */
function propertyAssignment(property: MemberSymbol, page: PageContext): Assignment | undefined {
  if (property.refKind === "ref") return byWhoeverSees(property);
  // An override need not repeat an accessor.
  for (let declared: MemberSymbol | undefined = property; declared; declared = declared.overrides) {
    const setter = declared.accessors.find((accessor) => accessor.kind !== "get");
    if (setter) {
      const level = levelOfAccessor(setter, declared);
      if (!reaches(page.api.access, level) && setter.access !== declared.access) return { when: "notFromOutside" };
      const when = setter.kind === "init" ? "initializer" : "anyTime";
      return { when, setter: { access: setter.access, level: setter.access === declared.access ? "public" : level } };
    }
    if (!declared.modifiers.includes("override")) {
      return property.isAutomatic ? duringConstruction(property) : { when: "noSetter" };
    }
  }
  return undefined;
}

function byWhoeverSees(member: MemberSymbol): Assignment {
  return { when: "anyTime", setter: { access: member.access, level: levelOf(member) } };
}

function duringConstruction({ modifiers }: MemberSymbol): Assignment {
  return { when: modifiers.includes("static") ? "typeStarts" : "constructor" };
}

function storageOf({ kind, modifiers, isAutomatic, isUnimplemented }: MemberSymbol): PlainKey | undefined {
  if (kind === "field") return modifiers.includes("const") ? "state.storage.constant" : "state.storage.field";
  if (modifiers.includes("abstract")) return "state.storage.abstract";
  if (isUnimplemented || modifiers.includes("extern")) return undefined;
  return isAutomatic ? "state.storage.automatic" : "state.storage.computed";
}

function gistOf(type: TypeSymbol, states: readonly State[], reader: AccessLevel, words: Words): string | undefined {
  // A list of what cannot be assigned says nothing of what methods change, and would make a builder look immutable.
  const isReadonly = type.modifiers.includes("readonly");
  const isAssignable = states.some(({ setter }) => setter && reaches(reader, setter.level));
  if (states.length === 0 || !(isAssignable || isReadonly)) return undefined;
  const groups = groupBy(states, ({ when, setter }) => {
    if (setter && reaches(reader, setter.level)) return when === "anyTime" ? "free" : "initial";
    return when === "constructor" ? "initial" : "fixed";
  });
  const clause = (group: readonly State[] | undefined, key: "state.settable" | "state.setAtCreation") => {
    return group && words.say(key, { names: named(group, words), count: group.length });
  };
  const clauses = [
    isReadonly && words.say("state.readonly"),
    clause(groups.get("free"), "state.settable"),
    clause(groups.get("initial"), "state.setAtCreation"),
  ];
  return sentenceOf(clauses, words);
}
