// What the second thread runs: each job that it is asked for, in turn.
import { parentPort } from "node:worker_threads";
import { JOBS } from "../pipeline/jobs.ts";
import { buffersOf } from "../syntax/scan-ahead.ts";
import type { Request } from "./second-thread.ts";

parentPort?.on("message", ({ job, args }: Request) => {
  try {
    const answer = Reflect.apply(JOBS[job], undefined, args);
    parentPort?.postMessage(answer, job === "scanFiles" ? buffersOf(answer) : []);
  } catch {
    parentPort?.postMessage(undefined);
  }
});
