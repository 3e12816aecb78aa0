// Links to a repository's files on its git host, at the commit that is checked out.

import { dirname, join } from "node:path";
import { memoize } from "../../caching/memoize.ts";
import type { Settings } from "../../config/settings.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { isInMemory } from "../../model/origins.ts";
import { isInside } from "../../workspace/files/containment.ts";
import { readCheckout } from "../../workspace/files/git.ts";
import { relativeWithSlashes, statOf } from "../../workspace/files/paths.ts";
import { siteRules } from "../rules.ts";
import { encodePath } from "./page-names.ts";

export type SourceLinks = (file: string, line?: number) => string | undefined;

const AZURE_LINE = "&line={line}&lineEnd={line}&lineStartColumn=1&lineEndColumn=1";

/** The fragment or the query parameters that select a line. */
const LINE_PART = /[#&][^#&]*\{line\}.*/;

export function createSourceLinks(
  { repository, sourceUrl }: Pick<Settings, "repository" | "sourceUrl">,
  report: Report,
): SourceLinks {
  // A submodule's files are on its own host, at its own commit.
  const repositoryOf = memoize((folder: string): string => {
    if (sourceUrl || folder.length <= repository.length) return repository;
    return statOf(join(folder, ".git")) ? folder : repositoryOf(dirname(folder));
  });

  const patternOfRepository = memoize((folder: string) => {
    const { remotes, commit } = readCheckout(folder);
    if (sourceUrl) return sourceUrl.replaceAll("{commit}", commit ?? "HEAD");
    const pattern = commit && remotes.map((remote) => hostPattern(remote, commit)).find(Boolean);
    const remote = remotes[0];
    if (remote && !pattern) {
      const cause = commit
        ? `csdoc cannot tell what kind of host '${new URL(remote).hostname}' is`
        : "no commit is checked out that csdoc can read";
      report({
        rule: siteRules.noSourceLinks,
        message: `Pages do not link to this repository's source, as ${cause}.`,
        remedy: 'Give the pattern of its URLs as "sourceUrl" in csdoc.json.',
        place: { file: folder },
      });
    }
    return pattern;
  });

  const patternOfFile = memoize((file: string) => {
    if (!isInside(file, repository) || isInMemory(file)) return undefined;
    const own = repositoryOf(dirname(file));
    return patternOfRepository(own)?.replaceAll("{path}", encodePath(relativeWithSlashes(own, file)));
  });

  return (file, line) => {
    const pattern = patternOfFile(file);
    return (line === undefined ? pattern?.replace(LINE_PART, "") : pattern)?.replaceAll("{line}", String(line ?? 1));
  };
}

/** Undefined for a host whose kind its name does not tell. */
function hostPattern(remote: string, commit: string): string | undefined {
  const { protocol, host, hostname, pathname } = new URL(remote);
  const path = pathname.replace(/(\.git)?\/*$/, "");
  // The port of an SSH remote is not the web server's.
  const origin = protocol.startsWith("http")
    ? `${protocol}//${host}`
    : `https://${hostname.replace(/^(alt)?ssh\./, "")}`;

  // No host ends like `github.com-work`: that is an SSH alias.
  if (/\.[^.]*[-_][^.]*$/.test(hostname)) return undefined;
  if (/(^|\.)github\.|\.ghe\.com$/.test(hostname)) return `${origin}${path}/blob/${commit}/{path}#L{line}`;
  if (/(^|\.)gitlab\./.test(hostname)) return `${origin}${path}/-/blob/${commit}/{path}#L{line}`;
  if (/(^|\.)bitbucket\.org$/.test(hostname)) return `${origin}${path}/src/${commit}/{path}#lines-{line}`;
  const azure = azureRepository(origin, path);
  return azure && `${azure}?path=/{path}&version=GC${commit}${AZURE_LINE}`;
}

function azureRepository(origin: string, path: string): string | undefined {
  if (path.includes("/_git/")) return origin + path;
  const [, organization, project, name] = /^\/v3\/([^/]+)\/([^/]+)\/([^/]+)$/.exec(path) ?? [];
  const isAzure = /[/.](dev\.azure|visualstudio)\.com$/.test(origin);
  return isAzure && name ? `https://dev.azure.com/${organization}/${project}/_git/${name}` : undefined;
}
