import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { textOf } from '../../src/game/user-code.ts';
import { attributeName } from '../../src/values/reading.ts';
import { prose, type ValueType } from '../../src/values/types.ts';
import type { Binding } from '../binding/binding.ts';
import { SPAWNED_ATTRIBUTE } from '../binding/prefabs.ts';
import { descriptionOf } from '../descriptions.ts';
import { nameOf, spell, startText, titleOf } from './elements.ts';
import { icon, ICONS } from './icons.ts';
import type { Session } from './session.ts';

interface Field {
  binding: Binding;
  attribute: string;
  /** Its row in the table, which `id`, `class` and `data-*` have not. */
  name: string | undefined;
  type: ValueType<unknown>;
}

/** Its attributes: those that are set first. */
function fieldsOf(binding: Binding): Field[] {
  const { definition, element } = binding;
  const data = new Set([element, binding.link?.pattern?.element].flatMap((each) => each?.getAttributeNames() ?? []));
  const own = [...data].filter((attribute) => /^data-[\w-]+$/.test(attribute) && attribute !== SPAWNED_ATTRIBUTE);
  const fields = ['id', 'class', ...definition.propertyNames.map(attributeName), ...own].map((attribute) => {
    const name = definition.properties.get(attribute);
    return { binding, attribute, name, type: name ? definition.table[name][0] : prose };
  });
  const isSet = ({ attribute, name }: Field): boolean =>
    startText(binding, attribute) !== null || binding.start(name ?? '') !== undefined;
  return [...fields.filter(isSet), ...fields.filter((field) => !isSet(field))];
}

/** What it comes to with no start value of its own: its prefab's, or the default. */
function fallbackOf({ binding, attribute, name }: Field): string {
  const pattern = binding.link?.pattern;
  if (!name) return attribute.startsWith('data-') ? spell(pattern?.readData(attribute)) : '';
  const inherited = name === 'prefab' || name === 'use' ? undefined : pattern?.start(name);
  return textOf(inherited ?? binding.definition.table[name][1] ?? 'auto');
}

function liveOf({ binding, attribute, name }: Field): unknown {
  return name ? binding.member.read(name) : attribute.startsWith('data-') ? binding.readData(attribute) : undefined;
}

/** A subclass has its base's descriptions. */
function describe({ binding, attribute }: Field): string {
  const tags = [binding.tag, 'game-sprite', 'game-text', 'game-scene', 'game-camera', 'game-canvas'];
  const tag = tags.find((candidate) =>
    binding.element instanceof customElements.get(candidate)! && descriptionOf(candidate, attribute));
  return descriptionOf(tag ?? 'game-prop', attribute).replace(/`/g, '');
}

/** A field for each row of the selected element's table, with its start value and its live one. */
export class Fields {
  readonly #session: Session;
  /** Kept while one element is selected, so that no field moves from under the user's hand. */
  #fields: Field[] = [];
  #filter = '';
  /** A value that was typed and not taken. */
  #refused: Field | undefined;
  #focused: Field | undefined;
  #gesture = {};

  constructor(session: Session) {
    this.#session = session;
  }

  /** A sentence on the field that has the focus. */
  get hint(): string {
    return this.#focused ? describe(this.#focused) : '';
  }

  render(): unknown {
    const binding = this.#session.selected;
    if (this.#fields[0]?.binding !== binding) {
      this.#fields = fieldsOf(binding);
      this.#refused = this.#focused = undefined;
    }
    const pattern = binding.link?.pattern;
    const origin = binding.spawned ? 'Spawned, so not in the HTML. Edit' : 'Unset values come from';
    const isShown = ({ attribute }: Field): boolean => attribute.includes(this.#filter);
    const prefab = pattern && html`<button type="button" class="link"
      @click=${() => this.#session.select(pattern)}>${titleOf(pattern)}</button>`;
    return html`
      <div class="subject">
        <h3><span class="tag">${binding.tag}</span> ${nameOf(binding)}</h3>
        <input type="search" placeholder="Filter" aria-label="Filter the attributes"
          .value=${this.#filter} @input=${this.#search}>
      </div>
      ${prefab ? html`<p class="aside">${origin} ${prefab}</p>` : nothing}
      <div class="field heading" aria-hidden="true">
        <span>Attribute</span><span>Start</span><span class="live">Live</span>
      </div>
      ${keyed(binding, this.#fields.map((field) => (isShown(field) ? this.#row(field) : nothing)))}`;
  }

  #row(field: Field): unknown {
    const { binding, attribute, type } = field;
    const start = startText(binding, attribute);
    const value = liveOf(field);
    const now = value instanceof Object ? textOf(value) : spell(value);
    const atStart = type.parse(start ?? fallbackOf(field));
    const differs = value !== undefined && atStart !== undefined && !(atStart instanceof Object) &&
      spell(atStart) !== now;
    const isBad = this.#refused === field || (start !== null && type.parse(start) === undefined);
    const reset = html`<button type="button" class="icon reset" title="Remove" aria-label="Remove ${attribute}"
      @click=${(event: Event) => this.#remove(field, event)}>${icon(ICONS.close)}</button>`;
    return html`<div class="field ${start === null ? '' : 'set'}" data-attribute=${attribute}
      @focusin=${() => this.#focus(field)} @focusout=${() => this.#focus(undefined)}>
      <label for="field-${attribute}" title=${describe(field)}>${attribute}</label>
      <span class="start">${this.#control(field, start, isBad)}${start === null ? nothing : reset}</span>
      <span class="live ${differs ? 'differs' : ''}" title=${now}>${now}</span>
      ${isBad ? html`<p class="refusal" role="alert">Expected ${type.expected}.</p>` : nothing}
    </div>`;
  }

  #control(field: Field, start: string | null, isBad: boolean): unknown {
    const { attribute, type } = field;
    const id = `field-${attribute}`;
    const fallback = fallbackOf(field);
    if (type.kind === 'boolean') {
      const toggle = ({ target }: Event): void => {
        const { checked } = target as HTMLInputElement;
        this.#write(field, checked === type.parse(fallback) ? null : checked ? '' : 'false');
      };
      return html`<input id=${id} type="checkbox" .checked=${live(Boolean(type.parse(start ?? fallback)))}
        @change=${toggle}>`;
    }
    const commit = ({ target }: Event): void => this.#write(field, (target as HTMLInputElement).value || null);
    if (type.kind === 'keyword') {
      const chosen = start === null ? undefined : type.parse(start);
      const words = type.options!.filter((word) => word || fallback || chosen === '');
      return html`<select id=${id} @change=${commit}>
        <option value="" .selected=${live(chosen === undefined)}>${fallback || 'none'} (default)</option>
        ${words.map((word) => html`<option value=${word || 'none'}
          .selected=${live(word === chosen)}>${word || 'none'}</option>`)}
      </select>`;
    }
    // `defaultValue` is what Escape goes back to, and what tells that something is being typed.
    return html`${type.kind === 'colour' ? this.#swatch(field, start ?? fallback) : nothing}<input id=${id}
      autocomplete="off"
      spellcheck="false" placeholder=${fallback} aria-invalid=${isBad}
      .defaultValue=${start ?? ''} .value=${start ?? ''}
      @change=${commit} @keydown=${(event: KeyboardEvent) => this.#key(field, event)}
      @keyup=${() => (this.#gesture = {})}>`;
  }

  #swatch(field: Field, text: string): unknown {
    // Asking the palette for a variable that has no value would be a problem of the inspector's own making.
    const colour = CSS.supports('color', text) && !text.includes('var(') ? this.#session.game.host.colour(text) : 0;
    return html`<input type="color" class=${colour ? '' : 'none'} aria-label="Choose the ${field.attribute} colour"
      .value=${`#${(colour >>> 8).toString(16).padStart(6, '0')}`} @change=${() => (this.#gesture = {})}
      @input=${({ target }: Event) => this.#write(field, (target as HTMLInputElement).value, this.#gesture)}>`;
  }

  #write(field: Field, text: string | null, gesture?: unknown): void {
    this.#refused = text !== null && field.type.parse(text) === undefined ? field : undefined;
    if (this.#refused) this.#session.changed();
    else this.#session.edit(field.binding, { [field.attribute]: text }, gesture);
  }

  /** The button is about to go, so the focus moves to its field first. */
  #remove(field: Field, { currentTarget }: Event): void {
    ((currentTarget as Element).previousElementSibling as HTMLElement).focus();
    this.#write(field, null);
  }

  #key(field: Field, event: KeyboardEvent): void {
    const input = event.target as HTMLInputElement;
    if (event.key === 'Escape') {
      input.value = input.defaultValue;
      this.#refused = undefined;
      return this.#session.changed();
    }
    const direction = Number(event.key === 'ArrowUp') - Number(event.key === 'ArrowDown');
    const [, amount, unit] = /^(-?[\d.]+)([a-z%]*)$/i.exec(input.value.trim() || spell(liveOf(field))) ?? [];
    if (!direction || !amount || field.type === prose) return;
    event.preventDefault();
    const isFraction = field.type.parse(2) === undefined && !unit;
    const stride = event.shiftKey ? 10 : event.altKey || isFraction ? 0.1 : 1;
    const next = spell(Number(amount) + direction * stride) + unit;
    if (field.type.parse(next) !== undefined) this.#write(field, (input.value = next), this.#gesture);
  }

  #focus(field: Field | undefined): void {
    this.#focused = field;
    // Later, since a field loses the focus in the middle of the render that takes it away.
    queueMicrotask(() => this.#session.changed());
  }

  readonly #search = ({ target }: Event): void => {
    this.#filter = (target as HTMLInputElement).value.toLowerCase();
    this.#session.changed();
  };
}
