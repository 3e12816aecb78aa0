// A theme is a folder: a theme.css that loads after the default styles, the files that it uses, and templates/.

import { isAbsolute, join } from "node:path";
import { UsageError } from "../../diagnostics/diagnostic.ts";
import { packageFile } from "../../package-files.ts";
import type { Context } from "../../workspace/context.ts";
import { namesIn, relativeWithSlashes } from "../../workspace/files/paths.ts";
import { walk } from "../../workspace/files/walk.ts";

export const THEME_STYLES = "theme.css";

export interface Theme {
  /** Absolute paths by their paths in the theme's folder, without the templates. */
  files: Map<string, string>;
  /** The templates that replace or add to the built-in ones: absolute paths by names such as `partials/member`. */
  templates: Map<string, string>;
}

export function loadTheme(context: Context): Theme {
  const { settings } = context;
  const files = themeFiles(context);
  const templates = new Map<string, string>();
  for (const [path, file] of files) {
    if (!path.startsWith("templates/")) continue;
    files.delete(path);
    if (path.endsWith(".hbs")) templates.set(path.slice("templates/".length, -".hbs".length), file);
  }
  if (settings.theme !== "default" && !files.has(THEME_STYLES) && templates.size === 0) {
    const remedy = `Give it a ${THEME_STYLES}, a templates folder, or both.`;
    throw new UsageError("The theme's folder holds no theme.", remedy, { file: settings.theme });
  }
  for (const [path, file] of settings.templates ? filesOf("templates", settings.templates, context) : []) {
    if (path.endsWith(".hbs")) templates.set(path.slice(0, -".hbs".length), file);
  }
  return { files, templates };
}

function themeFiles(context: Context): Map<string, string> {
  const { theme } = context.settings;
  if (theme === "default") return new Map();
  if (isAbsolute(theme)) return filesOf("theme", theme, context);

  const builtIn = packageFile("dist/site/themes");
  const names = namesIn(builtIn);
  if (!names.includes(theme)) {
    const remedy = `Choose ${["default", ...names].join(" or ")}, or give a folder's path, such as ./${theme}.`;
    throw new UsageError(`"${theme}" is not a built-in theme.`, remedy);
  }
  return new Map(namesIn(join(builtIn, theme)).map((name) => [name, join(builtIn, theme, name)]));
}

function filesOf(setting: string, folder: string, { reader, report }: Context): Map<string, string> {
  if (!reader.isReadable(folder)) {
    throw new UsageError(`"${setting}" is outside the repository.`, "Allow it with --allow-read.", { file: folder });
  }
  if (!reader.isFolder(folder)) {
    throw new UsageError(`"${setting}" names no folder.`, "Correct the path.", { file: folder });
  }
  const entries = walk(folder, reader, report).map((file): [string, string] => [
    relativeWithSlashes(folder, file),
    file,
  ]);
  return new Map(entries.filter(([path]) => !/(^|\/)\./.test(path)));
}
