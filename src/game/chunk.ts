import type { Member } from './member.ts';

/** Code that loads on first use, and from then on is there at once. */
export class Chunk<Module> {
  module: Module | undefined;
  readonly #name: string;
  readonly #load: () => Promise<Module>;

  constructor(name: string, load: () => Promise<Module>) {
    this.#name = name;
    this.#load = load;
  }

  /** Runs `use` now, or when the code has come, unless the member has left its game by then. The game's start waits. */
  use(member: Member, use: (module: Module) => void): void {
    if (this.module) return use(this.module);
    const { game, owner } = member;
    const done = this.#load().then(
      (module) => {
        this.module = module;
        if (member.game === game) use(module);
      },
      (error) => owner.report(`The ${this.#name} code did not load. Serve every file of the toolkit from one folder.`, error),
    );
    game?.loading.wait(done, this.#name, owner);
  }
}
