// Fits a style sheet that was written for DocFX's pages to csdoc's.

import { readFileSync } from "node:fs";
import postcss, { type Root, type Rule } from "postcss";
import { once } from "../../caching/memoize.ts";
import { AUTHORED } from "../../markdown/authored.ts";
import { packageFile } from "../../package-files.ts";

/** A class, or else an attribute's test, in which a dot starts none. */
const CLASS = /\[[^\]]*\]|\.(-?[_a-zA-Z][\w-]*)/g;

/** csdoc's variables for Bootstrap's. Those with `-rgb` hold three numbers. */
const VARIABLES: Readonly<Record<string, string[]>> = {
  "--bs-primary": ["--accent"],
  "--bs-link-color": ["--link"],
  "--bs-body-bg": ["--background"],
  "--bs-body-color": ["--text"],
  "--bs-emphasis-color": ["--text-strong"],
  "--bs-heading-color": ["--text-strong"],
  "--bs-secondary-color": ["--muted"],
  "--bs-tertiary-bg": ["--surface"],
  "--bs-border-color": ["--border"],
  "--bs-body-font-family": ["--font-text"],
  "--bs-font-sans-serif": ["--font-text"],
  "--bs-font-monospace": ["--font-code"],
};

/** A font that fails to load must not leave the browser's serif. */
const FALLBACKS: Readonly<Record<string, string>> = {
  "--font-text": ", system-ui, sans-serif",
  "--font-code": ", monospace",
};

/** A rule for the whole page, in one scheme or both. */
const WHOLE_PAGE = /^(?::root|html|body)?(\[data-bs-theme[^\]]*\])?(?: body)?$/;

/** Highlighted code is the one part whose classes are the same under DocFX. */
const ownClasses = once(() => {
  const selectors = readFileSync(packageFile("dist/site/csdoc.css"), "utf8").replace(/\{[^{}]*\}/g, " ");
  return new Set(classesIn(selectors).filter((name) => !name.startsWith("hljs")));
});

export function classesIn(selector: string): string[] {
  return [...selector.matchAll(CLASS)].flatMap(([, name]) => name ?? []);
}

/** A class that csdoc also has means only the author's own elements. */
export function forAuthored(selector: string): string {
  return selector.replace(CLASS, (whole, name?: string) =>
    name !== undefined && ownClasses().has(name) ? `${whole}:where([${AUTHORED}])` : whole,
  );
}

export function isKeyframe({ parent }: Rule): boolean {
  return parent?.type === "atrule" && "name" in parent && /keyframes$/.test(String(parent.name));
}

/** It throws a `CssSyntaxError` for what is not CSS. */
export function parseCss(text: string): Root {
  // Without this, a comment in the text could have another file read as its source map.
  return postcss.parse(text, { map: { prev: false } });
}

export function fitToSite(text: string): string {
  const root = parseCss(text);
  const carried: [Rule, string][] = [];
  root.walkRules((rule) => {
    if (isKeyframe(rule)) return;
    carried.push([rule, carriedOver(rule)]);
    // DocFX's pages have one header, where csdoc's also have one for each member.
    rule.selector = forAuthored(rule.selector).replace(
      /(?<=^|[\s,>])header\b(?![-(])/g,
      "header:where(.site-header, .guide *)",
    );
  });
  for (const [rule, added] of carried) if (added) rule.after(`\n${added}`);
  return root.toString();
}

/** What a rule for the whole page says of its colours and fonts, in csdoc's own variables. */
function carriedOver(rule: Rule): string {
  const schemes = rule.selectors.flatMap((selector) => {
    const match = WHOLE_PAGE.exec(selector);
    return match ? [`:root${match[1] ?? ""}`] : [];
  });
  if (schemes.length === 0) return "";

  const lines: string[] = [];
  let fixedScheme = "";
  for (const node of rule.nodes) {
    if (node.type !== "decl") continue;
    const { prop, value } = node;
    const name = prop.replace(/-rgb$/, "");
    const variable = name === prop ? value : `rgb(${value})`;
    const owns = value.includes("var(--bs-") ? [] : (VARIABLES[name] ?? []);
    for (const own of owns) lines.push(`${own}: ${variable}${FALLBACKS[own] ?? ""};`);

    const scheme = /^background(-color)?$/.test(prop) ? schemeOf(value) : undefined;
    if (scheme) lines.push(`--background: ${value};`);
    if (scheme && schemes.includes(":root") && rule.parent?.type === "root") fixedScheme = onlyScheme(scheme);
    if (prop === "color" && !value.includes("var(")) lines.push(`--text: ${value};`);
  }
  return lines.length === 0 ? "" : `${[...new Set(schemes)].join(", ")} { ${lines.join(" ")} }\n${fixedScheme}`;
}

/** A site with one background has one scheme, in which the rest of csdoc's colours can be read on it. */
function onlyScheme(scheme: string): string {
  return `:root { color-scheme: ${scheme} !important; }\n#csdoc-scheme { display: none !important; }\n`;
}

/** Undefined for anything but a plain colour. */
function schemeOf(colour: string): "light" | "dark" | undefined {
  const hex = /^#([\da-f]{3}|[\da-f]{6})$/i.exec({ white: "#fff", black: "#000" }[colour] ?? colour)?.[1];
  const channels = hex
    ? hex.match(hex.length === 3 ? /./g : /../g)?.map((digits) => Number.parseInt(digits.padEnd(2, digits), 16))
    : /^rgb\((\d+)[, ]+(\d+)[, ]+(\d+)\)$/.exec(colour)?.slice(1).map(Number);
  if (!channels) return undefined;
  const [red = 0, green = 0, blue = 0] = channels;
  return 0.3 * red + 0.59 * green + 0.11 * blue < 128 ? "dark" : "light";
}
