// Loads the layers of the search index, each when a query first needs it.
import type { Layer, SearchContents, SearchLayers } from "../../../src/site/search/format.ts";
import { loadData } from "../data.ts";
import { SearchIndex } from "./search-index.ts";

export class IndexLoader {
  readonly index = new SearchIndex();
  #contents: SearchContents | undefined;
  readonly #added: Record<Layer, number> = { types: 0, guides: 0, members: 0, prose: 0, signatures: 0 };
  readonly #loading = new Map<Layer, Promise<boolean>>();

  has(layer: Layer): boolean {
    return this.#added[layer] === this.#contents?.pieces[layer];
  }

  /** False if a piece could not be loaded. The next call then goes on from that piece. */
  load(layer: Layer): Promise<boolean> {
    const loading = this.#loading.get(layer) ?? this.#addPieces(layer).finally(() => this.#loading.delete(layer));
    this.#loading.set(layer, loading);
    return loading;
  }

  async #addPieces<Name extends Layer>(layer: Name): Promise<boolean> {
    const contents = await loadData("search");
    if (!contents) return false;
    if (!this.#contents) this.index.addPackages(contents.packages);
    this.#contents = contents;
    const first = this.#added[layer];
    const pieces = Array.from({ length: contents.pieces[layer] - first }, (_, at) => loadPiece(layer, first + at));
    for (const loading of pieces) {
      const piece = await loading;
      if (!piece) return false;
      // Keystrokes have their turn between pieces.
      if (this.#added[layer] > first) await new Promise((resume) => setTimeout(resume));
      this.index.add[layer](piece, this.#added[layer]++);
    }
    return true;
  }
}

function loadPiece<Name extends Layer>(layer: Name, number: number): Promise<SearchLayers[Name] | undefined> {
  return loadData(`search-${layer as Layer}-${number}`) as Promise<SearchLayers[Name] | undefined>;
}
