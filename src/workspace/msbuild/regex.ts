// Runs a project's regular expressions under a time limit, since a pattern can take for ever to fail.
import { type Context, createContext, runInContext } from "node:vm";
import type { Disk } from "./disk.ts";
import { Unevaluable } from "./text.ts";

const timeout = 1000;
let context: Context | undefined;
/** After one pattern has run out of time, no other is tried in that load of the workspace. */
const exhausted = new WeakSet<Disk>();

/** `options` is .NET's `RegexOptions`, as text. */
export function withRegex<Result>(
  pattern: string,
  options: string,
  disk: Disk,
  use: (regex: RegExp) => Result,
): Result {
  const ignoresCase = /IgnoreCase/i.test(options) || pattern.startsWith("(?i)");
  const flags = `g${ignoresCase ? "i" : ""}${/Multiline/i.test(options) ? "m" : ""}`;
  if (!exhausted.has(disk)) {
    context ??= createContext();
    context.run = () => use(new RegExp(pattern.replace("(?i)", ""), flags));
    try {
      return runInContext("run()", context, { timeout });
    } catch (error) {
      if (!(error instanceof SyntaxError)) exhausted.add(disk);
    }
  }
  throw new Unevaluable("a regular expression");
}
