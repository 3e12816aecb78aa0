// The data that templates print. It is a public contract, described in docs/themes.md.
// Every `href` is a URL from the page. A field of type `Html` is safe markup; any other string is text.
import type { AccessLevel } from "../model/access.ts";
import type { Token } from "../model/tokens.ts";

export type Html = string;

/** C# text, for the `code` helper. */
export type Code = CodeToken[];

export interface CodeToken {
  kind: Token["kind"];
  text: string;
  href?: string;
}

export interface Link {
  text: string;
  href?: string;
}

/** What each kind of page says about itself, beside its content. */
export interface PageHead {
  title: string;
  description?: string;
  /** The pages above this one. */
  breadcrumbs: Link[];
  outline: OutlineItem[];
}

export interface OutlineItem {
  text: string;
  href: string;
  level?: AccessLevel;
  children?: OutlineItem[];
}

/** What every page has around its content. */
export interface Frame {
  siteTitle: string;
  /** The title for the browser's tab. */
  documentTitle: string;
  /** From the site's root. */
  path: string;
  /** The URL of the site's root. */
  root: string;
  home: string;
  /** The links in the header. */
  menu: MenuItem[];
  /** What the sidebar holds without JavaScript. */
  navigation: MenuItem[];
}

export interface MenuItem extends Link {
  isCurrent?: boolean;
  children?: MenuItem[];
}

export type PageView = Frame & PageHead;

export interface CommentView {
  summary?: Html;
  /** Whether it has type parameters, parameters, a result, exceptions or permissions. */
  hasDetails: boolean;
  typeParameters: Term[];
  parameters: Term[];
  returns?: Html;
  value?: Html;
  exceptions: Term[];
  permissions: Term[];
  remarks?: Html;
  examples: Html[];
  seeAlso: Html[];
}

/** A parameter, which has a `name`, or an exception or permission, which has a `link`. */
export interface Term {
  name?: string;
  link?: Html;
  description: Html;
}

/** One line about a namespace, type or member. */
export interface Row {
  name: string;
  /** What follows the name: `<T>(int, string)`. */
  parameters?: string;
  href?: string;
  /** A member's type or return type. */
  type?: string;
  /** What sets it apart from its neighbours, such as `static`. */
  note?: string;
  summary?: Html;
  level: AccessLevel;
}

export interface RowGroup {
  id: string;
  title: string;
  level: AccessLevel;
  rows: Row[];
}

export interface MemberView {
  id: string;
  /** The anchor of its overload group, on the first of the group. */
  overloadsId?: string;
  name: string;
  parameters: string;
  level: AccessLevel;
  /** The `extension(…)` block that declares it. */
  extension?: Code;
  signature: Code;
  /** An enum member's. */
  value?: string;
  comment?: CommentView;
}

export interface MemberGroupView extends RowGroup {
  /** An enum's values, which are one table and have no `rows`. */
  isValues: boolean;
  members: MemberView[];
}

export interface TypeUse {
  code: Code;
  level: AccessLevel;
}

/** A long list has its start in `first`, and the others folded in `rest`. */
export interface TypeList {
  first: TypeUse[];
  rest: TypeUse[];
  level: AccessLevel;
}

export interface TypeView extends PageHead {
  /** Such as `class` and `record struct`. */
  kind: string;
  level: AccessLevel;
  signature: Code;
  comment?: CommentView;
  namespace: Link;
  assembly: string;
  /** The files of its parts. */
  files: Link[];
  /** From the root to the direct base. */
  bases?: TypeList;
  interfaces?: TypeList;
  derived?: TypeList;
  groups: MemberGroupView[];
  nestedTypes?: RowGroup;
}

export interface NamespaceView extends PageHead {
  comment?: CommentView;
  /** The namespaces below it, and then its types by kind. */
  groups: RowGroup[];
}

export interface ReferenceView extends PageHead {
  namespaces: Row[];
  hierarchy: string;
}

export interface HierarchyView extends PageHead {
  groups: { id: string; title: string; level: AccessLevel; nodes: HierarchyNode[] }[];
}

export interface HierarchyNode extends Link {
  namespace?: string;
  level: AccessLevel;
  /** Its subtypes are too deep to nest here. They follow in a tree of their own. */
  isContinued: boolean;
  children: HierarchyNode[];
}

export interface GuideView extends PageHead {
  body: Html;
}
