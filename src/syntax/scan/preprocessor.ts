// Follows a file's directives and merge-conflict markers, and passes over the text that no target compiles.
import { compilerCode } from "../../diagnostics/compiler-codes.ts";
import { syntaxRules } from "../rules.ts";
import { lineEnd, type Problem, pushProblem } from "../source.ts";
import { evaluateCondition, NO_TARGET, type TargetSet } from "./conditions.ts";
import { identifierValue } from "./identifiers.ts";

const DIRECTIVE = /#[^\S\n]*(\w*)([^\n/]*)/y;
const NEXT_CONDITIONAL = /\n[^\S\n]*(?=#[^\S\n]*(if|elif|else|endif)\b)/g;

/** A `#pragma warning`. With no codes, it is about all warnings. */
export interface Pragma {
  offset: number;
  targets: TargetSet;
  action: "disable" | "restore";
  codes: string[];
}

interface OpenIf {
  offset: number;
  /** The targets that compile the text around it. */
  outer: TargetSet;
  /** Those of them that have entered no branch yet. */
  waiting: TargetSet;
}

export class Preprocessor {
  /** The targets that compile the text that comes next. */
  active: TargetSet;
  readonly pragmas: Pragma[] = [];
  private readonly text: string;
  private readonly defines: readonly (readonly string[])[];
  private readonly problems: Problem[];
  private readonly symbols = new Map<string, TargetSet>();
  private readonly openIfs: OpenIf[] = [];
  private hasConflict = false;

  /** `defines` has the symbols of each target. */
  constructor(text: string, defines: readonly (readonly string[])[], problems: Problem[]) {
    this.active = 2 ** defines.length - 1;
    this.text = text;
    this.defines = defines;
    this.problems = problems;
  }

  /** Applies the directive at `start`, and returns the offset at which scanning resumes. */
  afterDirective(start: number): number {
    DIRECTIVE.lastIndex = start;
    const [, name = "", rest = ""] = DIRECTIVE.exec(this.text) ?? [];
    // The others, such as #region, #nullable, #line, #: and #!, say nothing about declarations.
    if (name === "if" || name === "elif" || name === "else" || name === "endif") this.branch(name, rest, start);
    else if (name === "define" || name === "undef") this.define(identifierValue(rest.trim()), name === "define");
    else if (name === "pragma") this.addPragma(rest, start);
    const end = lineEnd(this.text, start);
    return this.active === NO_TARGET ? this.branchEnd(end) : end;
  }

  /** Skips a merge-conflict marker at `start`, and every side but the first. Returns `start` if there is no marker. */
  afterConflictMarker(start: number): number {
    const { text } = this;
    if (text.startsWith("<<<<<<<", start)) {
      const message = "The file has an unresolved merge conflict, so only the first side of it was read.";
      const problem = { rule: syntaxRules.mergeConflict, message, remedy: "Resolve the conflict.", offset: start };
      if (!this.hasConflict) pushProblem(this.problems, problem);
      this.hasConflict = true;
      return lineEnd(text, start);
    }
    const startsOtherSide = text.startsWith("=======", start) || text.startsWith("|||||||", start);
    if (!this.hasConflict || !startsOtherSide) return start;
    const lastMarker = text.indexOf("\n>>>>>>>", start);
    return lastMarker < 0 ? text.length : lineEnd(text, lastMarker + 1);
  }

  finish(): void {
    const open = this.openIfs.at(-1);
    if (open) this.warn(open.offset, "This #if has no #endif.", "Add the #endif.");
  }

  private branch(name: string, condition: string, offset: number): void {
    if (name === "if") this.openIfs.push({ offset, outer: this.active, waiting: this.active });
    const open = this.openIfs.at(-1);
    if (!open) {
      this.warn(offset, `This #${name} has no #if.`, "Remove it, or add the #if.");
    } else if (name === "endif") {
      this.active = open.outer;
      this.openIfs.pop();
    } else {
      this.active = name === "else" ? open.waiting : open.waiting & this.evaluate(condition, offset);
      open.waiting &= ~this.active;
    }
  }

  private evaluate(condition: string, offset: number): TargetSet {
    const value = evaluateCondition(condition, (symbol) => this.whereDefined(symbol));
    if (value === undefined) this.warn(offset, "This condition is malformed, so it counts as false.", "Correct it.");
    return value ?? NO_TARGET;
  }

  private whereDefined(symbol: string): TargetSet {
    return (
      this.symbols.get(symbol) ??
      this.defines.reduce((set, symbols, target) => (symbols.includes(symbol) ? set | (1 << target) : set), NO_TARGET)
    );
  }

  private define(symbol: string, isDefined: boolean): void {
    const before = this.whereDefined(symbol);
    this.symbols.set(symbol, isDefined ? before | this.active : before & ~this.active);
  }

  /** The offset of the directive that ends the branch around `start`. */
  private branchEnd(start: number): number {
    let depth = 0;
    NEXT_CONDITIONAL.lastIndex = start;
    for (let match = NEXT_CONDITIONAL.exec(this.text); match; match = NEXT_CONDITIONAL.exec(this.text)) {
      if (match[1] === "if") depth++;
      else if (depth === 0) return NEXT_CONDITIONAL.lastIndex;
      else if (match[1] === "endif") depth--;
    }
    return this.text.length;
  }

  private addPragma(pragma: string, offset: number): void {
    const [subject, action, ...written] = pragma.match(/[^\s,]+/g) ?? [];
    if (subject !== "warning" || (action !== "disable" && action !== "restore")) return;
    const codes = written.map(compilerCode);
    this.pragmas.push({ offset, targets: this.active, action, codes });
  }

  private warn(offset: number, message: string, remedy: string): void {
    pushProblem(this.problems, { rule: syntaxRules.invalidDirective, message, remedy, offset });
  }
}
