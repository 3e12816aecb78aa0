// Stops a repository's regular expression or XPath that would take for ever. Only a script's timeout can.
import { createContext, Script } from "node:vm";
import { once } from "../caching/memoize.ts";

const runner = once(() => ({ context: createContext(), script: new Script("work()") }));

/** Throws where the time runs out, as well as whatever `work` throws. */
export function withinTime<Result>(milliseconds: number, work: () => Result): Result {
  const { context, script } = runner();
  context.work = work;
  return script.runInContext(context, { timeout: milliseconds });
}
