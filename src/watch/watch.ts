// The loop of a watch: build, serve, complete the build in the background, and start again at the next change.
import { dirname } from "node:path";
import type { Settings } from "../config/settings.ts";
import { UsageError } from "../diagnostics/diagnostic.ts";
import type { Written } from "../output/write/folder.ts";
import type { Options } from "../pipeline/options.ts";
import type { Observer } from "../pipeline/run.ts";
import { createBatcher } from "./batch.ts";
import { type Build, Builder } from "./builder.ts";
import { complete } from "./complete.ts";
import { type Failure, failureOf, watcherFailureOf } from "./failure.ts";
import { createFollower } from "./follow.ts";
import type { Changes } from "./inputs.ts";
import { Live } from "./live.ts";
import { startServer } from "./server.ts";

export interface WatchObserver extends Pick<Observer, "onProgress"> {
  /** The site at the watch's URL is now this one. */
  onServed?(build: Build, changed: readonly string[], milliseconds: number): void;
  /** Every file of the build has been made and written, and no change is waiting. */
  onCompleted?(build: Build, written: Written): void;
  onFailed?(failure: Failure): void;
}

export interface Watch {
  url: string;
  /** Those that it started with, unless the config was broken. */
  settings: Settings | undefined;
  /** Resolves when the output folder holds no lock and no partial file. */
  close(): Promise<void>;
}

/** Resolves after the first build, good or bad. It rejects only for what no edit could cure, such as a wrong flag. */
export async function startWatch(options: Options, observer: WatchObserver): Promise<Watch> {
  /** When the current build began to read. */
  let since = Date.now();
  const builder = new Builder(options);
  await builder.prepare(new Map()).catch((error) => {
    if (!(error instanceof UsageError && error.place)) throw error;
  });
  const live = new Live(options.cwd ?? process.cwd());
  const server = await startServer(live, builder.settings?.port ?? options.port);
  const batcher = createBatcher();
  let background = new AbortController();
  let finishing = Promise.resolve();
  let isClosed = false;

  const follower = createFollower(
    (event, path) => {
      if (!builder.isAffectedBy(event, path)) return;
      batcher.add(event, path);
      background.abort();
    },
    (error) => observer.onFailed?.(watcherFailureOf(error)),
  );

  function follow(blamed?: string): Promise<void> {
    const limits = builder.settings ?? { readable: blamed ? [dirname(blamed)] : [] };
    return follower.follow(builder.updateInputs(blamed), limits, since);
  }

  async function fail(error: unknown): Promise<undefined> {
    const failure = failureOf(error);
    await follow(failure.place?.file);
    live.fail(failure);
    observer.onFailed?.(failure);
  }

  async function rebuild(changes: Changes): Promise<Build | undefined> {
    const start = performance.now();
    try {
      const settings = await builder.prepare(changes);
      // A file that is deleted after the first build has read it leaves no trace for a later watcher to find.
      if (!builder.latest) await follow();
      const run = await builder.start(settings, { onProgress: observer.onProgress });
      const build = await live.serve(builder.build(run));
      const milliseconds = performance.now() - start;
      await follow();
      observer.onServed?.(build, [...changes.keys()], milliseconds);
      return build;
    } catch (error) {
      return fail(error);
    }
  }

  /** The loop does not wait for it, as it may itself be waiting for another build to leave the output folder. */
  function finishLater(build: Build): void {
    background = new AbortController();
    const { signal } = background;
    finishing = finishing.then(() => finish(build, signal));
  }

  async function finish(build: Build, signal: AbortSignal): Promise<void> {
    if (signal.aborted) return;
    try {
      const written = await complete(build, { signal, lastUsed: () => live.lastUsed });
      if (!written) return;
      await follow();
      live.announce();
      if (!signal.aborted) observer.onCompleted?.(build, written);
    } catch (error) {
      await fail(error);
    }
  }

  let build = await rebuild(new Map());

  async function loop(): Promise<void> {
    while (!isClosed) {
      if (build && batcher.isEmpty()) finishLater(build);
      const changes = await batcher.take();
      if (isClosed) return;
      since = Date.now();
      build = await rebuild(changes);
    }
  }
  const looping = loop();

  async function close(): Promise<void> {
    isClosed = true;
    background.abort();
    batcher.close();
    await looping;
    await finishing;
    await Promise.all([follower.close(), server.close()]);
    batcher.close();
  }
  return { url: server.url, settings: builder.settings, close };
}
