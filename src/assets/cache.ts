import type { Picture } from '../render/draw-list.ts';
import { fetchBytes, fetchPicture } from './fetching.ts';
import type { Loader } from './loader.ts';

export interface Entry<Value> {
  readonly key: string;
  readonly promise: Promise<Value>;
  value?: Value;
  /** Holds the files that it was made from. */
  readonly parts: Holder;
  users: number;
}

/** One cache for the page, so that games which use the same file fetch and decode it once. */
export const cache = new Map<string, Entry<unknown>>();

/** One user's share of the cache. An entry is dropped when no holder has it. */
export class Holder implements Loader {
  readonly #entries: Entry<unknown>[] = [];
  #holding = true;

  /** `key` is a kind, a space and the URL. */
  get<Value>(key: string, make: (loader: Holder) => Promise<Value>): Entry<Value> {
    const entry = (cache.get(key) as Entry<Value> | undefined) ?? createEntry(key, make);
    this.#entries.push(entry);
    if (this.#holding) retain(entry);
    return entry;
  }

  bytes(url: string): Promise<Uint8Array<ArrayBuffer>> {
    return this.get(`bytes ${url}`, () => fetchBytes(url)).promise;
  }

  picture(url: string): Promise<Picture> {
    return this.get(`picture ${url}`, () => fetchPicture(url)).promise;
  }

  release(): void {
    if (!this.#holding) return;
    this.#holding = false;
    for (const entry of this.#entries) {
      entry.users--;
      // Not at once: an element that is moved or edited lets go, and takes the same file again.
      queueMicrotask(() => entry.users || drop(entry));
    }
  }

  /** Takes back what it released, for a game that returns to the page. */
  resume(): void {
    if (this.#holding) return;
    this.#holding = true;
    this.#entries.forEach(retain);
  }
}

function createEntry<Value>(key: string, make: (loader: Holder) => Promise<Value>): Entry<Value> {
  const parts = new Holder();
  const entry: Entry<Value> = { key, parts, users: 0, promise: make(parts) };
  // A failure is forgotten, so that asking again tries again.
  entry.promise.then((value) => (entry.value = value), () => drop(entry));
  return entry;
}

function retain(entry: Entry<unknown>): void {
  entry.users++;
  entry.parts.resume();
  if (!cache.has(entry.key)) cache.set(entry.key, entry);
}

function drop(entry: Entry<unknown>): void {
  if (cache.get(entry.key) === entry) cache.delete(entry.key);
  entry.parts.release();
}
