// Finds the directives and the `@code` blocks of a Razor file. Markup and C# nest in each other there, and a quote or a
// brace means something in only one of them, so the whole file is followed through each change of language.

import { LIMITS, LimitExceeded } from "../limits.ts";
import { identifierEnd } from "../scan/identifiers.ts";
import { characterEnd, runLength, stringEnd, stringFormAt, UNTERMINATED } from "../scan/strings.ts";
import { isFirstOnLine, lineEnd } from "../source.ts";

export interface RazorScan {
  directives: Directive[];
  /** What stands between the braces of each `@code` and `@functions`. */
  blocks: Span[];
  /** The Razor that stands in C#, in the order of its ends. One may hold others. */
  islands: Island[];
  /** The offset of the `@` of something that runs to the end of the file. */
  unclosed?: number;
}

export interface Directive {
  name: DirectiveName;
  /** The rest of its line. */
  value: string;
  offset: number;
}

export interface Span {
  start: number;
  end: number;
}

export interface Island extends Span {
  /** Markup is a statement, but a `template`, as in `@<p>Hello</p>`, is an expression. */
  kind: "statement" | "template" | "comment";
}

const DIRECTIVES = [
  "attribute",
  "implements",
  "inherits",
  "inject",
  "layout",
  "namespace",
  "page",
  "typeparam",
  "using",
] as const;

export type DirectiveName = (typeof DIRECTIVES)[number];

const STATEMENTS = new Set(["do", "for", "foreach", "if", "lock", "switch", "try", "using", "while"]);
const VOID_ELEMENTS = new Set(
  "area base br col command embed hr img input keygen link meta param source track wbr".split(" "),
);

const CLOSERS: Readonly<Record<string, string>> = { "{": "}", "(": ")", "[": "]" };
const TAG = /<(\/?)!?([\p{L}_][^\s<>/@"'=]*)/uy;
const WHITE_SPACE = /\s*/y;
const NEXT_CLAUSE = /(else\s+if|else|catch|finally|when)\b/y;
const MEMBER_ACCESS = /[?!]?\.(?=[\p{L}_])|[?!](?=\[)/uy;
const LETTER_OR_DIGIT = /[\p{L}\p{Nd}]/u;

export function scanRazor(text: string): RazorScan {
  return new Scanner(text).document();
}

/** Each method starts at the construct that it is named for, and stops after it or at the end of the text. */
class Scanner {
  readonly #text: string;
  readonly #found: RazorScan = { directives: [], blocks: [], islands: [] };
  #at = 0;
  #depth = 0;
  #isCutShort = false;

  constructor(text: string) {
    this.#text = text;
  }

  document(): RazorScan {
    for (let start = this.#text.indexOf("@"); start >= 0; start = this.#text.indexOf("@", this.#at)) {
      this.#at = start;
      if (this.#isInAddress() || !this.#directive()) this.#markupCharacter();
      if (this.#isCutShort) return { ...this.#found, unclosed: start };
    }
    return this.#found;
  }

  /** False, and nothing is passed, if the `@` starts something else. */
  #directive(): boolean {
    const offset = this.#at;
    const nameEnd = identifierEnd(this.#text, offset + 1);
    const word = this.#text.slice(offset + 1, nameEnd);
    if (word === "code" || word === "functions") return this.#codeBlock(nameEnd);

    const name = DIRECTIVES.find((each) => each === word);
    if (!name || !/[^\S\n]/.test(this.#text.charAt(nameEnd))) return false;
    // `@using (…) { }` is a statement.
    if (name === "using" && this.#text[this.#afterWhiteSpace(nameEnd)] === "(") return false;
    this.#at = nameEnd;
    this.#directiveValue(name);
    this.#found.directives.push({ name, value: this.#text.slice(nameEnd, this.#at).trim(), offset });
    return true;
  }

  /** An attribute's brackets may span lines. */
  #directiveValue(name: DirectiveName): void {
    while (this.#hasMore() && !this.#sees("\n") && !this.#sees("@*") && !this.#sees("//") && !this.#sees(";")) {
      if (name === "attribute" && this.#sees("[")) this.#brackets();
      else if (!this.#literal()) this.#at++;
    }
  }

  #codeBlock(nameEnd: number): boolean {
    const open = this.#afterWhiteSpace(nameEnd);
    if (this.#text[open] !== "{") return false;
    this.#at = open;
    this.#brackets();
    this.#found.blocks.push({ start: open + 1, end: this.#isCutShort ? this.#at : this.#at - 1 });
    return true;
  }

  /** One character of markup, or all that an `@` there starts. */
  #markupCharacter(): void {
    if (this.#sees("@@")) this.#at += 2;
    else if (this.#sees("@") && !this.#isInAddress()) this.#transition();
    else this.#at++;
  }

  /** The `@` of `ada@example.org` is text. */
  #isInAddress(): boolean {
    return [-1, 1].every((step) => LETTER_OR_DIGIT.test(this.#text.charAt(this.#at + step)));
  }

  /** An `@` and the comment, block, statement or expression after it. */
  #transition(): void {
    if (this.#sees("@*")) {
      this.#passTo("*@", 2);
      return;
    }
    this.#at++;
    if (this.#sees("{") || this.#sees("(")) {
      this.#brackets();
      return;
    }
    const word = this.#word();
    if (STATEMENTS.has(word)) this.#statement(word);
    else if (word !== "") this.#implicitExpression(word);
  }

  /** The rest of `@if (…) { } else { }` and its like, after the keyword. */
  #statement(keyword: string): void {
    let end = this.#at;
    do {
      this.#trivia();
      if (this.#sees("(")) this.#brackets();
      this.#trivia();
      if (this.#sees("{")) this.#brackets();
      end = this.#at;
      this.#trivia();
    } while (this.#take(NEXT_CLAUSE));
    if (keyword === "do" && this.#word() === "while") this.#statement("while");
    else if (!this.#isCutShort) this.#at = end;
  }

  /** The rest of `@order.Lines[0]?.Format("c")`, after its first word. */
  #implicitExpression(first: string): void {
    if (first === "await" && this.#sees(" ")) {
      this.#at++;
      this.#word();
    }
    while (this.#hasMore()) {
      if (this.#sees("(") || this.#sees("[")) this.#brackets();
      else if (this.#take(MEMBER_ACCESS)) this.#word();
      else return;
    }
  }

  /** C# from an opening bracket to its partner. Markup can start wherever a statement can. */
  #brackets(): void {
    if (++this.#depth > LIMITS.nesting.most) throw new LimitExceeded(LIMITS.nesting, this.#at);
    const opener = this.#text.charAt(this.#at++);
    let startsStatement = opener === "{";
    for (this.#trivia(); this.#hasMore() && !this.#sees(CLOSERS[opener] ?? ""); this.#trivia()) {
      const character = this.#text.charAt(this.#at);
      if (this.#razorInCode(startsStatement)) continue;
      // A parenthesis that is left open must not take the brace that ends the block around it.
      if (character === "}") break;
      if (character === "{" || (character in CLOSERS && opener !== "{")) this.#brackets();
      else if (!this.#literal()) this.#at++;
      startsStatement = "{;:".includes(character);
    }
    if (!this.#hasMore()) this.#isCutShort = true;
    else if (this.#sees(CLOSERS[opener] ?? "")) this.#at++;
    this.#depth--;
  }

  /** False, and nothing is passed, if what follows is plain C#. */
  #razorInCode(startsStatement: boolean): boolean {
    const start = this.#at;
    const isTemplate = this.#sees("@<");
    if (isTemplate) this.#at++;
    if (isTemplate || (startsStatement && (this.#sees("<!--") || this.#peek(TAG)))) {
      this.#element();
    } else if (this.#sees("@:")) {
      this.#at += 2;
      while (this.#hasMore() && !this.#sees("\n")) this.#markupCharacter();
    } else {
      // `@name` is left in the C#, where it may be a verbatim identifier.
      const isTransition = startsStatement && this.#sees("@") && !stringFormAt(this.#text, start);
      if (isTransition) this.#transition();
      return isTransition;
    }
    this.#found.islands.push({ kind: isTemplate ? "template" : "statement", start, end: this.#at });
    return true;
  }

  /** Only tags of the element's own name are counted, so those inside it need not be closed. */
  #element(): void {
    if (this.#sees("<!--")) {
      this.#passTo("-->", 4);
      return;
    }
    const root = this.#tag();
    let open = root?.nesting ?? 0;
    while (open > 0 && this.#hasMore()) {
      const tag = this.#sees("<") ? this.#tag() : undefined;
      if (tag && tag.name === root?.name) open += tag.nesting;
      else if (!tag && this.#sees("<!--")) this.#passTo("-->", 4);
      else if (!tag) this.#markupCharacter();
    }
  }

  /** `nesting` is 1 for a tag that opens an element, -1 for one that closes it, and 0 for one that is all of it. */
  #tag(): { name: string; nesting: number } | undefined {
    const [, slash, written] = this.#take(TAG) ?? [];
    if (!written) return undefined;
    let quote: string | undefined;
    while (this.#hasMore() && (quote || !this.#sees(">"))) {
      const character = this.#text.charAt(this.#at);
      if (character === quote) quote = undefined;
      else if (character === '"' || character === "'") quote ??= character;
      this.#markupCharacter();
    }
    const isWhole = this.#text[this.#at - 1] === "/" || VOID_ELEMENTS.has(written);
    if (this.#hasMore()) this.#at++;
    const name = written.toLowerCase();
    if (slash || isWhole) return { name, nesting: slash ? -1 : 0 };
    // A `<` in a script starts no tag.
    while (written === "script" && this.#hasMore() && !this.#sees("</script")) this.#markupCharacter();
    return { name, nesting: 1 };
  }

  /** A string or a character. False, and nothing is passed, if none starts here. */
  #literal(): boolean {
    const form = stringFormAt(this.#text, this.#at);
    if (!form && !this.#sees("'")) {
      const dollars = runLength(this.#text, this.#at, "$");
      this.#at += dollars;
      return dollars > 0;
    }
    const end = form ? stringEnd(this.#text, form) : characterEnd(this.#text, this.#at);
    const spansLines = form && (form.isVerbatim || form.quotes > 1);
    if (end !== UNTERMINATED) this.#at = end;
    else this.#at = spansLines ? this.#text.length : lineEnd(this.#text, this.#at);
    return true;
  }

  /** White space, comments of either language, and preprocessor directives. */
  #trivia(): void {
    while (true) {
      this.#take(WHITE_SPACE);
      const start = this.#at;
      if (this.#sees("//") || (this.#sees("#") && isFirstOnLine(this.#text, start))) {
        this.#at = lineEnd(this.#text, start);
      } else if (this.#sees("/*")) {
        this.#passTo("*/", 2);
      } else if (this.#sees("@*")) {
        this.#passTo("*@", 2);
        this.#found.islands.push({ kind: "comment", start, end: this.#at });
      } else {
        return;
      }
    }
  }

  #word(): string {
    const start = this.#at;
    this.#at = identifierEnd(this.#text, start);
    return this.#text.slice(start, this.#at);
  }

  #passTo(closer: string, openerLength: number): void {
    const found = this.#text.indexOf(closer, this.#at + openerLength);
    this.#isCutShort ||= found < 0;
    this.#at = found < 0 ? this.#text.length : found + closer.length;
  }

  #afterWhiteSpace(start: number): number {
    WHITE_SPACE.lastIndex = start;
    return WHITE_SPACE.test(this.#text) ? WHITE_SPACE.lastIndex : start;
  }

  #peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    return pattern.exec(this.#text);
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    const match = this.#peek(pattern);
    this.#at += match?.[0].length ?? 0;
    return match;
  }

  #sees(expected: string): boolean {
    return this.#text.startsWith(expected, this.#at);
  }

  #hasMore(): boolean {
    return this.#at < this.#text.length;
  }
}
