// Reads DocFX's JSON and YAML as DocFX does: keys in any letter case, and one value wherever a list may stand.

export function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? Object.entries(value) : [];
}

export function valueAt(value: unknown, key: string): unknown {
  return entriesOf(value).find(([name]) => name.toLowerCase() === key.toLowerCase())?.[1];
}

export function textAt(value: unknown, key: string): string | undefined {
  const found = valueAt(value, key);
  return typeof found === "string" && found !== "" ? found : undefined;
}

export function listAt(value: unknown, key: string): unknown[] {
  return [valueAt(value, key) ?? []].flat().filter((item) => item !== "");
}

export function textsAt(value: unknown, key: string): string[] {
  return listAt(value, key).filter((item) => typeof item === "string");
}

/** YAML's scalars are read as text, and DocFX's templates take the text "true" in JSON as well. */
export function isTrue(value: unknown): boolean {
  return value === true || (typeof value === "string" && value.toLowerCase() === "true");
}
