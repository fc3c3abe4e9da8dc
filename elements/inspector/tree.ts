import { html, nothing } from 'lit';
import { byOrder, type Member } from '../../src/game/member.ts';
import { clamp } from '../../src/values/mathematics.ts';
import { bindingFor, nameOf, shortTag, spell } from './elements.ts';
import { icon, ICONS } from './icons.ts';
import type { Session } from './session.ts';

/** As in the styles. */
const ROW_HEIGHT = 22;
/** Only this many rows are in the DOM, however many nodes there are. */
const WINDOW = 40;

interface Row {
  member: Member;
  depth: number;
  position: number;
  siblings: number;
}

/** A word on its state. */
function noteOn(member: Member): string {
  const node = member.asNode();
  if (node?.settings.prefab) return 'prefab';
  if (node?.destroyed) return 'destroyed';
  if (node?.settings.hidden) return 'hidden';
  if (member.owner.spawned) return 'spawned';
  if (member === member.game!.director.active) return 'active';
  return member.owner.tag === 'game-var' ? spell(member.read('value')) : '';
}

/** The game's elements as a tree, with the keys that trees have. */
export class Tree {
  readonly #session: Session;
  /** Where the user has overruled the default: the canvas and the active scene are open. */
  readonly #open = new WeakMap<Member, boolean>();
  #rows: Row[] | undefined;
  #filter = '';
  #scrollTop = 0;
  #revealed: Member | undefined;
  #scrollsToSelection = false;

  constructor(session: Session) {
    this.#session = session;
    const { game, stage } = session;
    const outdate = (): void => {
      this.#rows = undefined;
    };
    for (const moment of ['enter', 'exit', 'scene'] as const) session.onClose(game.hooks.on(moment, outdate));
    // The hooks tell of nodes wherever they are. This tells of rules, variables and the rest.
    const observer = new MutationObserver(() => {
      outdate();
      game.invalidate();
    });
    observer.observe(stage.element, { subtree: true, childList: true, attributeFilter: ['id', 'class', 'name'] });
    session.onClose(() => observer.disconnect());
  }

  render(): unknown {
    const selected = this.#session.selected.member;
    if (selected !== this.#revealed) this.#reveal(selected);
    const rows = this.#list();
    const first = clamp(Math.floor(this.#scrollTop / ROW_HEIGHT) - 5, 0, Math.max(0, rows.length - WINDOW));
    const shown = rows.slice(first, first + WINDOW).filter(({ member }) => member.game);
    const active = shown.find(({ member }) => member === selected);
    return html`
      <input type="search" class="filter" placeholder="Find an element" aria-label="Find an element"
        @input=${this.#search}>
      <div class="tree" role="tree" aria-label="Elements" tabindex="0"
        aria-activedescendant=${active ? rowId(active) : nothing}
        @scroll=${this.#scrolled} @keydown=${this.#key}>
        <div class="rows" .style=${`height:${rows.length * ROW_HEIGHT}px;padding-top:${first * ROW_HEIGHT}px`}>
          ${shown.map((row) => this.#row(row, row === active))}
        </div>
      </div>`;
  }

  /** Call after rendering. Tells whether it scrolled, and so has other rows to show. */
  scrollToSelection(root: ShadowRoot): boolean {
    const list = root.querySelector('.tree');
    if (!this.#scrollsToSelection || !list) return false;
    this.#scrollsToSelection = false;
    const top = this.#indexOfSelection() * ROW_HEIGHT;
    if (top < 0) return false;
    this.#scrollTop = list.scrollTop = clamp(list.scrollTop, top + ROW_HEIGHT - list.clientHeight, top);
    return true;
  }

  #row(row: Row, isSelected: boolean): unknown {
    const { member, depth, position, siblings } = row;
    const binding = bindingFor(member);
    const isBranch = Boolean(member.children?.size) && !this.#filter;
    const isIdle = member.dormant || member.asNode()?.destroyed;
    return html`<div role="treeitem" id=${rowId(row)} class=${isIdle ? 'idle' : ''} aria-level=${depth + 1}
      aria-posinset=${position}
      aria-setsize=${siblings} aria-selected=${isSelected} aria-expanded=${isBranch ? this.#isOpen(member) : nothing}
      .style=${`padding-left:${Math.min(depth, 12) * 12 + 4}px`} @click=${() => this.#session.select(binding)}>
      <span class="twisty" @click=${() => this.#setOpen(member, !this.#isOpen(member))}>
        ${isBranch ? icon(ICONS.branch) : nothing}
      </span>
      <span class="tag">${shortTag(binding)}</span> <span class="name">${nameOf(binding)}</span>
      <span class="note">${noteOn(member)}</span>
    </div>`;
  }

  #isOpen(member: Member): boolean {
    const { game } = this.#session;
    return this.#open.get(member) ?? (member === game || member === game.director.active);
  }

  #setOpen(member: Member, open: boolean): void {
    this.#open.set(member, open);
    this.#rows = undefined;
  }

  #reveal(member: Member): void {
    this.#revealed = member;
    this.#scrollsToSelection = true;
    for (let above = member.container; above; above = above.container) {
      if (!this.#isOpen(above)) this.#setOpen(above, true);
    }
  }

  #list(): Row[] {
    if (this.#rows) return this.#rows;
    const { game } = this.#session;
    const rows: Row[] = [];
    const add = (members: Member[], depth: number): void => members.sort(byOrder).forEach((member, index) => {
      rows.push({ member, depth, position: index + 1, siblings: members.length });
      if (member.children && !this.#filter && this.#isOpen(member)) add([...member.children], depth + 1);
    });
    const matches = (member: Member): boolean => {
      const binding = bindingFor(member);
      const classes = binding.element.className.replace(/(^|\s+)(?=\S)/g, ' .');
      return `${binding.tag} ${nameOf(binding)}${classes}`.toLowerCase().includes(this.#filter);
    };
    add(this.#filter ? game.descendants().filter(matches) : [game], 0);
    return (this.#rows = rows);
  }

  #indexOfSelection(): number {
    const selected = this.#session.selected.member;
    return this.#list().findIndex(({ member }) => member === selected);
  }

  readonly #search = ({ target }: Event): void => {
    this.#filter = (target as HTMLInputElement).value.trim().toLowerCase();
    this.#rows = this.#revealed = undefined;
    this.#session.changed();
  };

  readonly #scrolled = ({ target }: Event): void => {
    this.#scrollTop = (target as Element).scrollTop;
    this.#session.changed();
  };

  readonly #key = (event: KeyboardEvent): void => {
    const target = this.#targetOf(event.key);
    if (!target) return;
    event.preventDefault();
    this.#scrollsToSelection = true;
    this.#session.select(bindingFor(target));
  };

  /** The element that a key leads to. Left and right may open or close the selected one instead. */
  #targetOf(key: string): Member | undefined {
    const rows = this.#list();
    const { member } = this.#session.selected;
    const by = (count: number): Member | undefined =>
      rows[clamp(this.#indexOfSelection() + count, 0, rows.length - 1)]?.member;
    const isBranch = Boolean(member.children?.size) && !this.#filter;
    if (key === 'ArrowLeft' || key === 'ArrowRight') {
      const opens = key === 'ArrowRight';
      if (!isBranch || this.#isOpen(member) === opens) {
        return (opens ? isBranch && by(1) : !this.#filter && member.container) || member;
      }
      this.#setOpen(member, opens);
      return member;
    }
    const count = JUMPS.get(key);
    return count ? by(count) : undefined;
  }
}

const JUMPS = new Map([
  ['ArrowUp', -1], ['ArrowDown', 1], ['PageUp', -10], ['PageDown', 10], ['Home', -Infinity], ['End', Infinity],
]);

/** It differs from row to row, so that a screen reader hears of each new selection. */
const rowId = ({ depth, position, member }: Row): string => `row-${depth}-${position}-${member.order}`;
