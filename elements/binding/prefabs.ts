import { byOrder } from '../../src/game/member.ts';
import type { SceneNode } from '../../src/scene/node.ts';
import type { Scene } from '../../src/scene/scene.ts';
import { type Binding, bindingOf } from './binding.ts';
import { observedBy, tags } from './markup-checks.ts';
import { flush, queue, requestFlush } from './placement.ts';

/** On every element that the toolkit makes, so that a clone of one can be told from what the author wrote. */
export const SPAWNED_ATTRIBUTE = 'data-spawned';

/** The parser takes odder names than these, but `setAttribute` may throw on them. */
const DATA_NAME = /^data-[\w\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff\u3001-\ud7ff-]+$/;

export interface Link {
  /** What it takes its start values, classes, code and children from. */
  pattern?: Binding;
  /** The elements in a game that have it as their pattern. */
  instances?: Set<Binding>;
  /** The children that it was given. Undefined when they are to be made again. */
  copies?: Binding[];
}

/** Elements whose prefab is to be looked up, and their children copied, once the batch has been placed. */
const unlinked = new Set<Binding>();

const linkOf = (binding: Binding): Link => (binding.link ??= {});

function patternsOf(binding: Binding): Binding[] {
  const pattern = binding.link?.pattern;
  return pattern ? [pattern, ...patternsOf(pattern)] : [];
}

function dropCopies({ link }: Binding): void {
  for (const copy of link?.copies ?? []) copy.remove();
  if (link) link.copies = undefined;
}

export function relink(binding: Binding, withFreshChildren = false): void {
  if (withFreshChildren) dropCopies(binding);
  unlinked.add(binding);
  requestFlush();
}

function takeFromPattern(instance: Binding, name: string): void {
  const takesIt = name !== 'prefab' && name !== 'use' && name in instance.definition.table;
  if (takesIt && instance.starts[name] === undefined) instance.setStart(name, undefined);
}

/** Hands a start value that changed down to the instances that have none of their own. */
export function inherit({ link }: Binding, name: string): void {
  for (const instance of link?.instances ?? []) takeFromPattern(instance, name);
}

/** The element has found its place, or is `leaving` it. */
export function notePlaced(binding: Binding, leaving = false): void {
  const { member, link } = binding;
  const { game } = member;
  if (!game) return;
  if (leaving) {
    link?.pattern?.link?.instances?.delete(binding);
    game.awaitingPrefab.delete(binding);
  } else if (link?.pattern || binding.settings.use) unlinked.add(binding);
  if (member.dormant) for (const waiting of game.awaitingPrefab) unlinked.add(waiting as Binding);
}

/** A prefab has gained or lost a child, and so do its instances. */
export function childrenChanged({ link }: Binding): void {
  for (const instance of link?.instances ?? []) {
    relink(instance, true);
    childrenChanged(instance);
  }
}

export function linkPrefabs(): void {
  const batch = [...unlinked];
  unlinked.clear();
  for (const binding of batch) if (binding.member.game) findPattern(binding);
  for (const binding of batch) if (binding.member.game && !binding.member.dormant) copyChildren(binding);
}

function findPattern(binding: Binding): void {
  const { member } = binding;
  const game = member.game!;
  const id = binding.spawned ? '' : String(binding.settings.use ?? '').replace(/^#/, '');
  let pattern = binding.spawned ? binding.link!.pattern : undefined;
  if (id) pattern = game.findPrefab(id, member.scene)?.owner as Binding | undefined;
  game.awaitingPrefab.delete(binding);
  if (id && !pattern) {
    game.awaitingPrefab.add(binding);
    if (game.started) binding.report(game.missingPrefab(id));
  }
  if (pattern && (pattern === binding || patternsOf(pattern).includes(binding))) {
    binding.report(`use="${id}" leads back to this prefab, and is ignored. Let it use another.`);
    pattern = undefined;
  }
  const isSubclass =
    pattern && !tags.includes(pattern.tag) && !(binding.element instanceof pattern.element.constructor);
  if (id && pattern && (isSubclass || Object.keys(pattern.starts).some((name) => !(name in binding.definition.table)))) {
    binding.report(`It cannot take all that its prefab has. Write <${pattern.tag} use="${id}">.`);
  }
  setPattern(binding, pattern);
  if (pattern) (linkOf(pattern).instances ??= new Set()).add(binding);
}

function setPattern(binding: Binding, pattern: Binding | undefined): void {
  const before = binding.link?.pattern;
  if (pattern === before) return;
  const affected = patternsOf(binding);
  before?.link?.instances?.delete(binding);
  dropCopies(binding);
  linkOf(binding).pattern = pattern;
  for (const { starts } of [...affected, ...patternsOf(binding)]) {
    for (const name in starts) if (!binding.written?.has(name)) takeFromPattern(binding, name);
  }
  binding.written = undefined;
  // Its classes and its code have changed too.
  if (binding.member.asNode()?.inPlay) binding.identityChanged();
  binding.member.asNode()?.changed('tick');
}

function copyChildren(binding: Binding): void {
  const { link, member, element } = binding;
  if (!link?.pattern || link.copies) return;
  link.copies = [];
  for (let above = member.parent; above && binding.spawned; above = above.parent) {
    if (above.owner.spawned && (above.owner as Binding).link!.pattern === link.pattern) {
      return binding.report('It uses a prefab that it is part of, so its children would never end. Take it out of that prefab.');
    }
  }
  for (const pattern of patternsOf(binding).reverse()) {
    const children = [...(pattern.member.children ?? [])].filter((child) => !child.asNode()?.settings.prefab);
    for (const child of children.sort(byOrder)) link.copies.push(instantiate(child.owner as Binding));
  }
  // Before its own children, which are then drawn over them.
  const { firstChild } = element;
  for (const copy of link.copies) {
    element.insertBefore(copy.element, firstChild);
    queue(copy);
  }
}

function addClasses(element: Element, classes: unknown): void {
  element.className = `${element.className} ${classes}`.trim();
}

/** One that a subclass observes for itself. */
function isOwnAttribute({ element, definition }: Binding, name: string): boolean {
  if (name === 'id' || definition.properties.has(name)) return false;
  return observedBy(element.constructor).includes(name);
}

function instantiate(pattern: Binding): Binding {
  const element = document.createElement(pattern.tag);
  const binding = bindingOf(element)!;
  // Real attributes, so that `matches`, `querySelector` and devtools know it for what it is.
  for (const { element: source } of [pattern, ...patternsOf(pattern)].reverse()) {
    for (const name of source.getAttributeNames()) {
      if (name === 'class' || name === 'classname') addClasses(element, source.getAttribute(name));
      else if (DATA_NAME.test(name) || isOwnAttribute(binding, name)) element.setAttribute(name, source.getAttribute(name)!);
    }
  }
  element.setAttribute(SPAWNED_ATTRIBUTE, pattern.id);
  binding.spawned = true;
  // What a subclass's constructor set is a default, which the prefab's markup overrides.
  binding.adoptProperties(false);
  binding.written = undefined;
  for (const name in binding.starts) if (pattern.start(name) !== undefined) binding.starts[name] = undefined;
  setPattern(binding, pattern);
  return binding;
}

export function spawn(scene: Scene, prefab: SceneNode, properties?: object, into?: SceneNode): SceneNode {
  const binding = instantiate(prefab.owner as Binding);
  const { element } = binding;
  // Only so that it reads as an instance made by `use` does. Its prefab is the one given, whatever the id.
  binding.settings.use = prefab.owner.id;
  for (const [key, value] of Object.entries(properties ?? {})) {
    const name = binding.definition.properties.get(key.toLowerCase());
    if (name) binding.setStartFrom(name, value);
    else if (key === 'class') addClasses(element, value);
    else if (key === 'id' || DATA_NAME.test(key)) element.setAttribute(key, String(value));
    // Only what the game's own code has defined: no `innerHTML` and no handler, whoever wrote the object.
    else if (key in element && !(key in HTMLElement.prototype)) Reflect.set(element, key, value);
    else binding.parse(key, value);
  }
  const parent = ((into ?? scene).owner as Binding).element;
  (parent.parentNode ? parent : (scene.game!.owner as Binding).element).append(element);
  queue(binding);
  flush();
  return binding.member as SceneNode;
}
