// Which constructor calls which, as trees that flow down into the one that does the work and on into the bases.

import { groupBy } from "../../collections/group.ts";
import { narrower, widestLevel } from "../../model/access.ts";
import { labelOf } from "../../model/names.ts";
import { sortMembers } from "../../model/order.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { levelOf } from "../../model/visibility.ts";
import type { PageContext } from "../context.ts";
import { statusOf } from "../symbol/status.ts";
import { callOf } from "./chain-calls.ts";
import { entryOf, linkOf, moreOf } from "./panel.ts";
import type { ChainNode, ChainStep, Chains } from "./view.ts";

const MAX_CONSTRUCTORS = 24;
/** Each caller is indented, and a phone has room for only so many steps. */
const MAX_DEPTH = 6;
const MAX_BASE_STEPS = 6;

/** The instance constructors, shown or not. */
export function constructorsOf(type: TypeSymbol): MemberSymbol[] {
  return type.members.filter((member) => member.name === ".ctor");
}

/** Undefined where no shown constructor passes anything on, as the picture would only repeat their list. */
export function chainsOf(type: TypeSymbol, page: PageContext): Chains | undefined {
  const declared = constructorsOf(type).filter((each) => each.synthesis !== "record" && page.api.shows(each));
  if (!declared.some((each) => delegates(each) || each.chain?.arguments)) return undefined;

  const constructors = sortMembers(declared, page.settings.memberOrder);
  const undrawn = new Set(constructors);
  const callersOf = groupBy(constructors, ({ chain }) =>
    chain?.target && undrawn.has(chain.target) ? chain.target : undefined,
  );
  const hasRoom = () => constructors.length - undrawn.size < MAX_CONSTRUCTORS;

  function draw(member: MemberSymbol, depth: number): ChainNode {
    undrawn.delete(member);
    const all = callersOf.get(member) ?? [];
    const callers = all.flatMap((caller) => (depth < MAX_DEPTH && hasRoom() ? [draw(caller, depth + 1)] : []));
    const step = stepOf(member, page, all.length > 0 && !delegates(member));
    return { level: widestLevel([step, ...callers]), step, callers };
  }

  const roots = callersOf.get(undefined) ?? [];
  const trees = roots.flatMap((root) => (hasRoom() ? [{ bases: baseSteps(root, page), ...draw(root, 0) }] : []));
  const omitted = [...undrawn].map((member) => ({ level: levelOf(member) }));
  return { level: widestLevel(trees), trees, more: moreOf(omitted, page) };
}

/** A struct's `: this()` only zeroes it, unless the struct declares that constructor. */
function delegates({ chain }: MemberSymbol): boolean {
  return chain?.keyword === "this" && chain.target?.synthesis !== "defaultConstructor";
}

/** It ends at `object`, and before a constructor that is uncertain or not shown. */
function baseSteps(root: MemberSymbol, page: PageContext): ChainStep[] {
  const steps: ChainStep[] = [];
  let level = levelOf(root);
  let next = root.chain?.keyword === "base" ? root.chain.target : undefined;
  while (next?.container.base && page.api.shows(next) && steps.length < MAX_BASE_STEPS) {
    level = narrower(level, levelOf(next));
    steps.push({ ...stepOf(next, page, false), level });
    next = next.chain?.target;
  }
  return steps;
}

function stepOf(member: MemberSymbol, page: PageContext, doesTheWork: boolean): ChainStep {
  const status = statusOf(member);
  const notes = [member.access !== "public" && member.access, status && page.words.say(`status.${status}`)];
  return {
    note: notes.filter(Boolean).join(", ") || undefined,
    call: callOf(member, page),
    doesTheWork,
    ...linkOf(entryOf(member, labelOf(member)), page),
  };
}
