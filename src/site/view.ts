// The data that templates print. It is a public contract, described in docs/themes.md.
// Every `href` is a URL from the page. A field of type `Html` is safe markup; any other string is text.
// `Text` is the form of a comment's prose: `Html` for templates, and a tree for the Markdown output.
import type { Presentation } from "../markdown/guides/presentation.ts";
import type { AccessLevel } from "../model/access.ts";
import type { Token } from "../model/tokens.ts";
import type { AnatomyView } from "./anatomy/view.ts";
import type { RealUses } from "./examples/view.ts";
import type { Link, Section } from "./view-basics.ts";

export type { Link, Section };

export type Html = string;

/** C# text, for the `code` helper. */
export type Code = CodeToken[];

export interface CodeToken {
  /** `attribute` is all of the lines above a declaration. */
  kind: Token["kind"] | "attribute";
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
  presentation?: Presentation;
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
  /** Its absolute URL, where `baseUrl` is set. */
  canonical?: string;
  /** The scheme of a reader who has chosen none, if it is not the system's. */
  scheme?: "light" | "dark";
  /** The links in the header. */
  menu: MenuItem[];
  /** What the sidebar holds without JavaScript. */
  navigation: MenuItem[];
}

export interface MenuItem extends Link {
  isCurrent?: boolean;
  /** A picture that stands for its text. */
  icon?: Html;
  children?: MenuItem[];
}

export type PageView = Frame & PageHead;

export interface CommentView<Text = Html> {
  summary?: Text;
  /** Whether it has type parameters, parameters, a result, exceptions or permissions. */
  hasDetails: boolean;
  typeParameters: Term<Text>[];
  parameters: Term<Text>[];
  returns?: Text;
  value?: Text;
  exceptions: Term<Text>[];
  permissions: Term<Text>[];
  remarks?: Text;
  examples: Text[];
  seeAlso: Text[];
}

/** A parameter, which has a `name`, or an exception or permission, which has a `link`. */
export interface Term<Text = Html> {
  name?: string;
  link?: Text;
  description: Text;
}

/** One line about a namespace, type or member. */
export interface Row<Text = Html> {
  name: string;
  /** What follows the name: `<T>(int, string)`. */
  parameters?: string;
  href?: string;
  /** A member's type or return type. */
  type?: string;
  /** A field's or property's initial value. */
  initialValue?: string;
  /** Set where the row stands for several overloads. */
  overloadCount?: number;
  /** What sets it apart from its neighbours, such as `static`. */
  note?: string;
  status?: Notice["kind"];
  summary?: Text;
  /** A package's, as text. */
  description?: string;
  /** How many types a namespace or a package has. */
  typeCount?: number;
  /** Of a namespace's types. */
  mostUsed?: Link[];
  /** A type's, in a list that has types of several. */
  package?: string;
  /** Where its text is, if it inherits one that csdoc cannot read. */
  textSource?: Link;
  isSynthesized?: boolean;
  isGenerated?: boolean;
  isNew?: boolean;
  level: AccessLevel;
}

export interface Notice {
  kind: "obsolete" | "experimental";
  title: string;
  message?: string;
  /** Whether a use of the symbol fails to compile. */
  isError: boolean;
  diagnostic?: Link;
}

/** `Overrides Instrument.Park()`. */
export interface Relation extends Link {
  verb: string;
  level: AccessLevel;
  /** Whether the symbol also inherits its text from there. */
  givesText: boolean;
  /** Where the type has the interface, such as `only on net8.0`. */
  availability?: string;
}

/** Another framework's declaration of a symbol, or interfaces that a type has on only some frameworks. */
export interface Difference {
  /** Such as `On net48` or `Only on net8.0`. */
  where: string;
  code: Code;
}

export interface RowGroup<Text = Html> extends Section {
  rows: Row<Text>[];
}

export interface MemberView<Text = Html> {
  id: string;
  /** The anchor of its overload group, on the first of the group. */
  overloadsId?: string;
  /** Those that it has on a DocFX site beside its own. */
  anchors?: string[];
  name: string;
  parameters: string;
  level: AccessLevel;
  /** The `extension(…)` block that declares it. */
  extension?: Code;
  signature: Code;
  /** An enum member's. */
  value?: string;
  notices: Notice[];
  /** Such as `only on net8.0`. */
  availability?: string;
  differences: Difference[];
  /** It stands among its overloads, and `comment` has only what is its own. */
  isOverload?: boolean;
  /** Whether it implements an interface's member explicitly. */
  isExplicit: boolean;
  /** Whether the compiler adds it. */
  isSynthesized: boolean;
  /** Whether a source generator or a build step wrote it. */
  isGenerated: boolean;
  /** Whether the version that `since` names lacks it. */
  isNew: boolean;
  /** The URL of its line on its source page, or else on the git host. */
  source?: string;
  /** The URL of the list of where it is used, on its source page. */
  usersUrl?: string;
  /** Among its overloads it has none: its set has them. */
  realUses?: RealUses;
  comment?: CommentView<Text>;
  relations: Relation[];
}

export interface MemberGroupView<Text = Html> extends RowGroup<Text> {
  /** An enum's values, which are one table and have no `rows`. */
  isValues: boolean;
  /** Its rows with overloads as one. Empty where a lone row would only repeat what is below it. */
  overview: Row<Text>[];
  members: MemberView<Text>[];
  /** The same members, with overloads together. */
  blocks: MemberBlock<Text>[];
}

export type MemberBlock<Text = Html> = { member: MemberView<Text> } | { overloads: OverloadsView<Text> };

export interface OverloadsView<Text = Html> {
  /** The anchor of the overload group, unless overloads of another access have it. */
  id?: string;
  href: string;
  name: string;
  level: AccessLevel;
  count: number;
  /** Those that all of them have. */
  attributes?: Code;
  /** How all of them are declared on other frameworks. */
  differences: Difference[];
  /** Overloads that say the same, with what they share. A set has no `summary` if it is that of the set before. */
  sets: { summary?: Text; members: MemberView<Text>[]; comment?: CommentView<Text>; realUses?: RealUses }[];
  /** What the sets share. */
  comment?: CommentView<Text>;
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

export interface Diagram {
  width: number;
  height: number;
  nodes: DiagramNode[];
  hasAllBases: boolean;
  hasAllDerived: boolean;
}

export interface DiagramNode extends Link {
  /** An `unknown` base is declared in no source or reference, and may be an interface. */
  kind: "type" | "self" | "unknown" | "more";
  level: AccessLevel;
  isAbstract: boolean;
  x: number;
  y: number;
  width: number;
  height: number;
  textX: number;
  textY: number;
  /** The SVG path from its base. */
  edge?: string;
}

/** Inherited members, or extension members. */
export interface BorrowedMembers extends Section {
  groups: BorrowedGroup[];
  /** How many more there are than a page lists. */
  omitted: number;
}

export interface BorrowedGroup {
  from: string;
  /** Whether its members are only named, as `object`'s are. */
  isBrief: boolean;
  /** Whether it starts unfolded. */
  isOpen: boolean;
  level: AccessLevel;
  members: BorrowedMember[];
}

/** A signature, split at its name. */
export interface BorrowedMember {
  before: string;
  name: string;
  after: string;
  href?: string;
  level: AccessLevel;
}

export interface UsageView extends Section {
  lists: UsageList[];
}

export interface UsageList {
  title: string;
  level: AccessLevel;
  count: number;
  types: { name: string; level: AccessLevel; members: (Link & { level: AccessLevel })[] }[];
  /** How many more types there are than a page lists. */
  omitted: number;
}

/** What the markup that uses a Razor component can give it. */
export interface ComponentView<Text = Html> {
  routes: string[];
  /** Parameters, event callbacks and child content. */
  groups: (Section & { rows: ParameterRow<Text>[] })[];
  /** A base that is in no source or reference, so that its parameters are not listed. */
  unknownBase?: string;
}

export interface ParameterRow<Text = Html> extends Pick<Row<Text>, "name" | "href" | "status" | "summary" | "level"> {
  type: Code;
  /** Such as `required` and `two-way`. */
  marks: string[];
  /** The base that declares it. */
  from?: Link;
}

/** Those that a type's page has on a DocFX site beside its own, by where they stand. */
export interface PageAnchors {
  top?: string[];
  discussion?: string[];
  members?: string[];
}

export interface TypeView<Text = Html> extends PageHead {
  anchors: PageAnchors;
  /** Such as `class` and `record struct`. */
  kind: string;
  level: AccessLevel;
  /** Whether it has hundreds of members. */
  isLarge: boolean;
  /** Whether the version that `since` names lacks it. */
  isNew: boolean;
  signature: Code;
  notices: Notice[];
  availability?: string;
  differences: Difference[];
  comment?: CommentView<Text>;
  relations: Relation[];
  namespace: Link;
  /** Those that it ships in. */
  packages?: Link[];
  assembly: string;
  /** Whether its one package has the assembly's name. */
  isAssemblyImplied: boolean;
  frameworks: string;
  /** The files of its parts. */
  files: Link[];
  diagram?: Diagram;
  /** From the root to the direct base. This and `derived` are absent where the diagram has them all. */
  bases?: TypeList;
  /** Those that its declaration does not name. */
  interfaces?: TypeList;
  derived?: TypeList;
  implementers?: TypeList;
  component?: ComponentView<Text>;
  anatomy?: AnatomyView;
  realUses?: RealUses;
  groups: MemberGroupView<Text>[];
  nestedTypes?: RowGroup<Text>;
  extensions?: BorrowedMembers;
  inherited?: BorrowedMembers;
  usage?: UsageView;
}

export interface NamespaceView<Text = Html> extends PageHead {
  anchors?: string[];
  comment?: CommentView<Text>;
  /** Those of its types, where they all have the same. */
  packages?: Link[];
  /** Whether its list is long enough for a filter. */
  isLong: boolean;
  /** Its types by kind, and then the namespaces below it. */
  groups: RowGroup<Text>[];
}

export interface ReferenceView<Text = Html> extends PageHead {
  packages: Row<Text>[];
  namespaces: Row<Text>[];
  isLong: boolean;
  hierarchy: string;
}

export interface HierarchyView extends PageHead {
  isLong: boolean;
  groups: (Section & { nodes: HierarchyNode[] })[];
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
  /** Where its file can be changed. */
  editUrl?: string;
  /** The guides before and after it in its sidebar. */
  neighbours?: { previous?: Link; next?: Link };
}
