// Sentences that csdoc writes itself, in which code stands between backticks.

export type Phrase = { text: string; isCode: boolean }[];

export function asCode(text: string): string {
  return `\`${text}\``;
}

export function phraseOf(sentence: string): Phrase {
  const parts = sentence.split("`").map((text, index) => ({ text, isCode: index % 2 === 1 }));
  return parts.filter((part) => part.text !== "");
}
