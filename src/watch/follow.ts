// Keeps a watch on the folders that hold a site's inputs, as those inputs come and go.

import type { Stats } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import type { Settings } from "../config/settings.ts";
import { isReadable } from "../workspace/files/containment.ts";
import { statOf } from "../workspace/files/paths.ts";
import { FILE_LIST, isPassedOver } from "../workspace/files/walk.ts";
import type { Inputs } from "./inputs.ts";

export type FileEvent = "add" | "change" | "unlink";

export interface Follower {
  /** Resolves once no change can be missed. A new folder's files that were written after `since` count as changed. */
  follow(inputs: Inputs, limits: Limits, since: number): Promise<void>;
  close(): Promise<void>;
}

type Limits = Pick<Settings, "readable"> & { out?: string };

/** A folder is followed to any depth, or for its own files only. */
type Reach = "tree" | "files";

interface Watch {
  reach: Reach;
  out: string | undefined;
  watcher: FSWatcher;
  ready: Promise<void>;
}

/** A file's time comes from a coarser clock than `Date.now()`. */
const CLOCK_TICK_MS = 20;

export function createFollower(
  onEvent: (event: FileEvent, path: string) => void,
  onError: (error: unknown) => void,
): Follower {
  const watches = new Map<string, Watch>();
  let isClosed = false;

  function start(folder: string, reach: Reach, limits: Limits, since: number): Watch {
    const watcher = watch(folder, {
      depth: reach === "tree" ? undefined : 0,
      ignored: (path, stats) => path !== folder && isIgnored(path, stats, limits),
      // It would hold back the removal in a rename, and the old and new files would be seen together.
      atomic: false,
      ignorePermissionErrors: true,
    });
    let isReady = false;
    watcher.on("error", onError);
    watcher.on("all", (event, path, stats) => {
      if (event !== "add" && event !== "change" && event !== "unlink") return;
      const wasThere = !isReady && event === "add" && (stats?.ctimeMs ?? 0) < since - CLOCK_TICK_MS;
      if (!wasThere) onEvent(event, path);
    });
    const ready = new Promise<void>((resolve) =>
      watcher.once("ready", () => {
        isReady = true;
        resolve();
      }),
    );
    return { reach, out: limits.out, watcher, ready };
  }

  async function follow(inputs: Inputs, limits: Limits, since: number): Promise<void> {
    if (isClosed) return;
    const wanted = foldersToFollow(inputs, limits);
    const unwanted = [...watches].filter(
      ([folder, { reach, out }]) => wanted.get(folder) !== reach || out !== limits.out,
    );
    for (const [folder] of unwanted) watches.delete(folder);
    for (const [folder, reach] of wanted) {
      if (!watches.has(folder) && isReadable(folder, limits)) watches.set(folder, start(folder, reach, limits, since));
    }
    await Promise.all([...watches.values()].map(({ ready }) => ready));
    await Promise.all(unwanted.map(([, { watcher }]) => watcher.close()));
  }

  async function close(): Promise<void> {
    isClosed = true;
    await Promise.all([...watches.values()].map(({ watcher }) => watcher.close()));
  }
  return { follow, close };
}

/** A single file is followed through its folder, which also shows it being replaced or first created. */
function foldersToFollow(inputs: Inputs, { out }: Limits): Map<string, Reach> {
  const wanted = new Map<string, Reach>();
  function isInTree(folder: string): boolean {
    if (wanted.get(folder) === "tree") return true;
    const isEntered = folder !== out && !isPassedOver(basename(folder));
    return isEntered && folder !== dirname(folder) && isInTree(dirname(folder));
  }
  for (const tree of inputs.trees.toSorted((a, b) => a.length - b.length)) {
    if (!isInTree(tree)) wanted.set(tree, "tree");
  }
  const files = [...inputs.sources, ...inputs.projectFiles, ...inputs.otherFiles];
  for (const folder of new Set([...inputs.folders, ...files.map((file) => dirname(file))])) {
    if (!isInTree(folder)) wanted.set(folder, "files");
  }
  return wanted;
}

function isIgnored(path: string, stats: Stats | undefined, limits: Limits): boolean {
  // The lock and the list are met where the output folder also holds inputs.
  if (path === limits.out || basename(path).startsWith(".csdoc-")) return true;
  if (!stats?.isDirectory()) return false;
  // A link may lead out of the repository, and another build's site is no input.
  return isPassedOver(basename(path)) || !isReadable(path, limits) || statOf(join(path, FILE_LIST)) !== undefined;
}
