// What the script says, in the page's language.
import { memoize } from "../../src/caching/memoize.ts";
import { SCRIPT } from "../../src/wording/english/script.ts";
import { compileMessage, type Values, type ValuesFor } from "../../src/wording/message.ts";
import { loadedData } from "./data.ts";
import { html } from "./page.ts";

type Key = keyof typeof SCRIPT;

const fillOf = memoize((key: Key) => {
  const own = loadedData(`messages-${html.lang}`)?.find(([each]) => each === key);
  return own ? compileMessage(own[1], own[2]) : compileMessage(SCRIPT[key], "en");
});

/** The page's head loads its messages, so call this only once the page has been parsed. */
export function say<Of extends Key>(key: Of, ...values: ValuesFor<(typeof SCRIPT)[Of]>): string;
export function say(key: Key, values?: Values): string {
  return fillOf(key)(values);
}
