// The style sheets of a DocFX site: its templates' own, and Bootstrap for the guides that use it.

import { createHash } from "node:crypto";
import { CssSyntaxError } from "postcss";
import type { DocfxSection } from "../../config/docfx-section.ts";
import type { Guide, Guides } from "../../markdown/guides/guide.ts";
import type { Context } from "../../workspace/context.ts";
import { docfxRules } from "../rules.ts";
import { fitToSite, parseCss } from "./authored-css.ts";
import { bootstrapFor, shipped } from "./bootstrap.ts";
import { templateFiles } from "./template-files.ts";

/** The `modern` template links the first, and `default` the second. */
const MAIN_STYLES = ["public/main.css", "styles/main.css"];
const OWN_BUNDLE = "public/docfx.min.css";

export interface Face {
  /** The style sheets that every page links, from the site's root. */
  styles: string[];
  /** The style sheets to write. Each replaces any file that the site has at its path. */
  generated: { path: string; text: string }[];
  /** The further style sheets that one guide needs. */
  stylesOf(guide: Guide): string[];
}

/** A resource replaces a template's file at the same path. */
export function faceOf(guides: Guides, section: DocfxSection, context: Context): Face {
  const { settings, reader } = context;
  const folder = reader.locate(settings.root, section.folder);
  const published = new Set(guides.resources.map(({ path }) => path));
  const files = new Map([
    ...templateFiles(folder, section.templates ?? [], context),
    ...guides.resources.map(({ path, file }) => [path, file] as const),
  ]);
  const sheets = [...files].filter(
    ([path]) => published.has(path) && /^(public|styles)\/.*\.css$/.test(path) && path !== OWN_BUNDLE,
  );
  const generated = sheets.flatMap(([path, file]) => {
    const text = readCss(file, fitToSite, context);
    return text === undefined ? [] : [{ path, text }];
  });
  const main = MAIN_STYLES.filter((path) => generated.some((each) => each.path === path)).slice(0, 1);

  const wanted = new Set(guides.pages.flatMap((guide) => [...guide.classes]));
  if (wanted.size === 0 && main.length === 0) return { styles: [], generated, stylesOf: () => [] };

  const bundleFile = files.get(OWN_BUNDLE);
  const bundle = bundleFile === undefined ? undefined : readCss(bundleFile, parseCss, context);
  const bootstrap = bootstrapFor(wanted, bundle, !section.isModern);
  const add = (name: string, text: string) => {
    const path = `assets/${name}-${createHash("sha256").update(text).digest("hex").slice(0, 10)}.css`;
    generated.push({ path, text });
    return path;
  };
  const variables = add("bootstrap-base", bootstrap.variables + (main.length > 0 ? shipped("site.css") : ""));
  const rules = bootstrap.classes.size > 0 ? add("bootstrap", bootstrap.rules) : undefined;
  return {
    styles: main.length > 0 ? [variables, ...main] : [],
    generated,
    stylesOf(guide) {
      const own = main.length === 0 && guide.classes.size > 0 ? [variables] : [];
      return rules && [...guide.classes].some((name) => bootstrap.classes.has(name)) ? [...own, rules] : own;
    },
  };
}

function readCss<Result>(
  file: string,
  read: (text: string) => Result,
  { reader, report }: Context,
): Result | undefined {
  const text = reader.text(file, report);
  try {
    return text === undefined ? undefined : read(text);
  } catch (error) {
    if (!(error instanceof CssSyntaxError)) throw error;
    report({
      rule: docfxRules.invalidFile,
      message: `This is not CSS: ${error.reason.toLowerCase()}.`,
      remedy: "Correct it; until then no page links it.",
      place: { file, line: error.line },
    });
    return undefined;
  }
}
