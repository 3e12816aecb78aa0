// Version numbers, as frameworks, packs and MSBuild write them.

/** The numbers of `v1.2.3-beta`. */
export function parseVersion(text: string): number[] | undefined {
  return /^v?(\d+(?:\.\d+){0,3})(?:[-+].*)?$/i.exec(text.trim())?.[1]?.split(".").map(Number);
}

/** A missing part counts as zero. */
export function compareVersions(a: number[], b: number[]): number {
  const differences = [0, 1, 2, 3].map((index) => (a[index] ?? 0) - (b[index] ?? 0));
  return differences.find((difference) => difference !== 0) ?? 0;
}
