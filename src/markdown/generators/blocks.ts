// The kinds of block that other generators' containers become, and the mark that carries one through the parser.

export interface Block {
  /** A group is only its content. In a code group, each code block is a tab. */
  kind: "alert" | "details" | "open-details" | "tab" | "code-group" | "group";
  /** For an alert, which of csdoc's five it is. */
  tone?: string;
  /** As Markdown. */
  title: string;
}

/** Every generator's names of admonitions, by the alert that each is shown as. */
const TONES = {
  note: "abstract admonition alert callout cite example faq help highlight info new note question quote summary tldr todo",
  tip: "check done hint success tip",
  important: "important",
  warning: "attention caution warning",
  caution: "bug danger error fail failure missing",
};

/** A line that ends a quote and shows nothing. */
export const DIVIDER = "<!--csdoc-->";
const MARK = /^<!--csdoc (alert|details|open-details|tab|code-group|group) (\w*) (titled)?-->$/;

export function toneOf(name: string): string | undefined {
  return Object.entries(TONES).find(([, names]) => names.split(" ").includes(name.toLowerCase()))?.[0];
}

/** The first line of the quote that stands for a block. Its title, if it has one, is the paragraph that follows. */
export function markOf({ kind, tone = "", title }: Block): string {
  return `<!--csdoc ${kind} ${tone} ${title ? "titled" : ""}-->`;
}

export function readMark(html: string): (Omit<Block, "title"> & { isTitled: boolean }) | undefined {
  const [, kind, tone, titled] = MARK.exec(html) ?? [];
  return kind ? { kind: kind as Block["kind"], tone, isTitled: titled !== undefined } : undefined;
}

/** The value of an attribute in `name="value" other=value`. */
export function attributeIn(attributes: string, name: string): string | undefined {
  const match = new RegExp(`(?:^|[\\s{:])${name}=(?:"([^"]*)"|'([^']*)'|([^\\s"'}>]+))`).exec(attributes);
  return match?.[1] ?? match?.[2] ?? match?.[3];
}
