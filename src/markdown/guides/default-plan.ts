// The plan of a site that has no docfx.json: its README, and the Markdown in the guides' folders.

import { basename, dirname, join } from "node:path";
import { configPlaceOf } from "../../config/settings.ts";
import type { Context } from "../../workspace/context.ts";
import { isInside } from "../../workspace/files/containment.ts";
import { foldersUpFrom, relativeWithSlashes } from "../../workspace/files/paths.ts";
import { filesAt } from "../../workspace/files/walk.ts";
import { workspaceRules } from "../../workspace/rules.ts";
import { siteRootsOf } from "../generators/routes.ts";
import type { MkDocs } from "../generators/site-files.ts";
import type { FolderLabel } from "./layout.ts";
import { type GuidePlan, HOME_PATH, MARKDOWN_EXTENSIONS, pagePath, servedPath } from "./plan.ts";

const DEFAULT_FOLDERS = ["docs", "doc", "documentation"];
const LABEL_FILE = /^(_category_\.(json|ya?ml)|_dir\.yml)$/;

/** Most sites have no such file, and need no YAML parser. */
const loadSiteFiles = () => import("../generators/site-files.ts");

interface Folder {
  file: string;
  pages: string[];
  /** The files that name and place its sub-folders. */
  labels: string[];
  /** From the site's root. */
  pathOf(file: string): string;
}

export async function planGuides(context: Context): Promise<GuidePlan> {
  const { settings, reader } = context;
  const mkdocs = await findMkDocs(context);
  const folders = settings.guides ? configuredFolders(settings.guides, context) : defaultFolder(mkdocs, context);
  const readme = findReadme(context);
  const paths = new Map<string, string>(readme ? [[readme, HOME_PATH]] : []);
  const labels = new Map<string, FolderLabel>();
  for (const folder of folders) {
    const written = new Set(folder.pages.map((file) => pagePath(folder.pathOf(file))));
    for (const file of folder.pages.filter((each) => !paths.has(each))) {
      const path = pagePath(folder.pathOf(file));
      const asIndex = path.replace(/(^|\/)readme\.html$/i, "$1index.html");
      paths.set(file, written.has(asIndex) ? path : asIndex);
    }
    for (const file of folder.labels) {
      labels.set(servedPath(folder.pathOf(dirname(file))), (await loadSiteFiles()).readFolderLabel(file, context));
    }
  }

  const ofMkDocs = folders.find(({ file }) => file === mkdocs?.folder);
  return {
    pages: [...paths].map(([file, path]) => ({ file, path: servedPath(path) })),
    resources: [],
    sections: [],
    navigation: ofMkDocs && folders.length === 1 ? mkdocs?.navigation : undefined,
    labels,
    redirects: [],
    moves:
      ofMkDocs && mkdocs?.moves.map((move) => ({ ...move, path: servedPath(pagePath(ofMkDocs.pathOf(move.file))) })),
    folders: folders.map(({ file, pathOf }) => ({ file, path: servedPath(pathOf(file)) })),
    linkRoot: settings.repository,
    siteRoots: folders.flatMap(({ file }) => siteRootsOf(file, reader)),
    hasFolderUrls: ofMkDocs !== undefined || folders.some(({ file }) => reader.isFile(join(file, "_config.yml"))),
  };
}

function configuredFolders(paths: string[], context: Context): Folder[] {
  return paths.map((written) => {
    const path = context.reader.locate(context.settings.root, written);
    checkExists(path, context);
    return readFolder(path, context);
  });
}

/** The first of the usual folders that has a page. */
function defaultFolder(mkdocs: MkDocs | undefined, context: Context): Folder[] {
  const { settings, reader } = context;
  const [docs = "", ...others] = DEFAULT_FOLDERS.map((name) => reader.locate(settings.root, name));
  // The rest of a Nuxt site is its program.
  const isNuxt = (path: string) =>
    reader.isFolder(join(path, "content")) && reader.isFile(join(path, "nuxt.config.ts"));
  const paths = [
    docs,
    ...(mkdocs ? [mkdocs.folder] : []),
    ...others.map((path) => (isNuxt(path) ? join(path, "content") : path)),
  ];
  for (const path of new Set(paths)) {
    const folder = readFolder(path, context);
    if (folder.pages.length > 0) return [folder];
  }
  return [];
}

function readFolder(path: string, { settings, reader, report }: Context): Folder {
  const base = isInside(path, settings.root) ? settings.root : dirname(path);
  // Docusaurus makes no page of a file whose name starts so.
  const pages = filesAt(path, reader, report, [...MARKDOWN_EXTENSIONS, ".mdx"]).filter(
    (file) => !/^_.*\.mdx$/i.test(basename(file)),
  );
  const holders = pages.flatMap((file) => foldersUpFrom(dirname(file)).filter((folder) => isInside(folder, path)));
  const labels = [...new Set(holders)].flatMap((folder) =>
    reader.search(folder, (file) => LABEL_FILE.test(basename(file))),
  );
  return {
    file: path,
    pages,
    labels: labels.map((entry) => entry.path),
    pathOf: (file) => relativeWithSlashes(base, file),
  };
}

async function findMkDocs(context: Context): Promise<MkDocs | undefined> {
  const [found] = context.reader.search(context.settings.root, (path) => /^mkdocs\.ya?ml$/.test(basename(path)));
  return found && (await loadSiteFiles()).readMkDocs(found.path, context);
}

function checkExists(path: string, { settings, reader, report }: Context): void {
  if (!reader.isReadable(path) || reader.exists(path)) return;
  const suggestion = reader.closestName(path);
  report({
    rule: workspaceRules.missingGuides,
    message: `"guides" names '${relativeWithSlashes(settings.root, path)}', which does not exist.`,
    remedy: suggestion ? `Did you mean '${suggestion}'?` : "Correct the path.",
    place: configPlaceOf(settings),
  });
}

/** The project's own README, or else the repository's, in the places where git hosts look for it. */
function findReadme({ settings: { root, repository }, reader }: Context): string | undefined {
  for (const folder of [root, repository, join(repository, ".github")]) {
    const [found] = reader.search(folder, (path) => /^readme\.(md|markdown)$/i.test(basename(path)));
    if (found) return found.path;
  }
  return undefined;
}
