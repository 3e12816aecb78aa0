// Renders templates. The built-in ones are precompiled, so they need only Handlebars' runtime.
import Handlebars from "handlebars/runtime.js";
import specifications from "#templates";
import { memoize } from "../../caching/memoize.ts";
import type { Helper } from "../../config/plugin.ts";
import type { Words } from "../../wording/words.ts";
import { codeHelper } from "./code-helper.ts";
import { messageHelper } from "./message-helper.ts";
import { wrappableHelper } from "./wrappable-helper.ts";

/** Fills the template of that name. Its messages are in the view's `lang`, or else in the site's. */
export type Render = (template: string, view: View) => string;

export type View = Record<string, unknown> & { lang?: string };

export type Template = Handlebars.TemplateDelegate;

/** By their paths in templates/, without the extension. */
export type Templates = Map<string, Template>;

const PARTIALS = "partials/";

/** The template data for the attributes of `<html>`. Left to right needs no `dir`. */
export function languageView({ lang, direction }: Words): { lang: string; dir?: "rtl" } {
  return { lang, dir: direction === "rtl" ? direction : undefined };
}

export function builtInTemplates(): Templates {
  return new Map(Object.entries(specifications).map(([name, each]) => [name, Handlebars.template(each)]));
}

export function createRender(
  templates: Templates,
  wordsIn: (lang?: string) => Words,
  pluginHelpers: Record<string, Helper> = {},
): Render {
  const partials: Record<string, Template> = {};
  for (const [name, template] of templates) {
    if (name.startsWith(PARTIALS)) partials[name.slice(PARTIALS.length)] = template;
  }
  const optionsIn = memoize((lang: string | undefined) => ({
    partials,
    helpers: {
      ...pluginHelpers,
      code: codeHelper,
      wrappable: wrappableHelper,
      t: messageHelper(wordsIn(lang), pluginHelpers.t),
    },
  }));
  return (name, view) => {
    const template = templates.get(name);
    if (!template) throw new Error(`There is no template ${name}.`);
    return template(view, optionsIn(view.lang));
  };
}
