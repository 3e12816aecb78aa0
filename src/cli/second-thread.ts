// Starts the command's second thread, and passes it jobs. It is started before the program loads, to be ready in time.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { packageFile } from "../package-files.ts";
import type { SecondThread } from "../pipeline/jobs.ts";

const WORKER_OPTIONS = {
  // Without the flags, variables and streams of the process, it starts sooner and preloads nothing.
  execArgv: [],
  env: {},
  stdout: true,
  stderr: true,
  // It keeps nothing from one job to the next, and fresh memory is slow to get.
  resourceLimits: { maxYoungGenerationSizeMb: 6 },
};

export interface Request {
  job: keyof SecondThread;
  args: unknown[];
}

/** Gives nothing on one core, or where threads are not allowed. */
export function startSecondThread(): SecondThread | undefined {
  const worker = availableParallelism() > 1 ? startWorker() : undefined;
  if (!worker) return undefined;
  // It answers in the order in which it is asked.
  const waiting: ((answer: unknown) => void)[] = [];
  let hasEnded = false;

  const settle = (answer: unknown) => {
    waiting.shift()?.(answer);
    if (waiting.length === 0) worker.unref();
  };
  worker.on("message", settle).on("messageerror", () => settle(undefined));
  worker
    .on("error", () => {})
    .once("exit", () => {
      hasEnded = true;
      while (waiting.length > 0) settle(undefined);
    });
  worker.unref();

  const asking =
    (job: Request["job"]) =>
    async (...args: unknown[]) => {
      if (hasEnded) return undefined;
      worker.ref();
      worker.postMessage({ job, args } satisfies Request);
      return new Promise((resolve) => waiting.push(resolve));
    };
  // A message has no type, but each answer is what its job returned.
  return {
    compileGrammar: asking("compileGrammar"),
    scanFiles: asking("scanFiles"),
    writeBatch: asking("writeBatch"),
  } as SecondThread;
}

function startWorker(): Worker | undefined {
  try {
    return new Worker(packageFile("dist/second-thread.js"), WORKER_OPTIONS);
  } catch {
    return undefined;
  }
}
