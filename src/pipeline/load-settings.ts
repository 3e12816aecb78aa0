// Combines defaults, the config file and the caller's options, in that order.

import { basename, dirname, join, parse, resolve } from "node:path";
import { addConfig } from "../config/added-config.ts";
import { applyConfig, pathsIn } from "../config/apply.ts";
import { defaultSettings } from "../config/defaults.ts";
import { OPTION_LIST, type Options } from "../config/options.ts";
import type { Config } from "../config/schema.ts";
import type { Settings } from "../config/settings.ts";
import { validateOptions } from "../config/validate.ts";
import { type Diagnostic, UsageError } from "../diagnostics/diagnostic.ts";
import { displayPath } from "../diagnostics/format.ts";
import { isDocfxFile } from "../docfx/find.ts";
import { docfxRules } from "../docfx/rules.ts";
import { relativeWithSlashes } from "../workspace/files/paths.ts";
import { Reader } from "../workspace/files/reader.ts";
import { ReadRecord } from "../workspace/files/record.ts";
import { withDocfxConfig } from "./docfx.ts";
import { loadPlugins } from "./load-plugins.ts";
import { CONFIG_FILE, locateConfig } from "./locate.ts";
import { checkConfiguredPaths, checkEncoding, checkRuleNames } from "./validate-settings.ts";

/** `record` takes what was read and looked for. */
export async function loadSettings(options: Options, record = new ReadRecord()): Promise<Settings> {
  const { cwd = process.cwd(), config: namedConfig, input = ".", ...overrides } = validateOptions(options);
  // Until the repository is known, there is only looking, and only where the caller points.
  const finder = new Reader(
    { readable: [resolve(cwd), resolve(cwd, input), resolve(cwd, namedConfig ?? ".")] },
    record,
  );
  const onDisk = (typed: string) => finder.locate(parse(resolve(cwd, typed)).root, resolve(cwd, typed));
  const path = onDisk(input);
  const folder = folderOf(path, cwd, finder);
  const namedFile = namedConfig ? onDisk(namedConfig) : undefined;
  const { repository, configFile, root, addedFile, passedOver } = locateConfig(path, folder, namedFile, finder);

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
    settings = await withDocfxConfig(settings, configFile, new Reader(settings, record));
    if (addedFile) {
      const config = await readConfig(addedFile, settings, record);
      settings = addConfig(settings, config, dirname(addedFile), relativeWithSlashes(root, dirname(addedFile)));
    }
  } else if (configFile) {
    const { input: configuredInput, ...config } = await readConfig(configFile, settings, record);
    // A path to something in particular is more specific than the config's own input.
    const takesInput = settings.input === root || (namedFile && options.input === undefined);
    settings = applyConfig(settings, takesInput ? { ...config, input: configuredInput } : config, root);
  }
  if (passedOver) settings.configDiagnostics.push(passedOverDocfx(passedOver));
  settings.input = finder.locate(root, settings.input);
  checkConfiguredPaths(settings, overrides, cwd, new Reader(settings, record));
  settings = applyConfig(settings, overrides, cwd);
  checkEncoding(settings);
  checkRuleNames(settings);
  // Until they are loaded, the plug-ins are paths and unchecked objects.
  return { ...settings, plugins: await loadPlugins(settings.plugins, record) };
}

function passedOverDocfx(file: string): Diagnostic {
  return {
    rule: docfxRules.passedOverConfig,
    message: 'This was not read, because the csdoc.json has "input" or "guides".',
    remedy: "Without those keys, the csdoc.json adds to it.",
    place: { file },
  };
}

function folderOf(path: string, cwd: string, reader: Reader): string {
  if (reader.exists(path)) return reader.isFolder(path) ? path : dirname(path);
  throw new UsageError(
    `There is no ${displayPath(path, cwd)}.`,
    "Give a folder, a solution, a project, a C# file, an assembly or a package.",
  );
}

/** What the caller names, the caller allows. */
function namedPaths(options: Options, cwd: string): string[] {
  const read = OPTION_LIST.filter(({ path }) => path?.isRead);
  return read.flatMap((option) => pathsIn(option, options[option.name], cwd));
}

async function readConfig(file: string, settings: Settings, record: ReadRecord): Promise<Config> {
  const problems: Diagnostic[] = [];
  const text = new Reader(settings, record).requireText(file, (problem) => problems.push(problem));
  // A file in a code page may name that code page itself, and may not parse until it is read so.
  const encoding = /"encoding"\s*:\s*"([\w-]+)"/.exec(text)?.[1];
  const [guess] = problems;
  if (guess && encoding && !settings.encoding) {
    checkEncoding({ encoding });
    return readConfig(file, { ...settings, encoding }, record);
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
