// The site that is being served, and what the open pages are told about it.

import { randomUUID } from "node:crypto";
import type { ServerResponse } from "node:http";
import { countDiagnostics } from "../diagnostics/collect.ts";
import { formatDiagnostic } from "../diagnostics/format.ts";
import type { Build } from "./builder.ts";
import { type Failure, formatFailure } from "./failure.ts";

const MOST_LINES = 200;
const RECONNECT_MS = 500;

/** What templates/watch/client.js receives. */
interface Status {
  /** A page with another one reloads. */
  buildId: string;
  failure?: string;
  summary?: string;
  diagnostics: string[];
}

export class Live {
  build: Build | undefined;
  /** Unlike a count, it also differs after a restart. */
  buildId = randomUUID();
  /** When the site was last replaced or asked for, by `performance.now()`. */
  lastUsed = 0;
  /** Set while the next build is under way. It changes the symbols of this one, so no file may be made until then. */
  next: Promise<unknown> | undefined;
  #failure: Failure | undefined;
  readonly #listeners = new Set<ServerResponse>();
  readonly #cwd: string;

  constructor(cwd: string) {
    this.#cwd = cwd;
  }

  /** Serves a build once it is ready. If it fails, the last one stays. */
  async serve(building: Promise<Build>): Promise<Build> {
    const served = building
      .then((build) => this.#replace(build))
      .finally(() => {
        this.next = undefined;
      });
    this.next = served.catch(() => {});
    return served;
  }

  #replace(build: Build): Build {
    this.build = build;
    this.buildId = randomUUID();
    this.lastUsed = performance.now();
    this.#failure = undefined;
    this.announce();
    return build;
  }

  /** The last good site stays. */
  fail(failure: Failure): void {
    this.#failure = failure;
    this.announce();
  }

  announce(): void {
    for (const listener of this.#listeners) this.#tell(listener);
  }

  /** Makes a response a stream of server-sent events. */
  listen(response: ServerResponse): void {
    response.writeHead(200, { "Content-Type": "text/event-stream" }).write(`retry: ${RECONNECT_MS}\n\n`);
    this.#listeners.add(response);
    response.once("close", () => this.#listeners.delete(response));
    this.#tell(response);
  }

  #tell(listener: ServerResponse): void {
    const diagnostics = this.build?.run.diagnostics.filter(({ rule }) => rule.severity !== "note") ?? [];
    const lines = diagnostics.slice(0, MOST_LINES).map((diagnostic) => formatDiagnostic(diagnostic, this.#cwd));
    if (diagnostics.length > MOST_LINES) lines.push(`The terminal has the other ${diagnostics.length - MOST_LINES}.`);
    const status: Status = {
      buildId: this.buildId,
      failure: this.#failure && formatFailure(this.#failure, this.#cwd),
      summary: diagnostics.length > 0 ? countDiagnostics(diagnostics) : undefined,
      diagnostics: lines,
    };
    listener.write(`data: ${JSON.stringify(status)}\n\n`);
  }
}
