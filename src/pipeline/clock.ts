/** Milliseconds since the process started. `performance.now()` would first load several of Node's modules. */
export function sinceStart(): number {
  return process.uptime() * 1000;
}
