// Renders the built-in templates, which scripts/compile-template.js has turned into plain functions.
import link from "#template-functions";
import { memoize } from "../../caching/memoize.ts";
import type { Words } from "../../wording/words.ts";
import { escapeHtml } from "./escape.ts";
import { type MessageOf, messagesIn } from "./messages.ts";
import { VALUE_HELPERS } from "./value-helpers.ts";

/** Fills the template of that name. Its messages are in the view's `lang`, or else in the site's. */
export type Render = (template: string, view: View) => string;

export type View = Record<string, unknown> & { lang?: string };

export type TemplateFunction = (view: View, page: { root: View; messageOf: MessageOf }) => string;

/** What those functions call. */
const RUNTIME = { escapeHtml, isEmpty, helpers: VALUE_HELPERS };
export type Runtime = typeof RUNTIME;

const TEMPLATES = link(RUNTIME);

/** The template data for the attributes of `<html>`. Left to right needs no `dir`. */
export function languageView({ lang, direction }: Words): { lang: string; dir?: "rtl" } {
  return { lang, dir: direction === "rtl" ? direction : undefined };
}

export function createRender(wordsIn: (lang?: string) => Words): Render {
  const messagesOf = memoize((lang: string | undefined) => messagesIn(wordsIn(lang)));
  return (name, view) => {
    const template = TEMPLATES[name];
    if (!template) throw new Error(`There is no template ${name}.`);
    return template(view, { root: view, messageOf: messagesOf(view.lang) });
  };
}

function isEmpty(value: unknown): boolean {
  return !value || (Array.isArray(value) && value.length === 0);
}
