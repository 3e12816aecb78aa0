// A package's page as Markdown.
import type { RootContent } from "mdast";
import type { Markup } from "../../markdown/prose/markup.ts";
import type { PackageView } from "../../site/packages/view.ts";
import type { Link } from "../../site/view.ts";
import type { Words } from "../../wording/words.ts";
import { heading, list, paragraph, separated, text } from "./nodes.ts";
import { factList, linkTo, rowGroup } from "./pages.ts";

export function packagePage(view: PackageView<Markup, RootContent[]>, words: Words): RootContent[] {
  const { description, install, frameworks, readme, extensions, highlights, index } = view;
  const page: RootContent[] = [heading(1, view.title)];
  if (description) page.push(paragraph(text(description)));
  if (install) page.push({ type: "code", lang: "sh", value: install });
  page.push(
    factList(words, [
      ["package.frameworks", frameworks ? [text(frameworks)] : []],
      ["package.dependencies", view.dependencies.map(linkTo)],
      ["package.dependents", view.dependents.map(linkTo)],
    ]),
  );
  if (readme) page.push(heading(2, readme.title), ...readme.body);
  if (extensions) {
    const items = extensions.receivers.map(({ type, methods }) => linksOf(type, methods));
    page.push(heading(2, extensions.title), list(items));
  }
  if (highlights) page.push(...rowGroup(highlights, words));
  if (index) {
    const items = index.namespaces.map(({ name, types }) => linksOf({ text: name }, types));
    page.push(heading(2, index.title), list(items));
  }
  return page;
}

function linksOf(owner: Link, links: Link[]) {
  return [paragraph(linkTo(owner), text(": "), ...separated(links.map(linkTo)))];
}
