// One buffer for bytes that are passing through. A new one for each file costs more than reading it.

const SCRATCH = Buffer.allocUnsafeSlow(2 ** 22);

/** Room for at least `size` bytes, which the next call may overwrite. */
export function scratchFor(size: number): Buffer {
  return size <= SCRATCH.length ? SCRATCH : Buffer.allocUnsafeSlow(size);
}
