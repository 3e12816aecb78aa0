// Gives commands their flags from the table of options, and turns what was typed back into options.
import { type Command, Option as CommanderOption, InvalidArgumentError } from "commander";
import type { Flag, FlagGroup } from "../config/option.ts";
import { OPTION_LIST, type Options } from "../config/options.ts";

/** What Commander gives, by each flag's name in camel case. */
export type Flags = Record<string, unknown>;

export const PATH_HELP = "a folder, .sln, .slnx, .slnf, .csproj, .cs, .dll, .exe, .nupkg or docfx.json (default: .)";

const HEADINGS: Record<FlagGroup, string> = {
  input: "What to document:",
  site: "The site:",
  plugins: "Plug-ins:",
  watch: "Watching:",
  check: "The check:",
  diff: "The comparison:",
  reporting: "Reporting:",
};

const PARSERS = { repeated, commaList, nameValue, number: Number, percentage };

/** A flag that the command then adds for itself comes under the last group's heading. */
export function addFlags(command: Command, ...groups: FlagGroup[]): Command {
  for (const group of groups) {
    command.optionsGroup(HEADINGS[group]);
    for (const { flag } of OPTION_LIST) {
      if (flag?.group === group) command.addOption(commanderOption(flag));
    }
  }
  return command;
}

export function addExamples(command: Command, examples: [commandLine: string, purpose: string][]): Command {
  const width = Math.max(...examples.map(([commandLine]) => commandLine.length));
  const lines = examples.map(([commandLine, purpose]) => `  ${commandLine.padEnd(width)}  ${purpose}`);
  return command.addHelpText("after", `\nExamples:\n${lines.join("\n")}`);
}

/** The values are checked later, with those of the library's callers. */
export function optionsOf(path: string | undefined, flags: Flags): Options {
  const given = OPTION_LIST.flatMap(({ name, flag }) => (flag ? [[name, givenValue(flag, flags)]] : []));
  return { ...Object.fromEntries(given), input: path };
}

function givenValue(flag: Flag, flags: Flags): unknown {
  const option = commanderOption(flag);
  const value = flags[option.attributeName()];
  // Commander gives true where a `--no-` flag is absent, which must not override the config.
  return option.negate && value === true ? undefined : value;
}

function commanderOption({ usage, help, parse }: Flag): CommanderOption {
  const option = new CommanderOption(usage, help);
  if (parse) option.parseArg = PARSERS[parse] as CommanderOption["parseArg"];
  return option;
}

function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function commaList(value: string, earlier: string[] = []): string[] {
  return [...earlier, ...value.split(/[,;\s]+/).filter(Boolean)];
}

function nameValue(value: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, text] = /^([^=]+)=(.*)$/s.exec(value) ?? [];
  if (name === undefined || text === undefined) throw new InvalidArgumentError("It must be like Configuration=Debug.");
  return { ...earlier, [name]: text };
}

function percentage(value: string): number {
  if (!/^\d+(\.\d+)?%?$/.test(value)) throw new InvalidArgumentError("It must be a number from 0 to 100.");
  return Number.parseFloat(value);
}
