// Carries a bound program over an edit that changed nothing but comments, bodies and positions.
//
// The binder copies comments without reading them, and only ever compares positions. So where two parses are equal
// but for those, and the positions keep their order, binding again would give the same symbols with new declarations.

import { isDeepStrictEqual } from "node:util";
import { declaresFileType } from "../binder/passes/declare-types.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Declaration, Program, RawComment } from "../model/symbols.ts";
import type { ParsedFile, ParsedProject } from "../syntax/declarations.ts";

interface Position {
  line: number;
  column: number;
}

interface Written extends Position {
  comment?: RawComment;
}

interface Move {
  from: Position;
  to: Written;
}

/** By file, and then by the old position. */
export type Moves = Map<string, Map<string, Move>>;

/** Undefined where the program must be bound again. */
export function findMoves(before: readonly ParsedProject[], after: readonly ParsedProject[]): Moves | undefined {
  if (before.length !== after.length) return undefined;
  const moves: Moves = new Map();
  for (const [index, { project, files }] of after.entries()) {
    const old = before[index];
    if (old?.project !== project || old.files.length !== files.length) return undefined;
    for (const [at, file] of files.entries()) {
      const oldFile = old.files[at];
      if (oldFile === file) continue;
      // A program does not list the types of a project that is only referenced, nor `file` types.
      const isListed = project.isDocumented && !file.variants.some(({ unit }) => declaresFileType(unit));
      if (!oldFile || !isListed || !addMoves(oldFile, file, moves)) return undefined;
    }
  }
  return moves;
}

export function applyMoves({ types }: Program, moves: Moves): void {
  const moved = new Set<Declaration>();
  function move(declaration: Declaration, hasOwnComment: boolean): void {
    const { file } = declaration.place;
    const to = moves.get(file)?.get(keyOf(declaration.place))?.to;
    if (!to || moved.has(declaration)) return;
    moved.add(declaration);
    declaration.place = { file, line: to.line, column: to.column };
    if (hasOwnComment) declaration.comment = to.comment;
  }

  for (const type of types) {
    if (!type.declarations.some(({ place }) => moves.has(place.file))) continue;
    for (const declaration of type.declarations) move(declaration, true);
    for (const member of type.members) {
      for (const declaration of member.declarations) move(declaration, !member.isPositional);
      if (member.extension) move(member.extension.declaration, true);
    }
  }
}

export function movedDiagnostic(diagnostic: Diagnostic, moves: Moves): Diagnostic {
  if (!diagnostic.place) return diagnostic;
  const { file } = diagnostic.place;
  const to = moves.get(file)?.get(keyOf(diagnostic.place))?.to;
  return to ? { ...diagnostic, place: { file, line: to.line, column: to.column } } : diagnostic;
}

function addMoves(before: ParsedFile, after: ParsedFile, moves: Moves): boolean {
  const found: Move[] = [];
  if (before.path !== after.path || !isAlike(readingsOf(before), readingsOf(after), found)) return false;
  const inFile = moves.get(after.path) ?? new Map<string, Move>();
  moves.set(after.path, inFile);
  for (const move of found) {
    // Each variant of the file, in each project that has it, must agree on what now stands for a position.
    const known = inFile.get(keyOf(move.from));
    if (known && !isDeepStrictEqual(known, move)) return false;
    inFile.set(keyOf(move.from), move);
  }
  return keepsOrder([...inFile.values()]);
}

/** What the binder takes from a file. */
function readingsOf({ variants }: ParsedFile): object[] {
  return variants.map(({ targets, unit }) => ({ ...unit, diagnostics: undefined, targets }));
}

/** Whether two pieces of syntax are equal but for positions and comments, which it adds to `found`. */
function isAlike(before: unknown, after: unknown, found: Move[]): boolean {
  if (!isRecord(before) || !isRecord(after)) return Object.is(before, after);
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  if (isWritten(before) && isWritten(after)) {
    const { line, column, comment } = after;
    found.push({ from: { line: before.line, column: before.column }, to: { line, column, comment } });
    for (const key of ["line", "column", "comment"]) keys.delete(key);
  }
  if (before.targets) {
    if (!isDeepStrictEqual(before.targets, after.targets)) return false;
    keys.delete("targets");
  }
  return [...keys].every((key) => isAlike(before[key], after[key], found));
}

function keepsOrder(moves: Move[]): boolean {
  moves.sort((a, b) => compare(a.from, b.from));
  return moves.every(({ to }, index) => {
    const previous = moves[index - 1];
    return !previous || compare(previous.to, to) < 0;
  });
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function isWritten(syntax: object): syntax is Written {
  return "line" in syntax && "column" in syntax;
}

function compare(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}

function keyOf({ line, column }: Partial<Position>): string {
  return `${line}:${column}`;
}
