// Keeps Markdown from taking the backtick in @List`1 for the start of code.

import type { Extension } from "../markdown/micromark.ts";

const AT_SIGN = 64;
const BACKTICK = 96;
const UID_CHARACTER = /[\w.#(){},`]/;

/** Reads such a uid as plain text, in which xrefs.ts then finds it. */
export const uidSyntax: Extension = {
  text: {
    [AT_SIGN]: {
      tokenize(effects, ok, nok) {
        let hasBacktick = false;
        const inside: typeof ok = (code) => {
          if (code === null || code < 0 || !UID_CHARACTER.test(String.fromCharCode(code))) {
            effects.exit("data");
            return hasBacktick ? ok(code) : nok(code);
          }
          hasBacktick ||= code === BACKTICK;
          effects.consume(code);
          return inside;
        };
        const first: typeof ok = (code) => (code === BACKTICK ? nok(code) : inside(code));
        return (code) => {
          effects.enter("data");
          effects.consume(code);
          return first;
        };
      },
    },
  },
};
