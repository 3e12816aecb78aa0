// The data that the template of a package's page prints. It is a public contract, described in docs/themes.md.
import type { AccessLevel } from "../../model/access.ts";
import type { Html, Link, PageHead, RowGroup, Section } from "../view.ts";

export interface PackageView<Text = Html, Body = Html> extends PageHead {
  /** Known only for a package that was packed. */
  version?: string;
  /** The command that adds it to a project. */
  install?: string;
  frameworks: string;
  dependencies: Link[];
  /** The site's other packages that depend on it. */
  dependents: Link[];
  /** A README that `isShared` with other packages says little of this one. */
  readme?: Section & { body: Body; isShared: boolean };
  /** Its extension methods on other packages' types. `count` is of their names. */
  extensions?: Section & { count: number; isOpen: boolean; receivers: { type: Link; methods: Link[] }[] };
  /** All of a small package's types, or the most used of a large one's. */
  highlights?: RowGroup<Text>;
  /** All of a large package's types, by name alone. */
  index?: Section & { namespaces: PackageNamespace[] };
}

export interface PackageNamespace {
  name: string;
  level: AccessLevel;
  isOpen: boolean;
  types: (Link & { kind: string; level: AccessLevel })[];
}
