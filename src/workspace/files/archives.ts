// Files that come out of an archive and exist only in memory, at paths such as `Acme.nupkg!/lib/Acme.dll`.
import { dirname, join } from "node:path";
import type { Kind } from "./record.ts";

/** Unpacks one file. It throws where the archive is damaged. */
export type Unpack = () => Buffer;

export class Archives {
  readonly #files = new Map<string, Unpack>();
  readonly #folders = new Map<string, Set<string>>();

  /** Gives the folder that stands for the archive, in place of what it held before. */
  mount(archive: string, entries: Iterable<[name: string, unpack: Unpack]>): string {
    const root = `${archive}!`;
    this.#remove(root);
    this.#folders.set(root, new Set());
    for (const [name, unpack] of entries) {
      // Whatever its name, an entry stays inside its archive.
      const parts = name.split(/[\\/]/).filter((part) => !/^\.{0,2}$/.test(part));
      if (parts.length > 0) this.#addFile(join(root, ...parts), unpack);
    }
    return root;
  }

  /** Undefined for a path that no archive holds. */
  kindOf(path: string): Kind | undefined {
    if (this.#folders.has(path)) return "folder";
    return this.#files.has(path) ? "file" : undefined;
  }

  pathsIn(folder: string): string[] | undefined {
    const paths = this.#folders.get(folder);
    return paths && [...paths];
  }

  unpack(file: string): Buffer | undefined {
    return this.#files.get(file)?.();
  }

  #addFile(file: string, unpack: Unpack): void {
    this.#files.set(file, unpack);
    let path = file;
    while (!this.#folders.has(dirname(path))) {
      this.#folders.set(dirname(path), new Set([path]));
      path = dirname(path);
    }
    this.#folders.get(dirname(path))?.add(path);
  }

  #remove(path: string): void {
    for (const inner of this.#folders.get(path) ?? []) this.#remove(inner);
    this.#folders.delete(path);
    this.#files.delete(path);
  }
}
