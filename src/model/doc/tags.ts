// The tags that doc comments are written with, by the part that each plays.

/** The parts of a comment, which stand at its top level. */
export const SECTION_TAGS = tags("summary remarks param typeparam returns value exception example permission");

/** Doc tags that point at something, and say all that they need to in their attributes. */
export const POINTER_TAGS = tags("see seealso paramref typeparamref inheritdoc include exclude");

/** HTML that never has content. */
export const VOID_TAGS = tags("br hr img wbr col");

/** HTML that stays within a paragraph. */
export const INLINE_HTML_TAGS = tags(
  "a abbr b br cite del dfn em i img ins kbd mark q s samp small span strike strong sub sup tt u var wbr",
);

/** HTML that holds text and ends a paragraph. */
export const BLOCK_HTML_TAGS = tags(
  "blockquote caption col colgroup dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6 hr li ol table tbody td tfoot th thead tr ul",
);

/** Doc tags, and their HTML twins, that end a paragraph. */
export const BLOCK_DOC_TAGS = tags("para p code pre list listheader item term description note");

/** Whether a tag is one that prose is marked up with. */
export function isProseTag(name: string): boolean {
  if (name === "c" || name === "see" || name === "paramref" || name === "typeparamref") return true;
  return BLOCK_DOC_TAGS.has(name) || INLINE_HTML_TAGS.has(name) || BLOCK_HTML_TAGS.has(name);
}

export function isKnownTag(name: string): boolean {
  return SECTION_TAGS.has(name) || POINTER_TAGS.has(name) || isProseTag(name);
}

function tags(names: string): ReadonlySet<string> {
  return new Set(names.split(" "));
}
