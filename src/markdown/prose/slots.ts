// Marks that carry things through the Markdown parser. They are Unicode's noncharacters, which exist for such use;
// the parser takes them for letters.

/** Breaks up text that would otherwise be syntax. */
export const GUARD = "\uFDD0";
/** Stands for a `*` that is no emphasis. */
export const STAR = "\uFDD1";

/** A slot keeps an element's place in the text. It spells the element's number in digits of its own. */
export const SLOTS = /\uFDD2([\uFDE0-\uFDE9]+)/g;
const SLOT_START = "\uFDD2";
const ZERO = 0xfde0;

export function withoutMarks(text: string): string {
  return text.replace(/[\uFDD0-\uFDEF]/g, "");
}

export function slot(index: number): string {
  return SLOT_START + String(index).replace(/\d/g, (digit) => String.fromCharCode(ZERO + Number(digit)));
}

export function fillSlots(html: string, contents: readonly string[]): string {
  return html.replace(SLOTS, (_, digits: string) => {
    const index = [...digits].reduce((sum, digit) => sum * 10 + digit.charCodeAt(0) - ZERO, 0);
    return contents[index] ?? "";
  });
}
