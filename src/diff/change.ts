// What a comparison of two APIs gives.
import type { JsonSymbol } from "../output/json/format.ts";
import { CHANGES } from "../wording/english/changes.ts";
import { type Action, type Bump, type ChangeKind, type Impact, KINDS } from "./kinds.ts";

export interface ApiDiff {
  /**
   * Breaking changes come first. The members and nested types of an added or removed type are not listed separately.
   */
  changes: Change[];
  /** What semantic versioning asks for. */
  bump: Bump;
}

export interface Change {
  kind: ChangeKind;
  action: Action;
  impact: Impact;
  /** The symbol's ID in the new API, or in the old one if it is gone. Absent for a change to a whole assembly. */
  symbolId?: string;
  /** Where the change gave it another ID. */
  oldSymbolId?: string;
  assembly: string;
  /** The name that existing callers know, such as `Store.Box<T>.Put(T)`, or an assembly's name. */
  name: string;
  /** A sentence on what changed. Code in it and in the reason stands between backticks. */
  summary: string;
  /** A sentence on why that breaks, or is safe. */
  reason: string;
  /** The old and the new signature. */
  before?: string;
  after?: string;
  /** Where the new API declares it. */
  location?: { path: string; line: number; column: number };
}

/** One difference between two versions of a symbol. */
export type Finding = [kind: ChangeKind, summary: string];

export function changeOf([kind, summary]: Finding, old: JsonSymbol | undefined, now: JsonSymbol | undefined): Change {
  const symbol = now ?? old;
  return {
    ...assemblyChangeOf([kind, summary], symbol?.assembly ?? ""),
    ...(old ? {} : { action: "added" }),
    name: (old ?? now)?.displayName ?? "",
    symbolId: symbol?.id,
    oldSymbolId: old?.id === symbol?.id ? undefined : old?.id,
    before: old?.signature,
    after: now?.signature,
    location: now?.locations?.[0],
  };
}

export function assemblyChangeOf([kind, summary]: Finding, assembly: string): Change {
  const { action, impact } = KINDS[kind];
  return { kind, action, impact, assembly, name: assembly, summary, reason: CHANGES[`change.${kind}`] };
}

export function isBreaking({ impact }: Pick<Change, "impact">): boolean {
  return impact !== "safe";
}

/** Wraps text in backticks for a summary. The result is one line, and the text cannot close the code span. */
export function code(text: string): string {
  return `\`${text.replaceAll("`", "'").replace(/\s+/g, " ")}\``;
}
