// Marks that carry things through the Markdown parser, which takes them for letters. They are control characters
// that HTML has no use for. Being in Latin-1, they do not double the memory of every string that they pass through.

/** Breaks up text that would otherwise be syntax. */
export const GUARD = "\x80";
/** Stands for a `*` that is no emphasis. */
export const STAR = "\x81";

/** A slot keeps an element's place in the text. It spells the element's number in digits of its own. */
export const SLOTS = /\x82([\x90-\x99]+)/g;
const SLOT_START = "\x82";
const ZERO = 0x90;

export function withoutMarks(text: string): string {
  return text.replace(/[\x80-\x82\x90-\x99]/g, "");
}

export function slot(index: number): string {
  return (index < 10 ? SLOT_START : slot(Math.floor(index / 10))) + String.fromCharCode(ZERO + (index % 10));
}

/** The runs of text, with each slot's content between them. */
export function splitAtSlots<Content>(text: string, contents: readonly Content[]): (string | Content)[] {
  if (contents.length === 0) return [text];
  // The pattern has one group, so the digits of a slot stand at every odd index.
  const parts = text.split(SLOTS).map((part, index) => (index % 2 === 0 ? part : (contents[numberOf(part)] ?? "")));
  return parts.filter((part) => part !== "");
}

function numberOf(digits: string): number {
  let number = 0;
  for (const digit of digits) number = number * 10 + digit.charCodeAt(0) - ZERO;
  return number;
}
