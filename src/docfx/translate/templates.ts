// Translates `build.template`: the site's own folders, and the header's icons and default scheme from their script.

import type { DocfxSection } from "../../config/docfx-section.ts";
import type { Config } from "../../config/schema.ts";
import { readMainScript } from "../face/main-script.ts";
import { templateFiles } from "../face/template-files.ts";
import { TEMPLATES } from "../unsupported.ts";
import { textsAt } from "../values.ts";
import type { Translation } from "./translation.ts";

const BUILT_IN = /^(default(\(zh-cn\))?|modern|statictoc|common|pdf\.default)$/i;
/** What DocFX itself runs to make pages. */
const MAKES_PAGES = /\.(tmpl|partial|liquid)$|^[^/]*\.js$|^token\.json$/i;
const MOST_NAMED = 4;

export function translateTemplates(
  translation: Translation,
): Pick<Config, "links" | "scheme"> & { docfx: Pick<DocfxSection, "templates" | "isModern"> } {
  const { file, folder, build, reader, report } = translation;
  const named = [...textsAt(build, "template"), ...textsAt(build, "theme")].filter((name) => !BUILT_IN.test(name));
  const isFolder = (path: string) => reader.isReadable(path) && reader.isFolder(path);
  const templates = named.filter((name) => isFolder(reader.locate(folder, name)));
  const files = templateFiles(folder, templates, translation);
  const scriptAt = (path: string) => {
    const found = files.get(path);
    return readMainScript((found && reader.text(found, report)) ?? "");
  };
  const { defaultTheme, iconLinks, doesMore } = scriptAt("public/main.js");

  const has = (extension: string) => [...files.keys()].some((path) => path.endsWith(extension));
  const lost = [
    ...(has(".scss") && !has(".css") ? ["its Sass (until you build it)"] : []),
    ...named.filter((name) => !templates.includes(name)).map((name) => `'${name}' (no such folder)`),
    ...(doesMore ? ["the code in public/main.js"] : []),
    ...(scriptAt("styles/main.js").doesMore ? ["styles/main.js"] : []),
    ...[...files.keys()].filter((path) => MAKES_PAGES.test(path)),
  ];
  if (lost.length > 0) {
    const more = lost.length > MOST_NAMED ? ` and ${lost.length - MOST_NAMED} more` : "";
    const list = lost.slice(0, MOST_NAMED).join(", ") + more;
    file.warn(["build", "template"], `has parts that do not carry over: ${list}`, TEMPLATES);
  }

  return {
    links: iconLinks.flatMap(({ icon, href, title }) =>
      href && /^(https?:|mailto:|[^:]*$)/.test(href)
        ? [{ text: title || icon || href, href, icon: icon || undefined }]
        : [],
    ),
    scheme: defaultTheme === "light" || defaultTheme === "dark" ? defaultTheme : undefined,
    docfx: { templates, isModern: textsAt(build, "template").some((name) => /^modern$/i.test(name)) || undefined },
  };
}
