// Renders a site that has templates of its own. Handlebars then runs the built-in ones too, so they can call each other.
import Handlebars from "handlebars";
import specifications from "#templates";
import { memoize } from "../../caching/memoize.ts";
import type { Helper } from "../../config/plugin.ts";
import { isMessageKey } from "../../wording/catalogue.ts";
import type { Values } from "../../wording/message.ts";
import { type Words, wordsOf } from "../../wording/words.ts";
import type { Context } from "../../workspace/context.ts";
import { messagesIn } from "./messages.ts";
import { type Templates, withOverrides } from "./overrides.ts";
import { pluginHelpers } from "./plugin-helpers.ts";
import type { Render } from "./templates.ts";
import { VALUE_HELPERS } from "./value-helpers.ts";

const PARTIALS = "partials/";

/** `files` has the file of each of the site's own templates, by its name. */
export function createHandlebarsRender(
  files: ReadonlyMap<string, string>,
  { settings, reader, report }: Context,
): Render {
  const helpers: Record<string, Helper> = { ...pluginHelpers(settings.plugins), ...safeValueHelpers() };
  const templates = withOverrides(builtInTemplates(), files, [...Object.keys(helpers), "t"], reader, report);
  const partials = Object.fromEntries(
    [...templates]
      .filter(([name]) => name.startsWith(PARTIALS))
      .map(([name, each]) => [name.slice(PARTIALS.length), each]),
  );
  const optionsIn = memoize((lang: string | undefined) => ({
    partials,
    helpers: { ...helpers, t: messageHelper(wordsOf(settings, lang), helpers.t) },
  }));
  return (name, view) => {
    const template = templates.get(name);
    if (!template) throw new Error(`There is no template ${name}.`);
    return template(view, optionsIn(view.lang));
  };
}

function builtInTemplates(): Templates {
  return new Map(Object.entries(specifications).map(([name, each]) => [name, Handlebars.template(each)]));
}

function safeValueHelpers(): Record<string, Helper> {
  const entries = Object.entries(VALUE_HELPERS).map(([name, helper]) => [
    name,
    (value: never) => new Handlebars.SafeString(helper(value)),
  ]);
  return Object.fromEntries(entries);
}

/** A plug-in's helper of the same name still gets every call that names no message. */
function messageHelper(words: Words, namesake: Helper | undefined) {
  const messageOf = messagesIn(words);
  return function (this: unknown, ...given: unknown[]): unknown {
    const [first, second] = given;
    const key = given.length > 2 ? `${first}.${second}` : first;
    if (namesake && !isMessageKey(key)) return Reflect.apply(namesake, this, given);
    const fill = messageOf(key);
    const options = given.at(-1) as Handlebars.HelperOptions;
    const values: Values = { subject: options.fn?.(this) };
    for (const name in options.hash) values[name] = Handlebars.escapeExpression(options.hash[name]);
    return new Handlebars.SafeString(fill(values));
  };
}
