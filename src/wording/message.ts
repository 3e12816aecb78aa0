// What a message is, and how it is filled in. The browser's script uses this too, so nothing here may need Node.
import { memoize } from "../caching/memoize.ts";

/** Text with `{placeholders}`, or one such text for each plural form of `{count}`. */
export type Message = string | PluralForms;

export type PluralForms = { [Form in Intl.LDMLPluralRule]?: string } & { other: string };

export type Values = Record<string, string | number | undefined>;

export type Fill = (values?: Values) => string;

/** The arguments that follow a message's key: its values, if it has placeholders. */
export type ValuesFor<Of> = Of extends { other: string }
  ? [values: Record<Exclude<NamesIn<Of["other"]>, "count">, string | number> & { count: number }]
  : [NamesIn<Of>] extends [never]
    ? []
    : [values: Record<NamesIn<Of>, string | number>];

type NamesIn<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | NamesIn<Rest> : never;

const PLACEHOLDER = /\{(\w+)\}/;

/** `lang` is the language that the message is written in. `escapeText` is applied to its text, and not to values. */
export function compileMessage(message: Message, lang: string, escapeText = (text: string) => text): Fill {
  if (typeof message === "string") return compileText(message, escapeText);
  const rules = new Intl.PluralRules(lang);
  const formFor = memoize((count: number) => compileText(message[rules.select(count)] ?? message.other, escapeText));
  return (values) => formFor(Number(values?.count))(values);
}

function compileText(text: string, escapeText: (text: string) => string): Fill {
  // Text and names alternate.
  const parts = text.split(PLACEHOLDER).map((part, index) => (index % 2 === 0 ? escapeText(part) : part));
  return (values) => {
    let filled = parts[0] ?? "";
    for (let index = 1; index < parts.length; index += 2) {
      filled += `${values?.[parts[index] ?? ""] ?? ""}${parts[index + 1]}`;
    }
    return filled;
  };
}

export function placeholdersOf(message: Message): string[] {
  const texts = typeof message === "string" ? [message] : Object.values(message);
  return [...new Set(texts.flatMap((text) => text.split(PLACEHOLDER).filter((_, index) => index % 2 === 1)))].sort();
}
