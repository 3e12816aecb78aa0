// The translations that come with csdoc. They are model-translated.
import { readFileSync } from "node:fs";
import { memoize } from "../caching/memoize.ts";
import { packageFile } from "../package-files.ts";
import type { Messages } from "./catalogue.ts";

export const TRANSLATED_LANGUAGES = ["de", "ja", "ru", "zh-Hans"];

export const translationOf = memoize((tag: string): Messages => {
  if (!TRANSLATED_LANGUAGES.includes(tag)) return {};
  return JSON.parse(readFileSync(packageFile(`data/messages/${tag}.json`), "utf8"));
});
