// What an extension of the Markdown parser is made of. micromark is only a dependency of remark's, so its types are
// reached through unified's.
import type { Data } from "unified";

export type Extension = NonNullable<Data["micromarkExtensions"]>[number];
export type Construct = Exclude<NonNullable<Extension["text"]>[string], unknown[] | undefined>;
export type Effects = Parameters<Construct["tokenize"]>[0];
export type State = ReturnType<Construct["tokenize"]>;
/** A character, or null at the end. Line endings are below -2, and a tab is -2 and -1. */
export type Code = Parameters<State>[0];

export function isLineEnding(code: Code): boolean {
  return code !== null && code < -2;
}
