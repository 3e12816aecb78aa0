// Bootstrap for guides: only the rules for the classes that they use, and only within them.

import { readFileSync } from "node:fs";
import type { Root } from "postcss";
import { packageFile } from "../../package-files.ts";
import { iconUrl } from "../../site/icons.ts";
import { classesIn, forAuthored, isKeyframe, parseCss } from "./authored-css.ts";

/** A rule that declares Bootstrap's variables. */
const VARIABLES = /^(:root|\[data-bs-theme=[^\]]*\])$/;

export interface Bootstrap {
  /** Its variables, which an author's styles may use on any page. */
  variables: string;
  rules: string;
  /** Those of the wanted classes that have rules. */
  classes: Set<string>;
}

/** `ownBundle` is a template's own build of Bootstrap, which replaces DocFX's. */
export function bootstrapFor(wanted: ReadonlySet<string>, ownBundle: Root | undefined, isClassic: boolean): Bootstrap {
  const root = ownBundle ?? parseCss(shipped("bootstrap.css"));
  if (isClassic && !ownBundle) root.append(parseCss(shipped("classic.css")));
  const classes = new Set<string>();
  const variables: string[] = [];

  root.walkRules((rule) => {
    if (isKeyframe(rule)) return;
    if (rule.parent === root && rule.selectors.every((selector) => VARIABLES.test(selector))) {
      rule.walkDecls("color-scheme", (declaration) => void declaration.remove());
      variables.push(rule.toString());
    }
    const kept = rule.selectors.filter(
      (selector) => needs(selector).length > 0 && needs(selector).every((name) => wanted.has(name)),
    );
    for (const name of kept.flatMap(needs)) classes.add(name);
    if (kept.length === 0) rule.remove();
    else rule.selectors = kept.map(withinGuide);
  });
  root.walkAtRules((rule) => {
    if (!/^(media|supports|container)$/.test(rule.name) || rule.nodes?.length === 0) rule.remove();
  });
  root.walkComments((comment) => {
    if (comment.text.includes("sourceMappingURL")) comment.remove();
  });

  const icons = [...wanted].flatMap((name) => {
    const url = name.startsWith("bi-") ? iconUrl(name.slice("bi-".length)) : undefined;
    if (url) classes.add(name);
    return url ? [`.${name} { --csdoc-icon: url("${url}"); }`] : [];
  });
  const iconRules = icons.length > 0 ? [shipped("icons.css"), ...icons] : [];
  return {
    variables: [...variables, shipped("variables.css")].join("\n"),
    rules: [root.toString(), ...iconRules].join("\n"),
    classes,
  };
}

/** The classes that a page must have for a selector to match. */
function needs(selector: string): string[] {
  return classesIn(selector.replace(/:not\([^()]*\)/g, ""));
}

/** Its weight stays as it was, so that the author's own rules still win. */
function withinGuide(selector: string): string {
  const [, scheme = "", rest = ""] = /^(\[data-bs-theme[^\]]*\] )?(.*)$/s.exec(selector) ?? [];
  return `${scheme}:where(.guide) ${forAuthored(rest)}`;
}

/** A file of themes/bootstrap/, or Bootstrap's own. */
export function shipped(name: string): string {
  return readFileSync(packageFile(`dist/site/bootstrap/${name}`), "utf8");
}
