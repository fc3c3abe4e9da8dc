import type { Member } from '../../src/game/member.ts';
import type { Owner } from '../../src/game/owner.ts';
import { attributeName } from '../../src/values/reading.ts';
import { matches, readSelector } from '../../src/values/selector.ts';
import { BINDING, Binding, bindingOf, type BoundElement } from './binding.ts';
import { tags } from './markup-checks.ts';
import { queue } from './placement.ts';
import { Definition, type Properties, type Table } from './table.ts';

const DEFINITION = Symbol('definition');
/** Shared by every copy of the toolkit on a page, so that the second knows the first's elements for its own kind. */
const BRAND = Symbol.for('game-elements');

/** What a subclass may override, calling `super`. */
export interface Lifecycle {
  connectedCallback(): void;
  disconnectedCallback(): void;
  attributeChangedCallback(name: string, before: string | null, text: string | null): void;
}

type Constructor<Instance> = new () => Instance;
type Defined = { [DEFINITION]?: Definition };

/** On a server there is no HTMLElement, and the classes only have to exist. */
export const BaseElement = (globalThis.HTMLElement ?? class {}) as Constructor<HTMLElement>;

export const definitionOf = (elementClass: unknown): Definition => (elementClass as Defined)[DEFINITION]!;

/** The class for a tag: `base` with a property and an observed attribute for each row, over a member of the engine. */
export function elementClass<Base extends HTMLElement, Rows extends Table>(
  base: Constructor<Base>,
  rows: Rows,
  createMember: new (owner: Owner, settings: never) => Member,
): Constructor<Base & Properties<Rows> & Lifecycle> & { readonly observedAttributes: string[] } {
  const inherited = (base as Defined)[DEFINITION];
  const definition = new Definition({ ...inherited?.table, ...rows }, createMember);
  const Bound = inherited ? class extends (base as Constructor<HTMLElement>) {} : bind(base);
  Object.assign(Bound, { [DEFINITION]: definition, [BRAND]: true });
  for (const name in rows) {
    Object.defineProperty(Bound.prototype, name, {
      configurable: true,
      get(this: BoundElement) {
        return this[BINDING].member.read(name);
      },
      set(this: BoundElement, value: unknown) {
        this[BINDING].setProperty(name, value);
      },
    });
  }
  return Bound as never;
}

function bind(base: Constructor<HTMLElement>): Constructor<HTMLElement> {
  const inherited = base.prototype as Partial<Lifecycle>;
  return class extends base {
    declare [BINDING]: Binding;

    static get observedAttributes(): string[] {
      // Lit prepares a class's styles when it is asked this.
      const others = (Reflect.get(base, 'observedAttributes', this) as string[] | undefined) ?? [];
      return [...others, ...definitionOf(this).properties.keys(), 'id', 'class', 'classname'];
    }

    constructor() {
      super();
      (this[BINDING] = new Binding(this, definitionOf(new.target))).adoptProperties(true);
    }

    /** With the values that its prefab gives it and that rules have set, which are not attributes. */
    override get dataset(): DOMStringMap {
      const binding = this[BINDING];
      const own = Reflect.get(HTMLElement.prototype, 'dataset', this);
      if (!binding.link && !binding.liveData) return own;
      const attributeOf = (key: string | symbol): string => `data-${attributeName(String(key))}`;
      return new Proxy(own, {
        get: (_, key) => binding.readData(attributeOf(key))?.toString() ?? own[key as string],
        set: (_, key, value) => (binding.liveData?.delete(attributeOf(key)), Reflect.set(own, key, value)),
      });
    }

    /** Vue removes a prop by writing 0 or '' and then removing an attribute that was never there. */
    override removeAttribute(name: string): void {
      this[BINDING].refusedZeros?.pop();
      if (this.hasAttribute(name)) super.removeAttribute(name);
      else this[BINDING].attributeChanged(String(name).toLowerCase(), null);
    }

    /** An instance matches its prefab's classes here as it does in a rule, though it has no attribute for them. */
    override matches<Kind>(selectors: string): this is Kind {
      const selector = this[BINDING].link?.pattern && readSelector(String(selectors));
      return super.matches(selectors) || Boolean(selector && matches(selector, this[BINDING]));
    }

    connectedCallback(): void {
      inherited.connectedCallback?.call(this);
      queue(this[BINDING]);
    }

    disconnectedCallback(): void {
      inherited.disconnectedCallback?.call(this);
      queue(this[BINDING]);
    }

    attributeChangedCallback(name: string, _before: string | null, text: string | null): void {
      this[BINDING].attributeChanged(name, text);
    }
  };
}

/** Lets `tick` and `draw` be assigned, or come from a prefab. A subclass's methods simply stand before these. */
export function acceptCode({ prototype }: Constructor<HTMLElement>): void {
  const changed = (binding: Binding, name: string): void => {
    binding.member.changed(name);
    binding.member.game?.invalidate();
    binding.link?.instances?.forEach((instance) => changed(instance, name));
  };
  for (const name of ['tick', 'draw'] as const) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: HTMLElement) {
        const binding = bindingOf(this);
        return binding?.code?.[name] ?? binding?.link?.pattern?.element[name];
      },
      set(this: BoundElement, code: never) {
        (this[BINDING].code ??= {})[name] = code;
        changed(this[BINDING], name);
      },
    });
  }
}

/** Defines the tags, where there is a page and they are still free. */
export function register(classes: Record<string, CustomElementConstructor>): void {
  tags.push(...Object.keys(classes));
  if (!globalThis.HTMLElement || !globalThis.customElements) return;
  for (const [tag, constructor] of Object.entries(classes)) {
    const existing = customElements.get(tag);
    if (!existing) customElements.define(tag, constructor);
    else if (!(BRAND in existing)) {
      console.warn(`<${tag}> is already defined by another script, so game-elements cannot use it. Remove one of the two.`);
    }
  }
}
