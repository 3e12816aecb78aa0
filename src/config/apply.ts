// Turns the keys of a config, or of the command line, into settings.
import { resolve } from "node:path";
import type { Option } from "./option.ts";
import { OPTION_LIST, type Options } from "./options.ts";
import type { Settings } from "./settings.ts";

/** Lays a config over settings. Its paths are relative to `folder`. */
export function applyConfig(settings: Settings, config: Options, folder: string): Settings {
  const earlier: Record<string, unknown> = { ...settings };
  const given = OPTION_LIST.filter(({ name }) => config[name] !== undefined).map((option) => {
    const value = settingOf(option, config[option.name], folder);
    const isRecord = option.schema.type === "record";
    return [option.name, isRecord ? Object.assign({}, earlier[option.name], value) : value];
  });
  return { ...settings, ...Object.fromEntries(given) };
}

/** The paths that an option's value names, made absolute. */
export function pathsIn(option: Option, value: unknown, folder: string): string[] {
  return [value].flat().flatMap((item) => pathOf(option, item, folder) ?? []);
}

function settingOf(option: Option, written: unknown, folder: string): unknown {
  const value = option.normalize ? option.normalize(written) : written;
  const resolved = (item: unknown) => pathOf(option, item, folder) ?? item;
  return Array.isArray(value) ? value.map(resolved) : resolved(value);
}

function pathOf({ path }: Option, item: unknown, folder: string): string | undefined {
  if (!path || typeof item !== "string" || path.pattern?.test(item) === false) return undefined;
  return resolve(folder, item.replaceAll("\\", "/"));
}
