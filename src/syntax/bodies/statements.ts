// Reads statements. Semicolons may be missing, and what starts no statement is passed over.
import { NAME } from "../scan/kinds.ts";
import { endAt, offsetAt } from "../scan/tokens.ts";
import type { Cursor } from "./cursor.ts";
import { takeLocalDeclaration } from "./local-declarations.ts";
import type { Block, Case, Expression, PlacedStatement, Statement } from "./nodes.ts";
import { takeCase } from "./patterns.ts";
import { takeType } from "./types.ts";
import { takeDeclaration, takeRefKind } from "./variables.ts";

const EMPTY: Statement = { kind: "scope", parts: [] };

export function takeBlock(cursor: Cursor): Block {
  return { kind: "block", statements: cursor.enclosed(() => takeStatements(cursor, () => false)) };
}

function takeStatements(cursor: Cursor, isAtEnd: () => boolean): PlacedStatement[] {
  const statements: PlacedStatement[] = [];
  while (!cursor.isDone && !isAtEnd()) statements.push(takePlacedStatement(cursor));
  return statements;
}

/** It takes at least one token. */
export function takePlacedStatement(cursor: Cursor): PlacedStatement {
  const { tokens, at } = cursor;
  const statement = takeStatement(cursor);
  if (cursor.at === at) cursor.skip();
  return { statement, start: offsetAt(tokens, at), end: endAt(tokens, cursor.at - 1) };
}

function takeStatement(cursor: Cursor): Statement {
  return cursor.nested(() => {
    while (cursor.kind() === NAME && cursor.kind(1) === ":") cursor.at += 2;
    if (cursor.isWord("await") && cursor.kind(1) === "using") cursor.skip();
    const compound = takeCompound(cursor);
    if (compound) return compound;
    const simple = takeSimple(cursor);
    cursor.take(";");
    return simple;
  });
}

function takeCompound(cursor: Cursor): Statement | undefined {
  const kind = cursor.kind();
  if (kind === "{") return takeBlock(cursor);
  if (cursor.isWord("await") && cursor.kind(1) === "foreach") return takeForeach(cursor);
  if (cursor.kind(1) === "{" && ["checked", "unchecked", "unsafe"].some((word) => cursor.take(word))) {
    return takeBlock(cursor);
  }
  if (kind === "try") return takeTry(cursor);
  if (cursor.take("do")) {
    const body = takeStatement(cursor);
    const condition = cursor.take("while") ? takeHeader(cursor) : [];
    cursor.take(";");
    return { kind: "scope", parts: [body, ...condition] };
  }
  if (cursor.kind(1) !== "(") return undefined;
  if (kind === "if") return takeIf(cursor);
  if (kind === "foreach") return takeForeach(cursor);
  if (cursor.take("switch")) return takeSwitch(cursor);
  if (!["for", "while", "using", "lock", "fixed"].some((word) => cursor.take(word))) return undefined;
  const header = takeHeader(cursor);
  return { kind: "scope", parts: [...header, takeStatement(cursor)] };
}

function takeSimple(cursor: Cursor): Statement {
  if (cursor.isWord("yield") && (cursor.kind(1) === "return" || cursor.kind(1) === "break")) {
    cursor.at += 2;
    return { kind: "yield", value: optionalExpression(cursor) };
  }
  if (cursor.take("return")) return { kind: "return", value: optionalExpression(cursor) };
  if (cursor.take("break") || cursor.take("continue") || cursor.takeEllipsis()) return EMPTY;
  if (cursor.take("goto") && !cursor.take("case")) {
    cursor.skip();
    return EMPTY;
  }
  cursor.take("using");
  return takeLocalDeclaration(cursor) ?? { kind: "expression", value: cursor.expression() };
}

function optionalExpression(cursor: Cursor): Expression | undefined {
  return cursor.kind() === ";" ? undefined : cursor.expression();
}

/** The declarations and expressions in the parentheses of a `for`, a `using` or the like. */
function takeHeader(cursor: Cursor): Statement[] {
  if (cursor.kind() !== "(") return [];
  return cursor.enclosed(() => {
    const parts: Statement[] = [];
    while (!cursor.isDone) {
      const declaration = parts.length === 0 ? takeLocalDeclaration(cursor) : undefined;
      parts.push(declaration ?? { kind: "expression", value: cursor.expression() });
      cursor.skip();
    }
    return parts;
  });
}

/** A chain of `else if` is read in a loop, as it may be long. */
function takeIf(cursor: Cursor): Statement {
  const branches: { condition: Expression | undefined; body: Statement }[] = [];
  for (;;) {
    const hasCondition = cursor.kind(1) === "(" && cursor.take("if");
    const condition = hasCondition ? cursor.enclosed(() => cursor.expression()) : undefined;
    branches.push({ condition, body: takeStatement(cursor) });
    if (!hasCondition || !cursor.take("else")) return { kind: "if", branches };
  }
}

function takeForeach(cursor: Cursor): Statement {
  const isAsync = cursor.takeWord("await");
  cursor.skip();
  if (cursor.kind() !== "(") return EMPTY;
  const { variable, collection } = cursor.enclosed(() => {
    takeRefKind(cursor);
    const variable = takeDeclaration(cursor) ?? cursor.expression("unary");
    cursor.take("in");
    return { variable, collection: cursor.expression() };
  });
  return { kind: "foreach", variable, collection, isAsync, body: takeStatement(cursor) };
}

function takeSwitch(cursor: Cursor): Statement {
  const value = cursor.expression("unary");
  const isAtLabel = () => cursor.kind() === "case" || (cursor.kind() === "default" && cursor.kind(1) === ":");
  const sections: { cases: Case[]; statements: PlacedStatement[] }[] = [];
  if (cursor.kind() !== "{") return { kind: "switch", value, sections };
  cursor.enclosed(() => {
    while (!cursor.isDone) {
      const cases: Case[] = [];
      while (isAtLabel()) {
        if (cursor.take("case")) cases.push(takeCase(cursor));
        else cursor.skip();
        // In a label, unlike after `is`, a constant may have any operator.
        while (operatorsFollow(cursor)) cases.push(takeCase(cursor));
        cursor.take(":");
      }
      sections.push({ cases, statements: takeStatements(cursor, isAtLabel) });
    }
  });
  return { kind: "switch", value, sections };
}

function operatorsFollow(cursor: Cursor): boolean {
  return cursor.take("|") || cursor.take("&") || cursor.take("^");
}

function takeTry(cursor: Cursor): Statement {
  cursor.skip();
  const parts = [takeStatement(cursor)];
  while (cursor.take("catch")) {
    const caught = cursor.kind() === "(" ? [cursor.enclosed(() => takeCaught(cursor))] : [];
    const filter = cursor.takeWord("when") ? takeHeader(cursor) : [];
    parts.push({ kind: "scope", parts: [...caught, ...filter, takeStatement(cursor)] });
  }
  if (cursor.take("finally")) parts.push(takeStatement(cursor));
  return { kind: "scope", parts };
}

function takeCaught(cursor: Cursor): Statement {
  return { kind: "variables", type: takeType(cursor), isConst: false, variables: [{ name: cursor.takeName() }] };
}
