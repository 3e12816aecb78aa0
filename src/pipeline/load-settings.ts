// Combines defaults, the config file and the caller's options, in that order.

import { statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { applyConfig, pathsIn } from "../config/apply.ts";
import { defaultSettings } from "../config/defaults.ts";
import { OPTION_LIST, type Options } from "../config/options.ts";
import type { Config } from "../config/schema.ts";
import type { Settings } from "../config/settings.ts";
import { validateOptions } from "../config/validate.ts";
import { type Diagnostic, UsageError } from "../diagnostics/diagnostic.ts";
import { displayPath } from "../diagnostics/format.ts";
import { isDocfxFile } from "../docfx/find.ts";
import { requireText } from "../workspace/files/read-text.ts";
import { withDocfxConfig } from "./docfx-settings.ts";
import { CONFIG_FILE, locateConfig } from "./locate.ts";
import { checkConfiguredPaths, checkEncoding, checkRuleNames } from "./validate-settings.ts";

export async function loadSettings(options: Options): Promise<Settings> {
  const { cwd = process.cwd(), config: namedConfig, input = ".", ...overrides } = validateOptions(options);
  const path = resolve(cwd, input);
  const folder = folderOf(path, cwd);
  const namedFile = namedConfig ? resolve(cwd, namedConfig) : undefined;
  const { repository, configFile, root } = locateConfig(path, folder, namedFile);

  let settings: Settings = {
    ...defaultSettings(root),
    input: basename(path) === CONFIG_FILE ? folder : path,
    out: join(resolve(cwd), "_site"),
    repository,
    readable: [repository, ...namedPaths(overrides, cwd)],
    configFile,
    encoding: overrides.encoding,
  };
  checkEncoding(settings);
  if (namedFile) settings.readable.push(dirname(namedFile));
  if (configFile && isDocfxFile(configFile)) {
    settings = await withDocfxConfig(settings, configFile);
  } else if (configFile) {
    const { input: configuredInput, ...config } = await readConfig(configFile, settings);
    // A path to something in particular is more specific than the config's own input.
    const takesInput = settings.input === root || (namedFile && options.input === undefined);
    settings = applyConfig(settings, takesInput ? { ...config, input: configuredInput } : config, root);
  }
  checkConfiguredPaths(settings, overrides, cwd);
  settings = applyConfig(settings, overrides, cwd);
  checkEncoding(settings);
  checkRuleNames(settings);
  return settings;
}

function folderOf(path: string, cwd: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats) return stats.isDirectory() ? path : dirname(path);
  throw new UsageError(`There is no ${displayPath(path, cwd)}.`, "Give a folder, a solution, a project or a C# file.");
}

/** What the caller names, the caller allows. */
function namedPaths(options: Options, cwd: string): string[] {
  const read = OPTION_LIST.filter(({ path }) => path?.isRead);
  return read.flatMap((option) => pathsIn(option, options[option.name], cwd));
}

async function readConfig(file: string, settings: Settings): Promise<Config> {
  const problems: Diagnostic[] = [];
  const text = requireText(file, settings, (problem) => problems.push(problem));
  // A file in a code page may name that code page itself, and may not parse until it is read so.
  const encoding = /"encoding"\s*:\s*"([\w-]+)"/.exec(text)?.[1];
  const [guess] = problems;
  if (guess && encoding && !settings.encoding) {
    checkEncoding({ encoding });
    return readConfig(file, { ...settings, encoding });
  }
  settings.configDiagnostics.push(...problems);
  const { parseConfigFile } = await import("../config/config-file.ts");
  try {
    return parseConfigFile(file, text);
  } catch (error) {
    if (guess && error instanceof UsageError) error.message += ` ${guess.message}`;
    throw error;
  }
}
