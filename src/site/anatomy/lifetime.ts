// Lifetime: whether an instance needs disposing, and what runs before the first and after the last use.

import { memoize } from "../../caching/memoize.ts";
import { groupBy } from "../../collections/group.ts";
import { allInterfaces } from "../../model/hierarchy.ts";
import { labelOf } from "../../model/names.ts";
import type { MemberSymbol, TypeSymbol } from "../../model/symbols.ts";
import { type PageContext, siteIndex } from "../context.ts";
import { asCode } from "../symbol/phrase.ts";
import { availabilityOf } from "../symbol/status.ts";
import { selfAndBases } from "./family.ts";
import { entryOf, headOf, type PanelDraft, type RowHead, rowOf } from "./panel.ts";
import { sentenceOf } from "./wording.ts";

const DISPOSALS = [
  { statement: "using", method: "Dispose", contract: "T:System.IDisposable" },
  { statement: "await using", method: "DisposeAsync", contract: "T:System.IAsyncDisposable" },
];

const HOOK_NAMES = new Set(["Dispose", "DisposeAsync", "Finalize", ".cctor"]);

/** The members that a type declares and the language calls, by name. */
const hooksOf = siteIndex(() =>
  memoize((type: TypeSymbol) => {
    const hooks = type.members.filter((member) => HOOK_NAMES.has(member.name) && member.parameters.length === 0);
    return groupBy(hooks, (member) => member.name);
  }),
);

export function lifetimePanel(type: TypeSymbol, page: PageContext): PanelDraft | undefined {
  const { words } = page;
  const own = hooksOf(page)(type);
  const line = selfAndBases(type).filter((each) => each.base || each === type);
  const hooksNamed = (name: string) => line.flatMap((each) => hooksOf(page)(each).get(name) ?? []);
  const isRefStruct = type.kind === "struct" && type.modifiers.includes("ref");

  const disposals = DISPOSALS.filter(({ method, contract }) => {
    // A ref struct needs only the method.
    const hasPattern = isRefStruct && own.get(method)?.some((each) => isPublicInstance(each) && page.api.shows(each));
    return hasPattern || allInterfaces(type).some((each) => each.kind === "named" && each.symbol.id === contract);
  }).map(({ statement, method }) => ({ statement, member: hooksNamed(method)[0] }));
  const finalizer = hooksNamed("Finalize").find((member) => member.kind === "finalizer");
  const staticConstructor = own.get(".cctor")?.[0];

  const statements = disposals.map(({ statement, member }) => {
    const availability = member && availabilityOf(member, words);
    return availability ? `${asCode(statement)} (${availability})` : asCode(statement);
  });
  const clauses = [
    statements.length > 0 && words.say("lifetime.dispose", { statements: words.list(statements, "or") }),
    isRefStruct && words.say("lifetime.stackOnly"),
    finalizer && words.say(finalizer.container === type ? "lifetime.hasFinalizer" : "lifetime.inheritsFinalizer"),
    staticConstructor && words.say("lifetime.hasStaticConstructor"),
  ];
  const gist = sentenceOf(clauses, words);

  const row = (head: RowHead, member: MemberSymbol | undefined) =>
    member && page.api.shows(member) ? rowOf(head, [entryOf(member, labelOf(member))], page) : undefined;
  const rows = [
    ...disposals.map(({ statement, member }) => {
      const aside = words.say("lifetime.disposal.aside", { statement: asCode(statement) });
      return row({ label: words.say("lifetime.disposal"), aside }, member);
    }),
    row(headOf("lifetime.finalizer", words), finalizer),
    row(headOf("lifetime.staticConstructor", words), staticConstructor),
  ];
  return { id: "lifetime", title: words.say("lifetime.title"), gist: () => gist, rows };
}

function isPublicInstance({ access, modifiers }: MemberSymbol): boolean {
  return access === "public" && !modifiers.includes("static");
}
