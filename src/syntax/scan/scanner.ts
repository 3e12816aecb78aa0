// Cuts a file into tokens, once for all of its targets, and sets its doc comments aside.
import type { RawComment } from "../../model/symbols.ts";
import { syntaxRules } from "../rules.ts";
import { isFirstOnLine, lineEnd, type Problem, pushProblem } from "../source.ts";
import type { TargetSet } from "./conditions.ts";
import { type DocStyle, docStyleAt } from "./doc-styles.ts";
import { identifierEnd, isAsciiWordCharacter, isDigit } from "./identifiers.ts";
import { codeOf, codeOfWord, INVALID, LITERAL } from "./kinds.ts";
import { type Pragma, Preprocessor } from "./preprocessor.ts";
import { characterEnd, runLength, stringEnd, stringFormAt, UNTERMINATED } from "./strings.ts";

export interface Scan {
  /** Three numbers for each token: the code of its kind, its start and its end. */
  cells: Int32Array;
  stretches: Stretch[];
  pragmas: Pragma[];
  problems: Problem[];
}

/** A run of consecutive tokens that the same targets compile. */
interface Stretch {
  targets: TargetSet;
  from: number;
  to: number;
  docRuns: DocRun[];
}

/** Doc comments of one style that only white space separates. */
interface DocRun {
  /** The token that follows the comments. */
  token: number;
  style: DocStyle;
  starts: number[];
  /** Filled on first use. */
  comment: RawComment | undefined;
}

const NUMBER = /0[xXbB]\w*|[\d_]*(\.\d[\d_]*)?([eE][+-]?\d[\d_]*)?\w*/y;

/** By character code: 1 for a character that is a whole token, whatever follows it. */
const STANDS_ALONE = Uint8Array.from(
  { length: 128 },
  (_, code) => +"(){}[];,?*+-&%^~".includes(String.fromCharCode(code)),
);

/** A first guess at how many tokens a text has. The buffer doubles when it is full. */
const CHARACTERS_PER_TOKEN = 8;

/** `defines` has the symbols of each target. */
export function scan(text: string, defines: readonly (readonly string[])[]): Scan {
  return new Scanner(text, defines).scan();
}

class Scanner {
  private readonly text: string;
  private readonly problems: Problem[] = [];
  private readonly preprocessor: Preprocessor;
  private readonly stretches: Stretch[] = [];
  private stretch: Stretch;
  private cells: Int32Array;
  private count = 0;
  /** The run that a further doc comment would join. An ordinary comment or a directive ends it. */
  private docRun: DocRun | undefined;

  constructor(text: string, defines: readonly (readonly string[])[]) {
    this.text = text;
    this.cells = new Int32Array(3 * Math.ceil((text.length + 1) / CHARACTERS_PER_TOKEN));
    this.preprocessor = new Preprocessor(text, defines, this.problems);
    this.stretch = { targets: this.preprocessor.active, from: 0, to: 0, docRuns: [] };
  }

  scan(): Scan {
    this.addTokens();
    this.endStretch();
    this.preprocessor.finish();
    return {
      cells: this.cells,
      stretches: this.stretches,
      pragmas: this.preprocessor.pragmas,
      problems: this.problems,
    };
  }

  private addTokens(): void {
    const { text } = this;
    for (let at = 0; at < text.length; ) {
      const code = text.charCodeAt(at);
      if (code <= 32) at++;
      else if (code > 127) at = this.afterWord(at);
      else if (STANDS_ALONE[code] === 1) at = this.addCode(code, at, at + 1);
      else if (isDigit(code)) at = this.afterNumber(at);
      else if (isAsciiWordCharacter(code)) at = this.afterWord(at);
      else at = this.afterSymbol(at);
    }
  }

  private addCode(code: number, start: number, end: number): number {
    const cell = 3 * this.count++;
    if (cell === this.cells.length) {
      const full = this.cells;
      this.cells = new Int32Array(2 * cell);
      this.cells.set(full);
    }
    this.cells[cell] = code;
    this.cells[cell + 1] = start;
    this.cells[cell + 2] = end;
    return end;
  }

  private add(kind: string, start: number, end: number): number {
    return this.addCode(kind.length === 1 ? kind.charCodeAt(0) : codeOf(kind), start, end);
  }

  private afterWord(start: number): number {
    const end = identifierEnd(this.text, start);
    return end === start
      ? this.afterStrayCharacter(start)
      : this.addCode(codeOfWord(this.text, start, end), start, end);
  }

  private afterStrayCharacter(start: number): number {
    const character = this.text.charAt(start);
    const isSpace = character.trim() === "" || character === "\u0085";
    return isSpace ? start + 1 : this.add(INVALID, start, start + 1);
  }

  private afterNumber(start: number): number {
    NUMBER.lastIndex = start;
    NUMBER.test(this.text);
    return this.add(LITERAL, start, NUMBER.lastIndex);
  }

  private afterSymbol(start: number): number {
    const { text } = this;
    const character = text.charAt(start);
    const next = text.charAt(start + 1);
    switch (character) {
      case ".":
        if (next === ".") return this.add("..", start, start + 2);
        return isDigit(next.charCodeAt(0)) ? this.afterNumber(start) : this.add(".", start, start + 1);
      case "/":
        if (next === "/") return this.afterLineComment(start);
        return next === "*" ? this.afterBlockComment(start) : this.add("/", start, start + 1);
      case "=":
      case "!":
      case "<":
      case ">":
      case "|":
        return this.afterOperator(start, character, next);
      case ":":
        return next === ":" ? this.add("::", start, start + 2) : this.add(":", start, start + 1);
      case '"':
      case "$":
      case "@":
        return this.afterString(start);
      case "'":
        return this.afterLiteral(start, characterEnd(text, start));
      case "#":
        return isFirstOnLine(text, start) ? this.afterDirective(start) : this.afterStrayCharacter(start);
      default:
        return this.afterWord(start);
    }
  }

  /** Keeps `=`, `<` and `>` apart from the operators that hold them. `>>` stays two tokens: it may close generics. */
  private afterOperator(start: number, character: string, next: string): number {
    if (next === character && (start === 0 || this.text[start - 1] === "\n")) {
      const end = this.preprocessor.afterConflictMarker(start);
      if (end > start) return end;
    }
    const isPair = next === "=" || (character === "=" && next === ">") || (character === "<" && next === "<");
    return isPair ? this.add(character + next, start, start + 2) : this.add(character, start, start + 1);
  }

  private afterString(start: number): number {
    const form = stringFormAt(this.text, start);
    if (form) return this.afterLiteral(start, stringEnd(this.text, form));
    const dollars = runLength(this.text, start, "$");
    return dollars > 0 ? this.add(INVALID, start, start + dollars) : this.afterWord(start);
  }

  /** An unterminated literal takes the rest of its line, and no more. */
  private afterLiteral(start: number, end: number): number {
    if (end !== UNTERMINATED) return this.add(LITERAL, start, end);
    this.warn(start, "This literal has no closing quote.", "Add the quote.");
    return this.add(INVALID, start, lineEnd(this.text, start));
  }

  private afterDirective(start: number): number {
    this.docRun = undefined;
    const end = this.preprocessor.afterDirective(start);
    if (this.preprocessor.active !== this.stretch.targets) this.endStretch();
    return end;
  }

  private endStretch(): void {
    const { stretch, count } = this;
    stretch.to = count;
    if (count > stretch.from || stretch.docRuns.length > 0) this.stretches.push(stretch);
    this.stretch = { targets: this.preprocessor.active, from: count, to: count, docRuns: [] };
  }

  private afterLineComment(start: number): number {
    this.noteComment(start);
    return lineEnd(this.text, start);
  }

  private afterBlockComment(start: number): number {
    const { text } = this;
    const close = text.indexOf("*/", start + 2);
    if (close < 0) {
      this.warn(start, "This comment never ends, so the rest of the file was not read.", "Add the closing */.");
      return text.length;
    }
    this.noteComment(start);
    return close + 2;
  }

  private noteComment(start: number): void {
    const style = docStyleAt(this.text, start);
    if (!style) {
      this.docRun = undefined;
    } else if (this.docRun?.token === this.count && this.docRun.style === style) {
      this.docRun.starts.push(start);
    } else {
      this.docRun = { token: this.count, style, starts: [start], comment: undefined };
      this.stretch.docRuns.push(this.docRun);
    }
  }

  private warn(offset: number, message: string, remedy: string): void {
    pushProblem(this.problems, { rule: syntaxRules.syntaxError, message, remedy, offset });
  }
}
