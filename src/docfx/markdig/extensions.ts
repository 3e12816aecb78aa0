// The Markdig extensions that a docfx.json can name.
import { entriesOf } from "../values.ts";

const ADVANCED = `abbreviations attributes citations customcontainers definitionlists emphasisextras figures footers
  footnotes gridtables listextras tasklists`.split(/\s+/);

const OTHERS = `autoidentifiers emojis gfm-pipetables hardlinebreak nofollowlinks nohtml noopenerlinks noreferrerlinks
  smartypants`.split(/\s+/);

/** DocFX has these on anyway, or they change only markup that csdoc has its own way to write. */
const IDLE = `advanced alerts autolinks bootstrap common diagrams mathematics medialinks nonascii-noescape pipetables
  yaml`.split(/\s+/);

export type Extensions = ReadonlySet<string>;

/** An item is a name, names joined by `+`, or an object of a name and its options. */
export function extensionNames(item: unknown): string[] {
  if (typeof item === "string") return item.toLowerCase().split("+");
  // These options ask for what DocFX does without the extension.
  const isDefault = (name: string, options: unknown) =>
    (name === "autoidentifiers" && /github/i.test(String(options))) ||
    (name === "emojis" && /^default$/i.test(String(options)));
  return entriesOf(item).flatMap(([name, options]) =>
    isDefault(name.toLowerCase(), options) ? [] : name.toLowerCase(),
  );
}

export function isKnownExtension(name: string): boolean {
  return [...ADVANCED, ...OTHERS, ...IDLE].includes(name);
}

export function extensionsOf(names: readonly string[] = []): Extensions {
  return new Set(names.flatMap((name) => (name === "advanced" ? ADVANCED : name)));
}
