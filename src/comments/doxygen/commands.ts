// The commands of Doxygen that csdoc knows, as its manual's chapter "Special Commands" lists them.

/** A command that starts a paragraph, which lasts until a blank line or the next such command. */
export interface ParagraphCommand {
  /** The tag that the paragraph becomes. */
  tag: string;
  /** The attribute that takes the word after the command. */
  argument?: "name" | "cref";
  /** The `type` of a note. */
  type?: string;
}

function synonyms(names: string, command: ParagraphCommand): [string, ParagraphCommand][] {
  return names.split(" ").map((name) => [name, command]);
}

const UNDER_OWN_NAME = "author authors bug copyright date deprecated invariant since test todo version";

export const PARAGRAPH_COMMANDS: ReadonlyMap<string, ParagraphCommand> = new Map([
  ...synonyms("brief short", { tag: "summary" }),
  ...synonyms("details remark remarks", { tag: "remarks" }),
  ...synonyms("param", { tag: "param", argument: "name" }),
  ...synonyms("tparam", { tag: "typeparam", argument: "name" }),
  ...synonyms("return returns result", { tag: "returns" }),
  ...synonyms("retval", { tag: "returns", argument: "name" }),
  ...synonyms("throw throws exception", { tag: "exception", argument: "cref" }),
  ...synonyms("see sa", { tag: "seealso" }),
  ...synonyms("note", { tag: "note" }),
  ...synonyms("warning", { tag: "note", type: "warning" }),
  ...synonyms("attention important", { tag: "note", type: "important" }),
  ...synonyms("pre", { tag: "requires" }),
  ...synonyms("post", { tag: "ensures" }),
  ...UNDER_OWN_NAME.split(" ").flatMap((tag) => synonyms(tag, { tag })),
]);

/** Commands that mark up the next word, with the tag of each. */
export const WORD_COMMANDS: ReadonlyMap<string, string> = new Map(
  Object.entries({ a: "i", e: "i", em: "i", b: "b", c: "c", p: "c" }),
);

/** Commands whose content is kept as typed, with its language. That of `code` is C# unless it says otherwise. */
export const VERBATIM_COMMANDS: ReadonlyMap<string, string | undefined> = new Map(
  Object.entries({ code: undefined, verbatim: "text", mermaid: "mermaid" }),
);

function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

/** These only repeat the declaration, or steer Doxygen's own pages. Each takes the rest of its line. */
export const SILENT_COMMANDS = words(`
  class struct interface enum namespace fn var property noop callgraph callergraph hidecallgraph hidecallergraph
  nosubgrouping showinitializer hideinitializer tableofcontents addindex
`);

/** These put symbols into groups, which a site does not have. Each takes the rest of its line. */
export const GROUPING_COMMANDS = words("ingroup addtogroup defgroup weakgroup memberof relates related relatesalso");

/** Any other word after `@` or `\` is taken for text. */
export const UNREAD_COMMANDS = words(`
  anchor cite cond docbookonly dontinclude dot dotfile example file htmlinclude htmlonly if ifnot include includedoc
  includelineno internal latexonly mainpage manonly msc mscfile name overload page parblock private rtfonly snippet
  startuml subpage verbinclude xmlonly xrefitem
`);
