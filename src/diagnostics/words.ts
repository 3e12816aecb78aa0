// The grammar of the sentences that csdoc writes.

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

/** "a, b and c". */
export function listed(words: readonly string[], conjunction: "and" | "or" = "and"): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}

/** "a, b and 12 more", in about `width` characters. */
export function listedBriefly(words: readonly string[], width = 80): string {
  const shown = words.slice(0, 1);
  for (const word of words.slice(1)) {
    if ([...shown, word].join(", ").length > width) break;
    shown.push(word);
  }
  const hidden = words.length - shown.length;
  return hidden <= 1 ? words.join(", ") : `${shown.join(", ")} and ${hidden} more`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
