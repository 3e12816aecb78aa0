// Reads a stored api.json, which anybody may have edited and any version of csdoc written.

import * as v from "valibot";
import { UsageError } from "../diagnostics/diagnostic.ts";
import { API_FORMAT_VERSION, type ApiJson, apiJsonSchema } from "../output/json/format.ts";
import { parseJson } from "../workspace/formats/json.ts";

const MAKE_AGAIN = "Make it with csdoc build --format json.";

const versioned = v.object({ formatVersion: v.number(), symbols: v.unknown() });

export function parseStoredApi(text: string, file: string): ApiJson {
  const data = parseJson(text.replace(/^\uFEFF/, ""));
  if (data === undefined) throw new UsageError("This file is not valid JSON.", MAKE_AGAIN, { file });
  if (!v.is(versioned, data)) {
    throw new UsageError("This is not an api.json: it lacks formatVersion or symbols.", MAKE_AGAIN, { file });
  }
  if (data.formatVersion !== API_FORMAT_VERSION) {
    const cause = `This api.json has formatVersion ${data.formatVersion}, and this csdoc reads ${API_FORMAT_VERSION}.`;
    throw new UsageError(cause, data.formatVersion > API_FORMAT_VERSION ? "Update csdoc." : MAKE_AGAIN, { file });
  }
  const result = v.safeParse(apiJsonSchema, data, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const problem = issue.input === undefined ? "is missing" : `should be ${issue.expected}`;
  throw new UsageError(`This api.json is damaged: ${v.getDotPath(issue)} ${problem}.`, MAKE_AGAIN, { file });
}
