// What can be assigned: who can assign each field and property, and when.

import { groupBy } from "../../collections/group.ts";
import { type Access, type AccessLevel, reaches } from "../../model/access.ts";
import { isMember } from "../../model/kinds.ts";
import { labelOf } from "../../model/names.ts";
import { sortMembers } from "../../model/order.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { levelOf, levelOfAccessor } from "../../model/visibility.ts";
import type { PageContext } from "../context.ts";
import { type Entry, entryOf, type PanelDraft, rowOf } from "./panel.ts";
import { named, seenBy, sentenceOf } from "./wording.ts";

/** In the order of the rows. */
const MOMENTS = [
  "At any time",
  "In an initializer",
  "In a constructor",
  "When the type starts",
  "Not from outside",
  "No setter",
  "At compile time",
] as const;
type Moment = (typeof MOMENTS)[number];

const SETTERS: Record<Access, string> = {
  public: "by anyone",
  "protected internal": "by subclasses and its assembly",
  protected: "by subclasses",
  internal: "by its assembly",
  "private protected": "by subclasses in its assembly",
  private: "by the type itself",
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
  if (states.every((state) => state.when === "At compile time")) return undefined;

  const byMoment = groupBy(states, (state) => state.when);
  const rows = MOMENTS.flatMap((label) => {
    const groups = groupBy(byMoment.get(label) ?? [], (state) => state.aside);
    return [...groups].map(([aside, entries]) => rowOf({ label, aside }, entries, page));
  });
  return {
    id: "state",
    title: "What can be assigned",
    gist: (reader) => gistOf(type, seenBy(reader, states), reader),
    rows,
    footnote: "This is about assignment. What a getter returns, or what a member refers to, may still change.",
    isCommonplace: states.length === 1 || states.every(isPlainProperty),
  };
}

function isState({ kind, explicitInterface, extension, synthesis }: MemberSymbol): boolean {
  const hasValue = kind === "field" || kind === "property" || kind === "indexer";
  return hasValue && !explicitInterface && !extension && !synthesis;
}

function isPlainProperty({ symbol, when, setter }: State): boolean {
  return isMember(symbol) && symbol.isAutomatic === true && when === "At any time" && setter?.access === "public";
}

function stateOf(member: MemberSymbol, page: PageContext): State | undefined {
  const assignment = member.kind === "field" ? fieldAssignment(member) : propertyAssignment(member, page);
  if (!assignment) return undefined;
  const { modifiers, backingField, container } = member;
  const isNotablyStatic = !container.modifiers.includes("static") && !modifiers.includes("const");
  const notes = modifiers.filter((each) => each === "required" || (each === "static" && isNotablyStatic));
  return {
    aside: [assignment.setter && SETTERS[assignment.setter.access], storageOf(member)].filter(Boolean).join(", "),
    field: backingField && page.api.shows(backingField) ? backingField : undefined,
    ...assignment,
    ...entryOf(member, labelOf(member), notes.join(" ") || undefined),
  };
}

function fieldAssignment(field: MemberSymbol): Assignment {
  if (field.modifiers.includes("const")) return { when: "At compile time" };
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
      if (!reaches(page.api.access, level) && setter.access !== declared.access) return { when: "Not from outside" };
      const when = setter.kind === "init" ? "In an initializer" : "At any time";
      return { when, setter: { access: setter.access, level: setter.access === declared.access ? "public" : level } };
    }
    if (!declared.modifiers.includes("override")) {
      return property.isAutomatic ? duringConstruction(property) : { when: "No setter" };
    }
  }
  return undefined;
}

function byWhoeverSees(member: MemberSymbol): Assignment {
  return { when: "At any time", setter: { access: member.access, level: levelOf(member) } };
}

function duringConstruction({ modifiers }: MemberSymbol): Assignment {
  return { when: modifiers.includes("static") ? "When the type starts" : "In a constructor" };
}

function storageOf({ kind, modifiers, isAutomatic, isUnimplemented }: MemberSymbol): string | undefined {
  if (kind === "field") return modifiers.includes("const") ? "copied into callers" : "field";
  if (modifiers.includes("abstract")) return "abstract";
  if (isUnimplemented || modifiers.includes("extern")) return undefined;
  return isAutomatic ? "automatic" : "computed";
}

function gistOf(type: TypeSymbol, states: readonly State[], reader: AccessLevel): string | undefined {
  // A list of what cannot be assigned says nothing of what methods change, and would make a builder look immutable.
  const isReadonly = type.modifiers.includes("readonly");
  const isAssignable = states.some(({ setter }) => setter && reaches(reader, setter.level));
  if (states.length === 0 || !(isAssignable || isReadonly)) return undefined;
  const groups = groupBy(states, ({ when, setter }) => {
    if (setter && reaches(reader, setter.level)) return when === "At any time" ? "free" : "initial";
    return when === "In a constructor" ? "initial" : "fixed";
  });
  const clause = (group: readonly State[] | undefined, predicate: string) => {
    return group && `${named(group)} ${group.length === 1 ? "is" : "are"} ${predicate}`;
  };
  return sentenceOf([
    isReadonly && "as a `readonly` struct, it cannot reassign its instance fields",
    clause(groups.get("free"), "settable at any time"),
    clause(groups.get("initial"), "set only at creation"),
  ]);
}
