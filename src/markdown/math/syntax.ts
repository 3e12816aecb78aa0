// Lets the Markdown parser take a formula whole, so that nothing in it is read as an escape or as emphasis.

import type { Data } from "unified";
import { type Code, type Construct, type Effects, type Extension, isLineEnding, type State } from "../micromark.ts";
import { DELIMITERS, LONGEST_FORMULA, readFormula } from "./delimiters.ts";

type TreeBuilder = Exclude<NonNullable<Data["fromMarkdownExtensions"]>[number], unknown[]>;

/** Until it is drawn, a formula is a `code` element of this class, which holds it with its delimiters. */
export const FORMULA_CLASS = "language-formula";

/** The parser's types list only its own tokens. */
const FORMULA = "formula" as Parameters<Effects["enter"]>[0];

function characterOf(code: Code): string {
  if (isLineEnding(code)) return "\n";
  return code === null || code < 0 ? " " : String.fromCharCode(code);
}

function constructFor([opener, closer]: (typeof DELIMITERS)[number]): Construct {
  return {
    tokenize(effects, ok, nok) {
      const before = characterOf(this.previous);
      let written = "";
      let unescaped = "";
      let isEscaped = false;

      function consume(code: Code): void {
        const type = isLineEnding(code) ? "lineEnding" : "codeTextData";
        written += characterOf(code);
        effects.enter(type);
        effects.consume(code);
        effects.exit(type);
      }

      const opening: State = (code) => {
        if (characterOf(code) !== opener[written.length]) return nok(code);
        if (written === "") effects.enter(FORMULA);
        consume(code);
        return written === opener ? inside : opening;
      };

      const inside: State = (code) => {
        if (code === null || written.length > LONGEST_FORMULA) return nok(code);
        const character = characterOf(code);
        // An escaped dollar or backslash closes nothing.
        unescaped = unescaped.slice(-1) + (isEscaped && /[\\$]/.test(character) ? " " : character);
        isEscaped = !isEscaped && character === "\\";
        consume(code);
        if (unescaped.endsWith(closer)) return closed;
        return unescaped.endsWith(opener) ? nok : inside;
      };

      const closed: State = (code) => {
        if (!readFormula(written, before, characterOf(code))) return nok(code);
        effects.exit(FORMULA);
        return ok(code);
      };

      return opening;
    },
  };
}

const startingWith = (character: string) =>
  DELIMITERS.filter(([opener]) => opener.startsWith(character)).map(constructFor);

export const formulaSyntax: Extension = {
  text: { ["$".charCodeAt(0)]: startingWith("$"), ["\\".charCodeAt(0)]: startingWith("\\") },
};

export const formulaNodes: TreeBuilder = {
  enter: {
    [FORMULA](token) {
      const data = { hProperties: { className: [FORMULA_CLASS] } };
      this.enter({ type: "inlineCode", value: this.sliceSerialize(token), data }, token);
      this.buffer();
    },
  },
  exit: {
    [FORMULA](token) {
      this.resume();
      this.exit(token);
    },
  },
};
