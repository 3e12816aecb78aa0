// Cuts a file into tokens under one set of preprocessor symbols, setting its doc comments aside.
import { pairBrackets } from "./brackets.ts";
import { identifierEnd, isAsciiWordCharacter, isDigit, OTHER_KEYWORDS, PREDEFINED_KEYWORDS } from "./identifiers.ts";
import { Preprocessor } from "./preprocessor.ts";
import { syntaxRules } from "./rules.ts";
import { isFirstOnLine, lineEnd, type Problem, type Source } from "./source.ts";
import { characterEnd, runLength, stringEnd, stringFormAt, UNTERMINATED } from "./strings.ts";
import { INVALID, LITERAL, NAME, PREDEFINED, type Tokens } from "./tokens.ts";

const KEYWORD_KINDS = new Map([
  ...OTHER_KEYWORDS.map((keyword): [string, string] => [keyword, keyword]),
  ...[...PREDEFINED_KEYWORDS].map((keyword): [string, string] => [keyword, PREDEFINED]),
]);

const NUMBER = /0[xXbB]\w*|[\d_]*(\.\d[\d_]*)?([eE][+-]?\d[\d_]*)?\w*/y;

export function scan(source: Source, isDefined: (symbol: string) => boolean): Tokens {
  return new Scanner(source, isDefined).scan();
}

class Scanner {
  private readonly source: Source;
  private readonly text: string;
  private readonly preprocessor: Preprocessor;
  private readonly kinds: string[] = [];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly problems: Problem[] = [];
  private readonly docComments = new Map<number, number[]>();
  /** An ordinary comment or a directive has come since the last doc comment. */
  private isDocInterrupted = false;

  constructor(source: Source, isDefined: (symbol: string) => boolean) {
    this.source = source;
    this.text = source.text;
    this.preprocessor = new Preprocessor(source.text, isDefined, this.problems);
  }

  scan(): Tokens {
    const { source, text, kinds, starts, ends, docComments, problems } = this;
    for (let at = 0; at < text.length; ) {
      const code = text.charCodeAt(at);
      if (code <= 32) at++;
      else if (isDigit(code)) at = this.afterNumber(at);
      else if (isAsciiWordCharacter(code)) at = this.afterWord(at);
      else at = this.afterSymbol(at);
    }
    this.preprocessor.finish();
    const { pragmas } = this.preprocessor;
    const partners = new Int32Array(kinds.length).fill(-1);
    const tokens = { source, kinds, starts, ends, partners, docComments, pragmas, problems };
    pairBrackets(tokens);
    return tokens;
  }

  private add(kind: string, start: number, end: number): number {
    this.kinds.push(kind);
    this.starts.push(start);
    this.ends.push(end);
    return end;
  }

  private afterWord(start: number): number {
    const end = identifierEnd(this.text, start);
    if (end === start) return this.afterStrayCharacter(start);
    const mayBeKeyword = this.text.charCodeAt(start) >= 97 && end - start <= 10;
    const keyword = mayBeKeyword ? KEYWORD_KINDS.get(this.text.slice(start, end)) : undefined;
    return this.add(keyword ?? NAME, start, end);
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
      case "/":
        if (next === "/") return this.afterLineComment(start);
        return next === "*" ? this.afterBlockComment(start) : this.add("/", start, start + 1);
      case ".":
        if (next === ".") return this.add("..", start, start + 2);
        return isDigit(next.charCodeAt(0)) ? this.afterNumber(start) : this.add(".", start, start + 1);
      case ":":
        return next === ":" ? this.add("::", start, start + 2) : this.add(":", start, start + 1);
      case "=":
      case "!":
      case "<":
      case ">":
      case "|":
        return this.afterOperator(start, character, next);
      case '"':
      case "$":
      case "@":
        return this.afterString(start);
      case "'":
        return this.afterLiteral(start, characterEnd(text, start));
      case "#":
        if (!isFirstOnLine(text, start)) return this.afterStrayCharacter(start);
        this.isDocInterrupted = true;
        return this.preprocessor.afterDirective(start);
      default:
        return character === "\\" || character > "~" ? this.afterWord(start) : this.add(character, start, start + 1);
    }
  }

  /** Keeps `=`, `<` and `>` apart from the operators that hold them. `>>` stays two tokens, as it may close generics. */
  private afterOperator(start: number, character: string, next: string): number {
    if (next === character && (start === 0 || this.text[start - 1] === "\n")) {
      const end = this.preprocessor.afterConflictMarker(start);
      if (end > start) return end;
    }
    if (character === "=" && next === ">") return this.add("=>", start, start + 2);
    if (next === "=" || (character === "<" && next === "<")) return this.add(character + next, start, start + 2);
    return this.add(character, start, start + 1);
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

  private afterLineComment(start: number): number {
    this.noteComment(start, this.text[start + 2] === "/" && this.text[start + 3] !== "/");
    return lineEnd(this.text, start);
  }

  private afterBlockComment(start: number): number {
    const { text } = this;
    const close = text.indexOf("*/", start + 2);
    if (close < 0) {
      this.warn(start, "This comment never ends, so the rest of the file was not read.", "Add the closing */.");
      return text.length;
    }
    this.noteComment(start, text[start + 2] === "*" && text[start + 3] !== "*" && text[start + 3] !== "/");
    return close + 2;
  }

  /** As the compiler does, keeps the last run of doc comments that only white space separates. */
  private noteComment(start: number, isDoc: boolean): void {
    if (isDoc) {
      const run = this.isDocInterrupted ? undefined : this.docComments.get(this.kinds.length);
      if (run) run.push(start);
      else this.docComments.set(this.kinds.length, [start]);
    }
    this.isDocInterrupted = !isDoc;
  }

  private warn(offset: number, message: string, remedy: string): void {
    this.problems.push({ rule: syntaxRules.syntaxError, message, remedy, offset });
  }
}
