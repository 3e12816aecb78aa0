// What a language tag, such as `de-AT`, tells.

export type Direction = "ltr" | "rtl";

/** By their codes in ISO 15924. */
const RIGHT_TO_LEFT_SCRIPTS = new Set(["Adlm", "Arab", "Hebr", "Mand", "Nkoo", "Rohg", "Samr", "Syrc", "Thaa"]);

/** The tag in its usual spelling, or nothing for text that is no tag. `de_AT` is taken for `de-AT`. */
export function languageTagOf(written: string): string | undefined {
  // By the grammar of tags, "german" would be one too.
  if (!/^[a-z]{2,3}([-_]|$)/i.test(written)) return undefined;
  try {
    return Intl.getCanonicalLocales(written.replaceAll("_", "-"))[0];
  } catch {
    return undefined;
  }
}

export function directionOf(tag: string): Direction {
  return RIGHT_TO_LEFT_SCRIPTS.has(new Intl.Locale(tag).maximize().script ?? "") ? "rtl" : "ltr";
}

/** The tags whose messages suit a reader of this one, the closest first: `zh-CN`, `zh-Hans`, `zh`. */
export function tagsFor(tag: string): string[] {
  const { language, script } = new Intl.Locale(tag).maximize();
  return [...new Set([tag, `${language}-${script}`, language])];
}
