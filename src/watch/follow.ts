// Keeps a watch on each folder in which a build read or looked for something, as those folders come and go.
import { basename } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { isInside, isReadable } from "../workspace/files/containment.ts";
import { statOf } from "../workspace/files/paths.ts";
import type { Bounds } from "../workspace/files/reader.ts";
import { identityOf, type ReadRecord } from "../workspace/files/record.ts";

export interface Follower {
  /** Resolves once no change can be missed. What changed in a new folder since it was read is reported too. */
  follow(records: readonly ReadRecord[], bounds: Bounds): Promise<void>;
  close(): Promise<void>;
}

export interface FollowerObserver {
  onChange(path: string, isRemoval: boolean): void;
  onError(error: unknown): void;
}

interface Watch {
  identity: string;
  watcher: FSWatcher;
}

export function createFollower({ onChange, onError }: FollowerObserver): Follower {
  const watches = new Map<string, Watch>();
  let out: string | undefined;
  let isClosed = false;
  let settled = Promise.resolve();

  /** The lock and the list of files are met where the output folder also holds inputs. */
  const isOutput = (path: string) => path === out || basename(path).startsWith(".csdoc-");

  async function start(folder: string, identity: string, records: readonly ReadRecord[]): Promise<void> {
    // With `atomic`, the removal in a rename would be held back, and the old and new files be seen together.
    const watcher = watch(folder, { depth: 0, atomic: false, ignorePermissionErrors: true });
    watches.set(folder, { identity, watcher });
    watcher.on("error", onError);

    const paths = new Set(records.flatMap((record) => record.pathsIn(folder)));
    const collect = (_event: string, path: string) => paths.add(path);
    watcher.on("all", collect);
    await new Promise<void>((resolve) => watcher.once("ready", resolve));
    watcher.off("all", collect);

    watcher.on("all", (event, path) => {
      if (!isOutput(path)) onChange(path, event.startsWith("unlink"));
    });
    for (const path of paths) {
      if (!isOutput(path) && records.some((record) => record.differsAt(path))) onChange(path, false);
    }
  }

  async function update(records: readonly ReadRecord[], bounds: Bounds): Promise<void> {
    if (isClosed) return;
    out = bounds.out;
    const wanted = foldersToFollow(records, bounds);
    // A watch stays with the folder that it was started on, even when another has taken its name.
    const unwanted = [...watches].filter(([folder, { identity }]) => wanted.get(folder) !== identity);
    for (const [folder] of unwanted) watches.delete(folder);
    await Promise.all(unwanted.map(([, { watcher }]) => watcher.close()));

    const added = [...wanted].filter(([folder]) => !watches.has(folder) && isReadable(folder, bounds));
    await Promise.all(added.map(([folder, identity]) => start(folder, identity, records)));
  }

  function follow(records: readonly ReadRecord[], bounds: Bounds): Promise<void> {
    settled = settled.then(() => update(records, bounds)).catch(onError);
    return settled;
  }

  async function close(): Promise<void> {
    isClosed = true;
    await settled;
    await Promise.all([...watches.values()].map(({ watcher }) => watcher.close()));
  }
  return { follow, close };
}

/** With the identity of each. */
function foldersToFollow(records: readonly ReadRecord[], { readable, out }: Bounds): Map<string, string> {
  const wanted = new Map<string, string>();
  for (const folder of new Set(records.flatMap((record) => [...record.folders()]))) {
    // The wildcards of a project at the top of a repository also search the site that is being written.
    if (out && isInside(folder, out) && !records.some((record) => record.hasReadIn(folder))) continue;
    if (!readable.some((each) => isInside(folder, each))) continue;
    // A missing folder's return shows in the one above it. At the top there is none, so the watcher waits for it.
    const identity = identityOf(statOf(folder)) ?? (readable.includes(folder) ? "missing" : undefined);
    if (identity) wanted.set(folder, identity);
  }
  return wanted;
}
