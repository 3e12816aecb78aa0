// Rewrites DocFX's Markdown as csdoc's.
import type { Dialect } from "../markdown/plan.ts";
import { expandDirectives } from "./directives.ts";
import { groupTabs } from "./tabs.ts";
import { uidSyntax } from "./uid-syntax.ts";
import { linkXrefs } from "./xrefs.ts";

export const docfxDialect: Dialect = {
  syntax: [uidSyntax],
  transform(tree, sources) {
    // First, so that the others also see what is included.
    expandDirectives(tree, sources);
    groupTabs(tree);
    linkXrefs(tree);
  },
};
