// Where a checkout's remote is, by git's and ssh's settings.

/** The settings of git that say where a remote is. */
interface GitConfig {
  remotes: Map<string, string>;
  /** `insteadOf`: what each start of a URL stands for. */
  rewrites: Map<string, string>;
}

/**
 * The remote `origin`, or else the first: as it is written, then as `insteadOf` rewrites it, which may be to a mirror.
 * No URL has credentials, and `git@host:path` becomes `ssh://host/path`. A path on this machine gives none.
 */
export function remoteUrls(ownConfig: string, userConfig: string, sshConfig: string): string[] {
  const { remotes } = parseGitConfig(ownConfig);
  const written = remotes.get("origin") ?? [...remotes.values()][0];
  if (written === undefined) return [];
  const rewritten = rewrite(written, parseGitConfig(`${userConfig}\n${ownConfig}`).rewrites);
  const urls = [written, rewritten].flatMap((remote) => urlOf(remote) ?? []);
  const all = urls.flatMap((url) => withRealHost(url, sshConfig));
  return [...new Set(all.map(({ protocol, host, pathname }) => `${protocol}//${host.toLowerCase()}${pathname}`))];
}

function parseGitConfig(text: string): GitConfig {
  const config: GitConfig = { remotes: new Map(), rewrites: new Map() };
  for (const section of text.split(/^[ \t]*\[/m)) {
    const [, kind = "", name = ""] = /^(\w+) "(.*)"\]/.exec(section) ?? [];
    const valuesOf = (key: string) =>
      Array.from(section.matchAll(new RegExp(`^[ \\t]*${key}[ \\t]*=[ \\t]*"?([^"\\s]+)`, "gim")), ([, v = ""]) => v);
    const [url] = kind.toLowerCase() === "remote" ? valuesOf("url") : [];
    if (url) config.remotes.set(name, url);
    for (const start of kind.toLowerCase() === "url" ? valuesOf("insteadOf") : []) config.rewrites.set(start, name);
  }
  return config;
}

/** As in git, the longest match wins. */
function rewrite(remote: string, rewrites: ReadonlyMap<string, string>): string {
  const [start] = [...rewrites.keys()].filter((each) => remote.startsWith(each)).sort((a, b) => b.length - a.length);
  return start === undefined ? remote : rewrites.get(start) + remote.slice(start.length);
}

function urlOf(remote: string): URL | undefined {
  const short = /^(?:[^/]*@)?([^:/\\@]{2,}):(?!\/\/)\/?(.+)$/.exec(remote);
  const url = URL.parse(short ? `ssh://${short[1]}/${short[2]}` : remote);
  return url?.host ? url : undefined;
}

/** A host of ssh's settings stands for another, though that may be a tunnel to it, so both are kept. */
function withRealHost(url: URL, sshConfig: string): URL[] {
  if (url.protocol !== "ssh:") return [url];
  // People with two accounts call a host `github.com-work`, which says what it is even without their settings.
  const suffixed = /^(.+\.(?:com|org))[-_][\w-]+$/i.exec(url.hostname)?.[1];
  const hostname = sshHostName(url.hostname, sshConfig) ?? suffixed;
  const real = hostname && URL.parse(`ssh://${hostname}${url.pathname}`);
  return real ? [real, url] : [url];
}

function sshHostName(alias: string, sshConfig: string): string | undefined {
  let applies = false;
  for (const line of sshConfig.split("\n")) {
    const [key = "", ...values] = line
      .trim()
      .replaceAll('"', "")
      .split(/[\s=]+/);
    if (/^(host|match)$/i.test(key)) applies = values.includes(alias);
    else if (applies && /^hostname$/i.test(key)) return values[0]?.replaceAll("%h", alias);
  }
  return undefined;
}
