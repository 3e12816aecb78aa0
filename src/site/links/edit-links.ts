// "Edit this page": links to where a guide's file can be changed.

import type { Settings } from "../../config/settings.ts";
import { isInside } from "../../workspace/files/containment.ts";
import { relativeWithSlashes } from "../../workspace/files/paths.ts";
import { encodePath } from "./page-names.ts";

export function editUrlOf(
  file: string,
  { editUrl, repository }: Pick<Settings, "editUrl" | "repository">,
): string | undefined {
  if (!editUrl || !isInside(file, repository)) return undefined;
  return editUrl.replaceAll("{path}", () => encodePath(relativeWithSlashes(repository, file)));
}

/**
 * A value for `editUrl`, or undefined for a host whose `kind` is neither given nor told by its name.
 * Without a branch it leads to the file on the default one, where the host has a button to edit it.
 */
export function editPattern(remote: string, branch?: string, kind?: string): string | undefined {
  const url = URL.parse(remote.replace(/^[^@/]+@([^:/]+):/, "ssh://$1/"));
  if (!url?.host) return undefined;
  const origin = url.protocol.startsWith("http") ? url.origin : `https://${url.hostname.replace(/^(alt)?ssh\./, "")}`;
  const home = origin + url.pathname.replace(/(\.git)?\/*$/, "");
  const is = (name: string) => (kind ?? url.hostname).toLowerCase().includes(name);
  const page = branch ? `edit/${encodePath(branch)}` : "blob/HEAD";

  if (is("github")) return `${home}/${page}/{path}`;
  if (is("gitlab")) return `${home}/-/${page}/{path}`;
  if (is("bitbucket")) return `${home}/src/${encodePath(branch ?? "HEAD")}/{path}`;
  if (!home.includes("/_git/")) return undefined;
  return `${home}?path=/{path}${branch ? `&version=GB${encodeURIComponent(branch)}` : ""}`;
}
