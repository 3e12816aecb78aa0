// A diff as text for a terminal, as Markdown for a release note, and as JSON.

import { groupBy } from "../collections/group.ts";
import { printable } from "../diagnostics/format.ts";
import { counted } from "../diagnostics/words.ts";
import { type ApiDiff, type Change, isBreaking } from "./change.ts";
import type { Impact } from "./kinds.ts";

/** Rises when a field of the JSON goes or changes its meaning. */
const DIFF_FORMAT_VERSION = 1;

export interface NamedDiff extends ApiDiff {
  /** The two versions, as the user named them. */
  old: string;
  new: string;
}

/** Colours a heading. */
export type Paint = (heading: string, impact: Impact) => string;

/** The gravest first. Breaking changes are grouped by whom they break, and safe ones by what they do. */
const HEADINGS = {
  binary: "Breaks compiled callers",
  source: "Breaks source",
  added: "Added (safe)",
  obsolete: "Newly obsolete (safe)",
  changed: "Changed (safe)",
  removed: "Removed (safe)",
};

interface Section {
  kind: keyof typeof HEADINGS;
  heading: string;
  impact: Impact;
  changes: Change[];
}

export function sectionsOf(changes: readonly Change[]): Section[] {
  const groups = groupBy(changes, ({ impact, action }) => (impact === "safe" ? action : impact));
  return (Object.keys(HEADINGS) as Section["kind"][]).flatMap((kind) => {
    const group = groups.get(kind);
    return group?.[0] ? [{ kind, heading: HEADINGS[kind], impact: group[0].impact, changes: group }] : [];
  });
}

export function printText(diff: NamedDiff, paint: Paint = (heading) => heading): string {
  const nameOf = namerFor(diff);
  const sections = sectionsOf(diff.changes).flatMap(({ heading, impact, changes }) => [
    paint(heading, impact),
    ...[...groupBy(changes, subjectOf).values()].flatMap((ofSymbol) => textItem(ofSymbol, nameOf)),
    "",
  ]);
  return lines([...sections, printable(tally(diff, (name) => `'${name}'`)), `Version bump: ${diff.bump}`]);
}

export function printMarkdown(diff: NamedDiff): string {
  const nameOf = namerFor(diff);
  const sections = sectionsOf(diff.changes).flatMap(({ heading, changes }) => [
    `### ${heading}`,
    "",
    ...changes.flatMap((change) => markdownItem(change, nameOf(change))),
    "",
  ]);
  return lines(["## API changes", "", ...sections, tally(diff, codeSpan), "", `Version bump: **${diff.bump}**`]);
}

export function printJson({ old, new: now, bump, changes }: NamedDiff): string {
  const report = {
    formatVersion: DIFF_FORMAT_VERSION,
    old,
    new: now,
    breaking: changes.some(isBreaking),
    changes,
    bump,
  };
  return `${JSON.stringify(report, undefined, 2)}\n`;
}

/** A symbol's assembly is worth naming only where the changes are in several. */
function namerFor({ changes }: ApiDiff): (change: Change) => string {
  const isPlain = new Set(changes.map(({ assembly }) => assembly)).size === 1;
  return ({ name, assembly, symbolId }) => (isPlain || !symbolId ? name : `${name} in ${assembly}`);
}

function subjectOf({ action, assembly, symbolId, oldSymbolId }: Change): string {
  return [action, assembly, oldSymbolId ?? symbolId].join(" ");
}

/** All that happened to one symbol, with its signatures once. An addition's heading says all there is to say. */
function textItem(changes: readonly Change[], nameOf: (change: Change) => string): string[] {
  const [first] = changes;
  if (!first) return [];
  const sentences = changes.filter(({ kind }) => kind !== "added").map(({ summary, reason }) => `${summary} ${reason}`);
  const details = [...sentences, ...signatureLines(first)].map((line) => `    ${printable(line)}`);
  return [`  ${printable(`${first.action} ${nameOf(first)}`)}`, ...details];
}

function signatureLines({ before, after }: Change): string[] {
  if (before === after) return [];
  return [...(before ? [`- ${before}`] : []), ...(after ? [`+ ${after}`] : [])];
}

/** A release note needs no reason for an addition, and shows signatures only where there are two. */
function markdownItem(change: Change, name: string): string[] {
  if (change.kind === "added") return [`- ${codeSpan(name)}`];
  const { summary, reason, before, after } = change;
  const item = `- ${codeSpan(name)}: ${prose(`${summary} ${reason}`)}`;
  if (!before || !after || before === after) return [item];
  return [item, `  - Before: ${codeSpan(before)}`, `  - After: ${codeSpan(after)}`];
}

function tally({ changes, old, new: now }: NamedDiff, quote: (name: string) => string): string {
  const span = `from ${quote(old)} to ${quote(now)}`;
  if (changes.length === 0) return `The API did not change ${span}.`;
  return `${counted(changes.length, "change")} ${span}, ${changes.filter(isBreaking).length || "none"} breaking.`;
}

/** Keeps a sentence's code spans, and makes the rest plain text. */
function prose(sentence: string): string {
  const escaped = (text: string) => text.replace(/[\\*_[\]<>&~|#@]/g, "\\$&");
  const parts = printable(sentence).split("`");
  return parts.map((part, index) => (index % 2 === 0 ? escaped(part) : codeSpan(part))).join("");
}

function codeSpan(text: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
  const fence = "`".repeat(longestRun + 1);
  const padding = longestRun > 0 || text === "" ? " " : "";
  return fence + padding + printable(text) + padding + fence;
}

function lines(list: string[]): string {
  return list.map((line) => `${line}\n`).join("");
}
