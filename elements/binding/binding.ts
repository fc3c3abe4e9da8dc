import type { Member } from '../../src/game/member.ts';
import type { Owner, OwnerElement } from '../../src/game/owner.ts';
import { running, textOf } from '../../src/game/user-code.ts';
import { AMBIGUOUS_NUMBER, attributeName, clean } from '../../src/values/reading.ts';
import { didYouMean, quoted } from '../../src/values/suggest.ts';
import { flush, queue } from './placement.ts';
import { inherit, type Link, relink } from './prefabs.ts';
import { reportProblem } from './problems.ts';
import type { Definition } from './table.ts';

export const BINDING = Symbol('binding');

export type BoundElement = HTMLElement & OwnerElement & { [BINDING]: Binding };

export const bindingOf = (node: unknown): Binding | undefined => (node as Partial<BoundElement> | null)?.[BINDING];

/** The member behind an element, with every change to the markup applied. */
export function memberOf<Kind extends Member>(element: object): Kind {
  flush();
  return bindingOf(element)!.member as Member as Kind;
}

/** Live values that the engine keeps outside the settings, which therefore cannot tell whether they have changed. */
const MOTION = ['x', 'y', 'vx', 'vy'];

/** Preact removes a prop by writing '', which from any other host switches `solid` on. It marks what it renders into. */
const isInPreact = (node: Node | null): boolean => node !== null && ('__k' in node || isInPreact(node.parentNode));

/** Joins one element to its member of the engine, and keeps its start values. */
export class Binding implements Owner {
  readonly element: BoundElement;
  readonly definition: Definition;
  readonly member: Member;
  /** Its own start values, parsed. */
  readonly starts: Record<string, unknown> = {};
  spawned = false;
  /** It waits for `flush` to find its place. */
  pending = false;
  /** Its ties to a prefab or to instances, if it has any. */
  link: Link | undefined;
  /** What has been said about it, and whether each has been told to a game yet. */
  problems: Map<string, boolean> | undefined;
  /** `tick` and `draw`, where they were assigned. */
  code: Pick<OwnerElement, 'tick' | 'draw'> | undefined;
  liveData: Map<string, unknown> | undefined;
  /** Properties written before it had a place, that are no start values and that its prefab must not replace either. */
  written: Set<string> | undefined;
  /** Properties that were given a 0 which they do not take, and that `flush` is to report. */
  refusedZeros: string[] | undefined;
  #setBeforeUpgrade: Set<string> | undefined;
  #internals: ElementInternals | undefined;

  constructor(element: HTMLElement, definition: Definition) {
    this.element = element as BoundElement;
    this.definition = definition;
    // The defaults are inherited rather than copied, which would be a quarter of a prop's memory.
    this.member = new definition.createMember(this, Object.create(definition.defaults) as never);
  }

  get tag(): string {
    return this.element.localName;
  }

  get id(): string {
    return this.element.id;
  }

  get propertyNames(): string[] {
    return this.definition.propertyNames;
  }

  /** The live values, by any name. */
  get settings(): Record<string, unknown> {
    return this.member.settings as Record<string, unknown>;
  }

  get content(): string {
    // Its own text only: a rule or another text inside it says nothing here.
    const textIn = (node: Node): string => {
      if (node instanceof Text) return node.data.replace(/[ \t\r\n]+/g, ' ');
      return node.nodeName === 'BR' ? '\n' : bindingOf(node) ? '' : [...node.childNodes].map(textIn).join('');
    };
    const own = [...this.element.childNodes].map(textIn).join('').replace(/ *\n */g, '\n').trim();
    return own || (this.link?.pattern?.content ?? '');
  }

  hasClass(name: string): boolean {
    // React 18 hands a custom element its className as an attribute of that name.
    const classes = this.element.getAttribute('class') ?? this.element.getAttribute('classname');
    return Boolean((classes?.includes(name) && classes.split(/\s+/).includes(name)) || this.link?.pattern?.hasClass(name));
  }

  flush(): void {
    flush();
  }

  /** Its own start value, else its prefab's. */
  start(name: string): unknown {
    return this.starts[name] ?? (name === 'prefab' || name === 'use' ? undefined : this.link?.pattern?.start(name));
  }

  /** Takes over properties that lie on the element itself: set before its upgrade, or as a subclass's fields. */
  adoptProperties(winOverAttributes: boolean): void {
    const element = this.element as unknown as Record<string, unknown>;
    for (const name of Object.keys(element)) {
      if (!Object.hasOwn(this.definition.table, name) && name !== 'tick' && name !== 'draw') continue;
      const value = element[name];
      const hasAttribute = this.element.hasAttribute(attributeName(name));
      delete element[name];
      if (hasAttribute && winOverAttributes) (this.#setBeforeUpgrade ??= new Set()).add(name);
      if (hasAttribute && !winOverAttributes) continue;
      // A subclass's field is a start value even in an element that a handler creates.
      if (name === 'tick' || name === 'draw' || name === 'paused') element[name] = value;
      else this.setStartFrom(name, value);
    }
  }

  attributeChanged(attribute: string, text: string | null): void {
    const name = this.definition.properties.get(attribute);
    if (!name) this.identityChanged();
    else if (!this.#setBeforeUpgrade?.delete(name)) this.setStartFrom(name, text);
  }

  /** A property was set. A bad value leaves it as it was. */
  setProperty(name: string, raw: unknown): void {
    const isUnreadable = !raw && this.definition.table[name][0].parse(raw) === undefined;
    if (raw === 0 && isUnreadable) {
      // It may be Vue's way of removing a prop, with `removeAttribute` to follow.
      (this.refusedZeros ??= []).push(name);
      return queue(this);
    }
    const isDefault = raw === null || raw === undefined ||
      (isUnreadable && typeof raw !== 'number') || (raw === '' && isInPreact(this.element));
    const value = isDefault ? undefined : this.parse(name, raw);
    if (value === undefined && !isDefault) return;
    if (!running.owner && !this.member.hasStepped && name !== 'paused') return this.setStart(name, value);
    if (!this.member.game) (this.written ??= new Set()).add(name);
    this.apply(name, value ?? this.link?.pattern?.start(name));
  }

  /** A bad value, like none, means the default. */
  setStartFrom(name: string, raw: unknown): void {
    this.setStart(name, raw === null || raw === undefined ? undefined : this.parse(name, raw));
  }

  setStart(name: string, value: unknown): void {
    this.starts[name] = value;
    this.apply(name, this.start(name), true);
    if (this.link) inherit(this, name);
  }

  /** Makes a parsed value, or the default, the live one. */
  apply(name: string, value: unknown, isStart = false): void {
    value ??= this.definition.defaults[name];
    if (isStart) this.member.writeStart(name, value);
    else this.member.write(name, value);
    if (name === 'use') relink(this);
    if (name === 'prefab' && this.member.game) queue(this);
  }

  write(name: string, raw: unknown, quietly?: boolean): void {
    const value = quietly ? this.definition.table[name][0].parse(raw) : this.parse(name, raw);
    if (value !== undefined) this.apply(name, value);
  }

  parse(name: string, raw: unknown): unknown {
    const { table, propertyNames } = this.definition;
    const type = table[name]?.[0];
    if (!type) return this.report(`It has no property named ${quoted(name)}.${didYouMean(name, propertyNames)}`);
    let value: unknown;
    try {
      value = type.parse(raw);
    } catch {
      // An object that cannot be made text is a bad value like any other.
    }
    if (value !== undefined) return value;
    const text = clean(textOf(raw));
    const cure = AMBIGUOUS_NUMBER.test(text)
      ? `Its comma is ambiguous: write ${text.replace(/,/g, '')} or ${text.replace(',', '.')}.`
      : `Expected ${type.expected}.${didYouMean(text, type.options ?? []).replace(/ Use one.*/, '')}`;
    this.report(`${attributeName(name)}=${quoted(textOf(raw))} is ignored. ${cure}`);
  }

  readData(name: string): unknown {
    return this.liveData?.get(name) ?? this.element.getAttribute(name) ?? this.link?.pattern?.readData(name);
  }

  writeData(name: string, value: unknown): void {
    (this.liveData ??= new Map()).set(name, value);
  }

  restore(): void {
    const { settings } = this;
    const { defaults, propertyNames } = this.definition;
    this.liveData = undefined;
    for (const name of propertyNames) {
      const value = this.start(name) ?? defaults[name];
      if (value !== settings[name] || MOTION.includes(name)) this.apply(name, value);
    }
    if (this.link?.pattern) relink(this, true);
  }

  remove(): void {
    this.element.remove();
    // The element itself says nothing when the whole game is off the page.
    queue(this);
  }

  showDestroyed(destroyed: boolean): void {
    try {
      (this.#internals ??= this.element.attachInternals()).states[destroyed ? 'add' : 'delete']('destroyed');
    } catch {
      // A subclass has taken the internals for itself. `destroyed` still tells.
    }
  }

  report(message: string, error?: unknown): void {
    reportProblem(this, message, error);
  }

  /** Its id or its classes changed. */
  identityChanged(): void {
    const node = this.member.asNode();
    if (node?.inPlay) node.scene!.selections.update(node);
    node?.game?.invalidate();
    if (node?.game && node.settings.prefab) queue(this);
    for (const instance of this.link?.instances ?? []) instance.identityChanged();
  }
}
