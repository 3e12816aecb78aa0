// The "What changed" page.
import { widestLevel } from "../../model/access.ts";
import { levelOf } from "../../model/visibility.ts";
import type { ChangeSection, Changes, SymbolChange } from "../changes.ts";
import type { PageContext } from "../context.ts";
import { symbolChangedBy } from "../symbol/changed.ts";
import { shortSummary } from "../symbol/comment.ts";
import { type Phrase, phraseOf } from "../symbol/phrase.ts";
import type { Html, Link, PageHead, Section } from "../view.ts";
import { outlineItem } from "./rows.ts";

const ANCHORS: Record<ChangeSection["kind"], string> = {
  binary: "breaks-compiled-callers",
  source: "breaks-source",
  added: "added-safe",
  obsolete: "newly-obsolete-safe",
  changed: "changed-safe",
  removed: "removed-safe",
};

/** Past this many, a section counts the rest, so that a browser opens the page. */
const MAX_CHANGES = 2000;

interface ChangesView extends PageHead {
  since: string;
  groups: ChangeGroup[];
}

interface ChangeGroup extends Section {
  isBreaking: boolean;
  changes: ChangeView[];
  omitted: number;
}

interface ChangeView extends Link {
  level: Section["level"];
  /** Only where the site has several. */
  assembly?: string;
  /** A new symbol's own. */
  summary?: Html;
  explanation?: Phrase;
  /** Where the explanation is translated: what exactly changed, which csdoc can say only in English. */
  detail?: Phrase;
  /** Only where the signature changed. */
  signatures?: { before: string; after: string };
}

export function changesView({ since, sections }: Changes, page: PageContext<Html>): ChangesView {
  const groups = sections.map((section) => groupOf(section, page));
  return {
    title: page.words.say("changes.title"),
    description: page.words.say("changes.description", { version: since }),
    breadcrumbs: [],
    outline: groups.map(outlineItem),
    since,
    groups,
  };
}

function groupOf({ kind, isBreaking, changes }: ChangeSection, page: PageContext<Html>): ChangeGroup {
  const hasSeveral = page.api.assemblies.length > 1;
  const views = changes.slice(0, MAX_CHANGES).map((change) => changeView(change, hasSeveral, page));
  return {
    id: ANCHORS[kind],
    title: page.words.say(`changes.${kind}`),
    level: widestLevel(views),
    isBreaking,
    changes: views,
    omitted: changes.length - views.length,
  };
}

function changeView(change: SymbolChange, namesAssembly: boolean, page: PageContext<Html>): ChangeView {
  const { name, assembly, explanation, before, after } = change;
  const symbol = symbolChangedBy(change, page);
  return {
    text: name,
    href: symbol && page.links.toSymbol(symbol),
    // Whoever could see a symbol must learn that it is gone or changed, even if they can no longer see it.
    level: symbol && change.isNew ? levelOf(symbol) : "public",
    assembly: namesAssembly && name !== assembly ? assembly : undefined,
    summary: symbol && change.isNew ? shortSummary(symbol, page) : undefined,
    ...(explanation && explained(explanation, page)),
    signatures: before && after && before !== after ? { before, after } : undefined,
  };
}

function explained(
  { summary, reason }: NonNullable<SymbolChange["explanation"]>,
  { words }: PageContext,
): Pick<ChangeView, "explanation" | "detail"> {
  if (/^en\b/.test(words.find(reason).lang)) return { explanation: phraseOf(`${summary} ${words.say(reason)}`) };
  return { explanation: phraseOf(words.say(reason)), detail: phraseOf(summary) };
}
