// Follows a file's directives and merge-conflict markers, and passes over the text that they switch off.
import { evaluateCondition } from "./conditions.ts";
import { identifierValue } from "./identifiers.ts";
import { syntaxRules } from "./rules.ts";
import { lineEnd, type Problem } from "./source.ts";
import type { Tokens } from "./tokens.ts";

const DIRECTIVE = /#[^\S\n]*(\w*)([^\n/]*)/y;
const NEXT_CONDITIONAL = /\n[^\S\n]*(?=#[^\S\n]*(if|elif|else|endif)\b)/g;

export class Preprocessor {
  readonly pragmas: Tokens["pragmas"] = [];
  readonly #text: string;
  readonly #isDefinedOutside: (symbol: string) => boolean;
  readonly #problems: Problem[];
  readonly #ownSymbols = new Map<string, boolean>();
  readonly #openIfs: { offset: number; isTaken: boolean }[] = [];
  #hasConflict = false;

  constructor(text: string, isDefined: (symbol: string) => boolean, problems: Problem[]) {
    this.#text = text;
    this.#isDefinedOutside = isDefined;
    this.#problems = problems;
  }

  /** Obeys the directive at `start`, and gives the offset at which scanning goes on. */
  afterDirective(start: number): number {
    DIRECTIVE.lastIndex = start;
    const [, name = "", rest = ""] = DIRECTIVE.exec(this.#text) ?? [];
    const end = lineEnd(this.#text, start);
    switch (name) {
      case "if":
      case "elif":
      case "else":
        return this.#entersBranch(name, rest, start) ? end : this.#branchEnd(end);
      case "endif":
        if (!this.#openIfs.pop()) this.#warn(start, "This #endif has no #if.", "Remove it, or add the #if.");
        return end;
      case "define":
      case "undef":
        this.#ownSymbols.set(identifierValue(rest.trim()), name === "define");
        return end;
      case "pragma":
        this.#followPragma(rest, start);
        return end;
      default:
        // #region, #nullable, #line, #error, #warning, #: and #! say nothing about declarations.
        return end;
    }
  }

  /** Passes a conflict's marker at `start`, and every side but the first. Gives `start` if no marker is there. */
  afterConflictMarker(start: number): number {
    const text = this.#text;
    if (text.startsWith("<<<<<<<", start)) {
      const message = "The file has an unresolved merge conflict, so only the first side of it was read.";
      const problem = { rule: syntaxRules.mergeConflict, message, remedy: "Resolve the conflict.", offset: start };
      if (!this.#hasConflict) this.#problems.push(problem);
      this.#hasConflict = true;
      return lineEnd(text, start);
    }
    const startsOtherSide = text.startsWith("=======", start) || text.startsWith("|||||||", start);
    if (!this.#hasConflict || !startsOtherSide) return start;
    const lastMarker = text.indexOf("\n>>>>>>>", start);
    return lastMarker < 0 ? text.length : lineEnd(text, lastMarker + 1);
  }

  finish(): void {
    const open = this.#openIfs.at(-1);
    if (open) this.#warn(open.offset, "This #if has no #endif.", "Add the #endif.");
  }

  #entersBranch(name: string, condition: string, offset: number): boolean {
    if (name === "if") this.#openIfs.push({ offset, isTaken: false });
    const open = this.#openIfs.at(-1);
    if (!open) {
      this.#warn(offset, `This #${name} has no #if.`, "Remove it, or add the #if.");
      return true;
    }
    if (open.isTaken) return false;
    open.isTaken = name === "else" || this.#holds(condition, offset);
    return open.isTaken;
  }

  #holds(condition: string, offset: number): boolean {
    const value = evaluateCondition(condition, (name) => this.#ownSymbols.get(name) ?? this.#isDefinedOutside(name));
    if (value === undefined) this.#warn(offset, "This condition is malformed, so it counts as false.", "Correct it.");
    return value === true;
  }

  /** The offset of the directive that ends the branch around `start`. */
  #branchEnd(start: number): number {
    let depth = 0;
    NEXT_CONDITIONAL.lastIndex = start;
    for (let match = NEXT_CONDITIONAL.exec(this.#text); match; match = NEXT_CONDITIONAL.exec(this.#text)) {
      if (match[1] === "if") depth++;
      else if (depth === 0) return NEXT_CONDITIONAL.lastIndex;
      else if (match[1] === "endif") depth--;
    }
    return this.#text.length;
  }

  #followPragma(pragma: string, offset: number): void {
    const [subject, action, ...written] = pragma.match(/[^\s,]+/g) ?? [];
    if (subject !== "warning" || (action !== "disable" && action !== "restore")) return;
    const codes = written.map((code) => (/^\d+$/.test(code) ? `CS${String(Number(code)).padStart(4, "0")}` : code));
    const before = this.pragmas.at(-1)?.disabled ?? [];
    const disabled = codes.length === 0 ? [] : before.filter((code) => !codes.includes(code));
    if (action === "disable") disabled.push(...(codes.length === 0 ? ["*"] : codes));
    this.pragmas.push({ offset, disabled: disabled.length > 0 ? disabled : undefined });
  }

  #warn(offset: number, message: string, remedy: string): void {
    this.#problems.push({ rule: syntaxRules.invalidDirective, message, remedy, offset });
  }
}
