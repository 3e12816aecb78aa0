/** The texts of one piece of the search index, each once. */
export class Texts {
  readonly #indexes = new Map<string, number>();

  indexOf(text: string): number {
    const index = this.#indexes.get(text) ?? this.#indexes.size;
    this.#indexes.set(text, index);
    return index;
  }

  all(): string[] {
    return [...this.#indexes.keys()];
  }
}
