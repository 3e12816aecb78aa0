// Links to the repository as it is today: its home page, and where each guide can be changed.
import { dirname } from "node:path";
import { isInMemory } from "../../model/origins.ts";
import { findRepository, readCheckout } from "../../workspace/files/git.ts";
import { type SiteContext, siteIndex } from "../context.ts";
import { editPattern, editUrlOf } from "./edit-links.ts";

const HOST_NAMES = ["GitHub", "GitLab", "Bitbucket"];

/** What follows a repository's home page in the URL of one of its files. */
const FILE_PART = /(\/-)?\/(blob|edit|src)\/.*|\?path=.*/;

/** The pattern of edit links that the repository's address gives, where its host is of a known kind. */
const patternOf = siteIndex(({ settings }): string | null => {
  const { repositoryUrl, repository, sourceUrl, docfx } = settings;
  if (repositoryUrl === false) return null;
  const { remote, defaultBranch } = readCheckout(repository);
  // A DocFX site's own settings say what it links to. With `sourceUrl`, readers are not meant to go to the remote.
  const address = repositoryUrl ?? (docfx || sourceUrl ? undefined : remote);
  return (address && editPattern(address, defaultBranch)) || null;
});

/** For the header, unless its author has put one there. */
export const repositoryLinkOf = siteIndex((site): { href: string; host?: string } | null => {
  const { repositoryUrl, links } = site.settings;
  const pattern = patternOf(site);
  const href = repositoryUrl || (pattern && homeOf(pattern));
  if (!href || links.some((link) => link.href.replace(/\/$/, "").toLowerCase() === href.toLowerCase())) return null;
  const host = URL.parse(href)?.hostname ?? "";
  return { href, host: HOST_NAMES.find((name) => host.includes(name.toLowerCase())) };
});

export function guideEditUrl(file: string, site: SiteContext): string | undefined {
  const { settings } = site;
  if (isInMemory(file)) return undefined;
  if (settings.editUrl) return editUrlOf(file, settings);
  const editUrl = patternOf(site);
  // A submodule's guides are not in this repository.
  const isOwn = editUrl && (findRepository(dirname(file)) ?? settings.repository) === settings.repository;
  return isOwn ? editUrlOf(file, { editUrl, repository: settings.repository }) : undefined;
}

/** An owner or a repository may itself be called `src`, so the search starts after them. */
function homeOf(pattern: string): string {
  const start = /^https?:\/\/[^/]+(\/[^/?]+){0,2}/.exec(pattern)?.[0] ?? "";
  return start + pattern.slice(start.length).replace(FILE_PART, "");
}
