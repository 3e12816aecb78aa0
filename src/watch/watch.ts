// The loop of a watch: build, serve, complete the build in the background, and start again at the next change.

import { dirname } from "node:path";
import type { Options } from "../config/options.ts";
import type { Settings } from "../config/settings.ts";
import { UsageError } from "../diagnostics/diagnostic.ts";
import type { Written } from "../output/write/folder.ts";
import type { Observer } from "../pipeline/results.ts";
import { createBatcher } from "./batch.ts";
import { type Build, Builder } from "./builder.ts";
import { complete } from "./complete.ts";
import { type Failure, failureOf, watcherFailureOf } from "./failure.ts";
import { createFollower } from "./follow.ts";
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
  const builder = new Builder(options);
  await builder.prepare([]).catch((error) => {
    if (!(error instanceof UsageError && error.place)) throw error;
  });
  const live = new Live(options.cwd ?? process.cwd());
  const server = await startServer(live, builder.settings?.port ?? options.port);
  const batcher = createBatcher();
  let background = new AbortController();
  let finishing = Promise.resolve();
  let isClosed = false;

  const follower = createFollower({
    onChange(path, isRemoval) {
      if (!builder.isAffectedBy(path)) return;
      batcher.add(path, isRemoval);
      background.abort();
    },
    onError: (error) => observer.onFailed?.(watcherFailureOf(error)),
  });

  /** `blamed` is the file that a failure names, which is all there is to go by while the config is broken. */
  function follow(blamed?: string): Promise<void> {
    return follower.follow(builder.records(), builder.settings ?? { readable: blamed ? [dirname(blamed)] : [] });
  }

  async function fail(error: unknown): Promise<undefined> {
    const failure = failureOf(error);
    await follow(failure.place?.file);
    live.fail(failure);
    observer.onFailed?.(failure);
  }

  async function rebuild(changed: string[]): Promise<Build | undefined> {
    const start = performance.now();
    try {
      const settings = await builder.prepare(changed);
      const run = await builder.start(settings, { onProgress: observer.onProgress });
      const build = await live.serve(builder.build(run));
      const milliseconds = performance.now() - start;
      await follow();
      observer.onServed?.(build, changed, milliseconds);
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

  let build = await rebuild([]);

  async function loop(): Promise<void> {
    while (!isClosed) {
      if (build && batcher.isEmpty()) finishLater(build);
      const changes = await batcher.take();
      if (isClosed) return;
      build = await rebuild([...changes]);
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
