// A place in a body's tokens. Reading never fails: what is not understood is passed over, up to the closing bracket.
import { LIMITS, LimitExceeded } from "../limits.ts";
import { END, NAME } from "../scan/kinds.ts";
import {
  after,
  inside,
  isWord,
  kindAt,
  nameAt,
  offsetAt,
  type Range,
  type Tokens,
  touchesPrevious,
} from "../scan/tokens.ts";
import type { Block, Expression } from "./nodes.ts";

/** The rules that nest within each other. The readers reach them through the cursor, and so form no import cycle. */
export interface Productions {
  expression(cursor: Cursor, loosest?: Level): Expression;
  block(cursor: Cursor): Block;
}

/**
 * Where an expression stops: before a binary operator, before `<` and what binds more loosely, before `=>`, or
 * never.
 */
export type Level = "unary" | "shift" | "guard" | "any";

export class Cursor {
  readonly tokens: Tokens;
  readonly productions: Productions;
  at: number;
  /** Whether `select`, `where` and the like are keywords here. */
  isInQuery = false;
  private end: number;
  private depth: number;

  constructor(tokens: Tokens, { from, to }: Range, productions: Productions, depth = 0) {
    this.tokens = tokens;
    this.productions = productions;
    this.at = from;
    this.end = to;
    this.depth = depth;
  }

  get isDone(): boolean {
    return this.at >= this.end;
  }

  kind(ahead = 0): string {
    return this.kindOf(this.at + ahead);
  }

  kindOf(token: number): string {
    return token < this.end ? kindAt(this.tokens, token) : END;
  }

  isWord(word: string, ahead = 0): boolean {
    return this.kind(ahead) === NAME && isWord(this.tokens, this.at + ahead, word);
  }

  /** Whether a token of a kind follows with no space before it, as the second half of `&&` does. */
  touches(kind: string, ahead: number): boolean {
    return this.kind(ahead) === kind && touchesPrevious(this.tokens, this.at + ahead);
  }

  take(kind: string): boolean {
    if (this.kind() !== kind) return false;
    this.at++;
    return true;
  }

  takeWord(word: string): boolean {
    return this.isWord(word) && this.take(NAME);
  }

  /** Empty if no identifier comes next. */
  takeName(): string {
    return this.kind() === NAME ? nameAt(this.tokens, this.at++) : "";
  }

  /** Takes the `...` by which a sample leaves something out. */
  takeEllipsis(): boolean {
    if (!this.isAtEllipsis) return false;
    do this.at++;
    while (this.touches(".", 0) || this.touches("..", 0));
    return true;
  }

  get isAtEllipsis(): boolean {
    if (this.kind() === "..") return this.touches(".", 1) || this.touches("..", 1);
    return !this.isDone && isWord(this.tokens, this.at, "…");
  }

  /** Passes one token, or a bracket with all that it encloses. */
  skip(): void {
    if (!this.isDone) this.at = after(this.tokens, this.at);
  }

  expression(loosest?: Level): Expression {
    return this.nested(() => this.productions.expression(this, loosest));
  }

  block(): Block {
    return this.productions.block(this);
  }

  /** Reads what the next bracket encloses, and passes its partner. */
  enclosed<Result>(read: () => Result): Result {
    const { at, end, tokens } = this;
    this.at = at + 1;
    this.end = Math.min(end, inside(tokens, at).to);
    const result = read();
    this.at = after(tokens, at);
    this.end = end;
    return result;
  }

  /** Reads the comma-separated items that the next bracket encloses. `spoil` marks one that something else follows. */
  list<Item>(read: () => Item, spoil?: (item: Item) => Item): Item[] {
    return this.enclosed(() => {
      const items: Item[] = [];
      while (!this.isDone) {
        const item = read();
        const isWhole = this.isDone || this.kind() === ",";
        items.push(isWhole || !spoil ? item : spoil(item));
        while (!this.isDone && !this.take(",")) this.skip();
      }
      return items;
    });
  }

  /**
   * Every recursive rule goes through this, which bounds the depth of the call stack. One more operator of a chain takes
   * few calls, and any other rule about as many as four do.
   */
  nested<Result>(read: () => Result, weight = 4): Result {
    this.depth += weight;
    if (this.depth > LIMITS.chain.most) throw new LimitExceeded(LIMITS.chain, offsetAt(this.tokens, this.at));
    const result = read();
    this.depth -= weight;
    return result;
  }

  /** A cursor in the code of an interpolation. */
  over(tokens: Tokens): Cursor {
    return new Cursor(tokens, { from: 0, to: tokens.count }, this.productions, this.depth);
  }
}
