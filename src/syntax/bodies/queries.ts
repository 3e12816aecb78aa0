// Reads query expressions.
import { NAME } from "../scan/kinds.ts";
import { isWord } from "../scan/tokens.ts";
import type { Cursor } from "./cursor.ts";
import type { Query, QueryClause } from "./nodes.ts";
import { takeType, typeEnd } from "./types.ts";

const KEYWORDS = "from where join on equals into let orderby ascending descending select group by".split(" ");

export function isQueryKeyword(cursor: Cursor, at: number): boolean {
  return cursor.isInQuery && KEYWORDS.some((word) => isWord(cursor.tokens, at, word));
}

export function startsQuery(cursor: Cursor): boolean {
  if (!cursor.isWord("from")) return false;
  const end = cursor.kind(2) === "in" ? cursor.at + 1 : typeEnd(cursor, cursor.at + 1);
  return cursor.kindOf(end) === NAME && cursor.kindOf(end + 1) === "in";
}

export function takeQuery(cursor: Cursor): Query {
  const wasInQuery = cursor.isInQuery;
  cursor.isInQuery = true;
  const clauses: QueryClause[] = [];
  for (let clause = takeClause(cursor); clause; clause = takeClause(cursor)) {
    clauses.push(clause);
    if (clause.kind === "orderby") takeOrderings(cursor, clauses);
    if ((clause.kind === "select" || clause.kind === "group") && !cursor.isWord("into")) break;
  }
  cursor.isInQuery = wasInQuery;
  return { kind: "query", clauses };
}

function takeClause(cursor: Cursor): QueryClause | undefined {
  if (cursor.takeWord("from")) return { kind: "from", ...takeRangeVariable(cursor) };
  if (cursor.takeWord("into")) return { kind: "into", name: cursor.takeName() };
  if (cursor.takeWord("join")) {
    const variable = takeRangeVariable(cursor);
    const keys = ["on", "equals"].map((word) => expressionAfter(cursor, word));
    return { kind: "join", ...variable, keys, into: cursor.takeWord("into") ? cursor.takeName() : undefined };
  }
  if (cursor.takeWord("let")) {
    const name = cursor.takeName();
    cursor.take("=");
    return { kind: "let", name, value: cursor.expression() };
  }
  if (cursor.takeWord("group"))
    return { kind: "group", value: cursor.expression(), key: expressionAfter(cursor, "by") };
  const kind = (["where", "orderby", "select"] as const).find((word) => cursor.takeWord(word));
  return kind && { kind, value: cursor.expression() };
}

function takeRangeVariable(cursor: Cursor) {
  const type = cursor.kind(1) === "in" ? undefined : takeType(cursor);
  const name = cursor.takeName();
  cursor.take("in");
  return { type, name, source: cursor.expression() };
}

function expressionAfter(cursor: Cursor, word: string) {
  cursor.takeWord(word);
  return cursor.expression();
}

function takeOrderings(cursor: Cursor, clauses: QueryClause[]): void {
  for (;;) {
    if (!cursor.takeWord("ascending")) cursor.takeWord("descending");
    if (!cursor.take(",")) return;
    clauses.push({ kind: "orderby", value: cursor.expression() });
  }
}
