// api.json: the whole of what a reader sees, as data.

import { compareOrdinal } from "../../collections/compare.ts";
import type { Settings } from "../../config/settings.ts";
import type { Api } from "../../model/api.ts";
import { relativeWithSlashes } from "../../workspace/files/paths.ts";
import type { OutputFile } from "../output-file.ts";
import { API_FORMAT_VERSION, type ApiJson } from "./format.ts";
import { describeMember, describeNamespace, describeType } from "./symbols.ts";
import { nonEmpty } from "./values.ts";

type JsonSettings = Pick<Settings, "repository" | "filter">;

export function jsonFile(api: Api, settings: JsonSettings): OutputFile {
  return { path: "api.json", content: () => print(apiJsonOf(api, settings)) };
}

export function apiJsonOf(api: Api, { repository, filter }: JsonSettings): ApiJson {
  const source = { api, repository };
  const types = api.types.filter(api.shows);
  const members = types.flatMap((type) => type.members.filter(api.shows));
  const symbols = [
    ...api.namespaces.filter(api.shows).map((namespace) => describeNamespace(namespace, source)),
    ...types.map((type) => describeType(type, source)),
    ...members.map((member) => describeMember(member, source)),
  ];
  symbols.sort((a, b) => compareOrdinal(a.id, b.id) || compareOrdinal(a.assembly ?? "", b.assembly ?? ""));

  const assemblies = api.assemblies
    .map(({ name, file, frameworks }) => ({
      name,
      project: file && relativeWithSlashes(repository, file),
      frameworks: nonEmpty(frameworks),
    }))
    .sort((a, b) => compareOrdinal(a.name, b.name));
  return { formatVersion: API_FORMAT_VERSION, access: api.access, filtered: filter, assemblies, symbols };
}

/** One symbol to a line, so that a stored file can be searched and diffed. */
function print({ symbols, ...header }: ApiJson): string {
  const fields = Object.entries(header).map(([key, value]) => `"${key}":${JSON.stringify(value)}`);
  const lines = symbols.map((symbol) => JSON.stringify(symbol));
  return `{${fields.join(",")},"symbols":[\n${lines.join(",\n")}\n]}\n`;
}
