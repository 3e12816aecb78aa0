// Runs a project's regular expressions under a time limit, since a pattern can take for ever to fail.
import { withinTime } from "../time-limit.ts";
import type { Disk } from "./disk.ts";
import { Unevaluable } from "./text.ts";

const TIMEOUT_MS = 1000;

/** `options` is .NET's `RegexOptions`, as text. */
export function withRegex<Result>(
  pattern: string,
  options: string,
  disk: Disk,
  use: (regex: RegExp) => Result,
): Result {
  const ignoresCase = /IgnoreCase/i.test(options) || pattern.startsWith("(?i)");
  const flags = `g${ignoresCase ? "i" : ""}${/Multiline/i.test(options) ? "m" : ""}`;
  if (!disk.hasRegexTimedOut) {
    try {
      return withinTime(TIMEOUT_MS, () => use(new RegExp(pattern.replace("(?i)", ""), flags)));
    } catch (error) {
      if (!(error instanceof SyntaxError)) disk.hasRegexTimedOut = true;
    }
  }
  throw new Unevaluable("a regular expression");
}
