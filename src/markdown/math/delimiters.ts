// Tells formulas from the other uses of their delimiters: prices, C# interpolation, MSBuild properties, placeholders
// such as $version$, and brackets that were escaped to keep Markdown from reading them.

export interface Formula {
  tex: string;
  /** On a line of its own, and not within the sentence. */
  isDisplay: boolean;
}

export interface FoundFormula extends Formula {
  start: number;
  end: number;
}

/** Each opener with its closer, the longer before the shorter. */
export const DELIMITERS = [
  ["$$", "$$"],
  ["$`", "`$"],
  ["$", "$"],
  ["\\(", "\\)"],
  ["\\[", "\\]"],
] as const;

/** This far, a closer is looked for. */
export const LONGEST_FORMULA = 2000;

const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const COMMAND = /(?<![\w:.])\\[a-zA-Z]{2,}|(?<![a-zA-Z]{3})\\[a-z]{2,}/;
const FUNCTIONS = /\b(?:sin|cos|tan|log|exp|min|max|mod|abs)\b/g;
const SCRIPTS = /[_^]\{[^{}]*\}/g;
/** Markdown's code, an escape that opens nothing, or an opener. */
const MARKS = /(`+)(?!`)[\s\S]*?(?<!`)\1(?!`)|\\[\\$]|\$|\\[([]/g;

/** The formulas of a text that has not been through the Markdown parser, in order. */
export function findFormulas(text: string): FoundFormula[] {
  const found: FoundFormula[] = [];
  if (!/\$|\\[([]/.test(text)) return found;
  const marks = new RegExp(MARKS);
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    const formula = formulaAt(text, mark.index);
    if (!formula) continue;
    found.push(formula);
    marks.lastIndex = formula.end;
  }
  return found;
}

function formulaAt(text: string, start: number): FoundFormula | undefined {
  const [opener, closer] = DELIMITERS.find(([each]) => text.startsWith(each, start)) ?? [];
  if (!opener || !closer) return undefined;
  for (let index = start + opener.length; index < Math.min(text.length, start + LONGEST_FORMULA); index++) {
    if (text.startsWith(closer, index)) {
      const end = index + closer.length;
      const formula = readFormula(text.slice(start, end), text[start - 1], text[end]);
      return formula && { ...formula, start, end };
    }
    if (text.startsWith(opener, index)) return undefined;
    if (text[index] === "\\") index++;
  }
  return undefined;
}

/** `written` runs from an opener to its closer. `before` and `after` are the characters beside it. */
export function readFormula(written: string, before = " ", after = " "): Formula | undefined {
  const [opener, closer] = DELIMITERS.find(([each]) => written.startsWith(each)) ?? [];
  if (!opener || !closer) return undefined;
  const tex = written.slice(opener.length, -closer.length);
  if (!/[\p{L}\p{N}]/u.test(tex) || tex.includes("`") || before === "$") return undefined;
  const isFormula = {
    $$: () => !/^["@]|\n\s*\n/.test(tex) && (/[=^]/.test(tex) || isSymbolic(tex)),
    "$`": () => true,
    $: () => !/[a-z\d]/i.test(before) && !/[\w({"@$]/.test(after) && isBetweenDollars(tex),
    "\\(": () => COMMAND.test(tex) || (!WORD_CHARACTER.test(before) && /\D/.test(tex) && isSymbolic(tex)),
    "\\[": () => COMMAND.test(tex) || (!WORD_CHARACTER.test(before) && /[=^_]/.test(tex) && isSymbolic(tex)),
  }[opener];
  return isFormula() ? { tex: tex.trim(), isDisplay: opener === "$$" || opener === "\\[" } : undefined;
}

/** As in Pandoc and on GitHub, the dollars touch what they hold. */
function isBetweenDollars(tex: string): boolean {
  if (/^[\s"'@.,;:/)\]}]|[\s"(/]$|\n\s*\n|^\([A-Z_]\w+\)|^[a-zA-Z]{2,}$/.test(tex)) return false;
  // As in "$6, or 5$".
  if (/^\d.* \p{L}{2} /u.test(tex) && !COMMAND.test(tex)) return false;
  return /\^| = /.test(tex) || isSymbolic(tex);
}

/** Whether it has a TeX command, or else no words. */
function isSymbolic(tex: string): boolean {
  return COMMAND.test(tex) || !/\p{L}{3}/u.test(tex.replace(SCRIPTS, "").replace(FUNCTIONS, ""));
}
