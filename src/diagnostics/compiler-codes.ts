// The compiler's own warnings, which a project or a `#pragma` switches off, and csdoc's matching rules with them.
import type { Rule } from "./diagnostic.ts";

/** A rule that is off wherever the compiler's matching warning is. */
export interface SuppressibleRule extends Rule {
  compilerCodes?: readonly string[];
}

/** The codes that switch a rule off. */
export function codesOf({ code, compilerCodes = [] }: SuppressibleRule): string[] {
  return [code, ...compilerCodes];
}

/** A bare number stands for one of the compiler's codes: `419` is `CS0419`. */
export function compilerCode(written: string): string {
  return /^\d+$/.test(written) ? `CS${String(Number(written)).padStart(4, "0")}` : written;
}
