// Every tag that csdoc knows in a doc comment, with where it stands and how it is shown.

export interface Tag {
  /**
   * - `section`: a part of the comment, at its top level, such as `summary`.
   * - `directive`: may stand at the top level without being a section or a part of the summary, such as `include`.
   * - `inline`: marks up text within a paragraph.
   * - `block`: marks up text and ends a paragraph.
   * - `custom`: some tool's own tag, and any that is not listed. At the top level it joins the remarks, under a heading.
   *   That is the message `tag.NAME`, or else its name.
   */
  role: "section" | "directive" | "inline" | "block" | "custom";
  /** How it is shown within a paragraph. Without a form, only its content is. */
  inline?: InlineForm;
  /** How it is shown between paragraphs. A tag that has this form ends the paragraph before it. */
  block?: BlockForm;
  /** Its attributes name a target, so it needs no content. */
  isPointer?: boolean;
  /** It never has content, like HTML's `br`. */
  isVoid?: boolean;
  /** A custom section that is shown above the summary, as an alert of this kind. */
  alert?: "important" | "warning";
  /** A custom section that is meant for editors or other tools, and is not shown. */
  isHidden?: boolean;
  /** A section that authors also put inside another. Where it is empty there, they mean the tag that this names. */
  mistakenFor?: string;
  /** In a type's comment, this section also describes the primary constructor. */
  describesConstructor?: boolean;
}

/** `html` is the HTML element of the tag's own name. `markdown/prose/inline.ts` has a function for each form. */
export type InlineForm = "anchor" | "code" | "html" | "link" | "name";

/** `paragraphs` only sets its content apart. `markdown/prose/blocks.ts` has a function for each form. */
export type BlockForm = "code" | "details" | "heading" | "html" | "list" | "note" | "paragraphs" | "table";

const SECTION: Tag = { role: "section", block: "paragraphs" };
const DIRECTIVE: Tag = { role: "directive", isPointer: true };
const PARAGRAPHS: Tag = { role: "block", block: "paragraphs" };
const HEADING: Tag = { role: "block", block: "heading" };
const INLINE_HTML: Tag = { role: "inline", inline: "html" };
const BLOCK_HTML: Tag = { role: "block", block: "html" };
const CUSTOM: Tag = { role: "custom" };
const HIDDEN: Tag = { role: "custom", isHidden: true };

const TAGS: Record<string, Tag> = {
  // Sections
  summary: { ...SECTION, describesConstructor: true },
  remarks: SECTION,
  param: { ...SECTION, mistakenFor: "paramref", describesConstructor: true },
  typeparam: { ...SECTION, mistakenFor: "typeparamref" },
  returns: { ...SECTION, mistakenFor: "see" },
  value: SECTION,
  exception: { ...SECTION, mistakenFor: "see", describesConstructor: true },
  example: SECTION,
  permission: SECTION,

  // Directives
  seealso: { ...DIRECTIVE, inline: "link" },
  inheritdoc: DIRECTIVE,
  include: DIRECTIVE,
  exclude: DIRECTIVE,

  // Prose
  see: { role: "inline", inline: "link", isPointer: true },
  paramref: { role: "inline", inline: "name", isPointer: true },
  typeparamref: { role: "inline", inline: "name", isPointer: true },
  c: { role: "inline", inline: "code" },
  code: { role: "block", block: "code", inline: "code" },
  para: PARAGRAPHS,
  list: { role: "block", block: "list" },
  listheader: PARAGRAPHS,
  item: PARAGRAPHS,
  term: PARAGRAPHS,
  description: PARAGRAPHS,
  note: { role: "block", block: "note" },

  // Sandcastle's
  conceptualLink: { ...DIRECTIVE, inline: "link" },
  token: { role: "inline" },
  threadsafety: CUSTOM,
  preliminary: { role: "custom", alert: "important" },
  revisionHistory: CUSTOM,
  revision: CUSTOM,
  event: CUSTOM,
  overloads: CUSTOM,
  AttachedPropertyComments: CUSTOM,
  AttachedEventComments: CUSTOM,
  requires: CUSTOM,
  ensures: CUSTOM,
  ensuresOnThrow: CUSTOM,
  pure: CUSTOM,

  // What Doxygen's commands become
  deprecated: { role: "custom", alert: "warning" },
  seeAlsoText: CUSTOM,

  // Other tools' sections
  completionlist: HIDDEN,
  docalias: HIDDEN,
  filterpriority: HIDDEN,
  nodoc: HIDDEN,

  // HTML within a paragraph
  a: { role: "inline", inline: "anchor" },
  abbr: INLINE_HTML,
  b: INLINE_HTML,
  br: { ...INLINE_HTML, isVoid: true },
  cite: INLINE_HTML,
  del: INLINE_HTML,
  dfn: INLINE_HTML,
  em: INLINE_HTML,
  i: INLINE_HTML,
  img: { ...INLINE_HTML, isVoid: true },
  ins: INLINE_HTML,
  kbd: INLINE_HTML,
  mark: INLINE_HTML,
  q: INLINE_HTML,
  s: INLINE_HTML,
  samp: INLINE_HTML,
  small: INLINE_HTML,
  span: INLINE_HTML,
  strike: INLINE_HTML,
  strong: INLINE_HTML,
  sub: INLINE_HTML,
  sup: INLINE_HTML,
  tt: INLINE_HTML,
  u: INLINE_HTML,
  var: INLINE_HTML,
  wbr: { ...INLINE_HTML, isVoid: true },

  // HTML that ends a paragraph
  blockquote: BLOCK_HTML,
  caption: BLOCK_HTML,
  col: { ...BLOCK_HTML, isVoid: true },
  colgroup: BLOCK_HTML,
  dd: BLOCK_HTML,
  details: { role: "block", block: "details" },
  div: BLOCK_HTML,
  dl: BLOCK_HTML,
  dt: BLOCK_HTML,
  figcaption: BLOCK_HTML,
  figure: BLOCK_HTML,
  h1: HEADING,
  h2: HEADING,
  h3: HEADING,
  h4: HEADING,
  h5: HEADING,
  h6: HEADING,
  hr: { ...BLOCK_HTML, isVoid: true },
  li: BLOCK_HTML,
  ol: BLOCK_HTML,
  p: PARAGRAPHS,
  pre: { role: "block", block: "code" },
  table: { role: "block", block: "table" },
  tbody: BLOCK_HTML,
  td: BLOCK_HTML,
  tfoot: BLOCK_HTML,
  th: BLOCK_HTML,
  thead: BLOCK_HTML,
  tr: BLOCK_HTML,
  ul: BLOCK_HTML,
};

/** A map, so that a tag named `constructor` finds nothing of `Object`'s. */
const BY_NAME: ReadonlyMap<string, Tag> = new Map(Object.entries(TAGS));

const SPELLINGS: ReadonlyMap<string, string> = new Map(Object.keys(TAGS).map((name) => [name.toLowerCase(), name]));

/** A known tag's name as it is listed here, whatever letter case it was written in. */
export function spellingOf(written: string): string {
  return BY_NAME.has(written) ? written : (SPELLINGS.get(written.toLowerCase()) ?? written);
}

export function isKnownTag(name: string): boolean {
  return BY_NAME.has(name);
}

export function tagOf(name: string): Tag {
  return BY_NAME.get(name) ?? CUSTOM;
}

export function isSectionTag(name: string): boolean {
  return tagOf(name).role === "section";
}

/** Whether a tag is one that prose is marked up with. */
export function isProseTag(name: string): boolean {
  const { role } = tagOf(name);
  return role === "inline" || role === "block";
}

/** A custom tag may be no tag at all, as in `List<T>`. */
export function isCustomTag(name: string): boolean {
  return tagOf(name).role === "custom";
}
