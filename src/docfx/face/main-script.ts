// Reads what a template's `public/main.js` says in plain strings. It is never run.

export interface MainScript {
  defaultTheme: string | undefined;
  iconLinks: Partial<Record<"icon" | "href" | "title", string>>[];
  /** Whether it has code beside those. */
  doesMore: boolean;
}

const STRING = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\x60[^\x60$]*\x60`;
const STRING_OR_COMMENT = new RegExp(String.raw`(${STRING})|//.*|/\*[^]*?\*/`, "g");
const property = (name: string, value: string) => String.raw`["']?\b${name}["']?\s*:\s*${value}`;

const ICON_LINKS = new RegExp(property("iconLinks", String.raw`\[((?:${STRING}|[^"'\x60[\]])*)\]`));
const DEFAULT_THEME = new RegExp(property("defaultTheme", `(${STRING})`));
const OBJECT = new RegExp(String.raw`\{(?:${STRING}|[^"'\x60{}])*\}`, "g");
const PAIR = new RegExp(property(String.raw`(\w+)`, String.raw`(${STRING})\s*(?=[,}])`), "g");

export function readMainScript(text: string): MainScript {
  const code = text.replace(STRING_OR_COMMENT, "$1");
  const objects = ICON_LINKS.exec(code)?.[1]?.match(OBJECT) ?? [];
  const iconLinks = objects.map((object) =>
    Object.fromEntries([...object.matchAll(PAIR)].map(([, key, value = ""]) => [key, unquoted(value)])),
  );
  const theme = DEFAULT_THEME.exec(code)?.[1];
  const rest = code
    .replace(ICON_LINKS, "")
    .replace(DEFAULT_THEME, "")
    .replace(/\bexport\s+default\b/, "");
  return {
    defaultTheme: theme && unquoted(theme),
    iconLinks,
    doesMore: /[^\s{},;]/.test(rest) || iconLinks.some(({ href }) => href === undefined),
  };
}

function unquoted(literal: string): string {
  return literal.slice(1, -1).replace(/\\(.)/g, "$1");
}
