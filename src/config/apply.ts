// Turns the keys of a config, or of the command line, into settings.
import { resolve } from "node:path";
import type { Config } from "./schema.ts";
import type { Settings } from "./settings.ts";

/** Lays a config over settings. Its paths are relative to `folder`. */
export function applyConfig(settings: Settings, config: Config, folder: string): Settings {
  const path = (written: string) => resolve(folder, written.replaceAll("\\", "/"));
  const optionalPath = (written: string | undefined) => (written === undefined ? undefined : path(written));
  const { $schema, formatVersion, format, ...sameNames } = config;
  const given: { [Key in keyof Settings]?: Settings[Key] | undefined } = {
    ...sameNames,
    formats: format && [...new Set(format)],
    input: optionalPath(config.input),
    out: optionalPath(config.out),
    logo: optionalPath(config.logo),
    favicon: optionalPath(config.favicon),
    templates: optionalPath(config.templates),
    baseline: optionalPath(config.baseline),
    css: config.css?.map(path),
    guides: config.guides?.map(path),
    theme: config.theme && /[./\\]/.test(config.theme) ? path(config.theme) : config.theme,
    since: config.since?.endsWith(".json") ? path(config.since) : config.since,
    xrefMaps: config.xrefMaps?.map((map) => (/^https?:/.test(map) ? map : path(map))),
    baseUrl: config.baseUrl?.replace(/\/*$/, "/"),
    properties: { ...settings.properties, ...config.properties },
    rules: { ...settings.rules, ...config.rules },
  };
  return { ...settings, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) };
}
