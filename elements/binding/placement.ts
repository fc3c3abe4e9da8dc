import { Game } from '../../src/game/game.ts';
import type { Member } from '../../src/game/member.ts';
import { MAX_DEPTH, MAX_NODES } from '../../src/limits.ts';
import { Camera } from '../../src/scene/camera.ts';
import { Scene } from '../../src/scene/scene.ts';
import type { PageHost } from '../canvas/page-host.ts';
import { type Binding, bindingOf } from './binding.ts';
import { flatParent, walkFlatTree } from './flat-tree.ts';
import { BLANK_LINE_CURE, checkAttributes, checkSelfClosing, warnIfStillOutside } from './markup-checks.ts';
import { assignOrder, crossesShadows } from './order.ts';
import { childrenChanged, linkPrefabs, notePlaced, SPAWNED_ATTRIBUTE } from './prefabs.ts';
import { deliverProblems } from './problems.ts';

/**
 * Elements only say here that they were added, moved or removed; `flush` works out later where each belongs. So the
 * order in which they upgrade does not matter, and one that is moved never leaves its game. The list is one for the
 * page, since an element does not know its game until then.
 */
const pending: Binding[] = [];
let needsFlush = false;
let isFlushing = false;

export function queue(binding: Binding): void {
  if (binding.pending) return;
  binding.pending = true;
  pending.push(binding);
  requestFlush();
}

export function requestFlush(): void {
  if (!needsFlush) queueMicrotask(flush);
  needsFlush = true;
}

/** Brings every game on the page up to date with its markup. */
export function flush(): void {
  if (!needsFlush || isFlushing) return;
  isFlushing = true;
  const games = new Set<Game>();
  try {
    do {
      placeBatch(games);
      linkPrefabs();
    } while (pending.length);
  } finally {
    isFlushing = needsFlush = false;
  }
  for (const game of games) {
    if (game.started) game.director.ensureActive();
    game.invalidate();
  }
}

function placeBatch(games: Set<Game>): void {
  // It grows on the way, as containers bring their descendants along.
  for (let index = 0; index < pending.length; index++) {
    const { game } = pending[index].member;
    if (game) games.add(game);
    place(pending[index]);
  }
  const placed = new Map<Game, Binding[]>();
  for (const binding of pending.splice(0)) {
    const { game, container } = binding.member;
    if (container) (placed.get(game!) ?? placed.set(game!, []).get(game!)!).push(binding);
  }
  for (const [game, bindings] of placed) {
    games.add(game);
    assignOrder(game, bindings);
    bindings.forEach(deliverProblems);
  }
}

function place(binding: Binding): void {
  if (!binding.pending) return;
  binding.pending = false;
  const { member, element } = binding;
  binding.refusedZeros?.splice(0).forEach((name) => binding.parse(name, 0));
  if (member instanceof Game) return queueChildren(element);
  if (!member.container) {
    // A page that was cloned and put back, as Turbo does, holds copies of what had been spawned or loaded.
    if (!binding.spawned && element.hasAttribute(SPAWNED_ATTRIBUTE)) element.remove();
    binding.adoptProperties(false);
    checkAttributes(binding);
  }
  const container = findContainer(binding);
  const dormant = container?.dormant || Boolean(member.asNode()?.settings.prefab);
  if (container && container !== member.container && !dormant && staysInPlay(member, container)) member.asNode()!.moveInto(container);
  else if (container !== member.container || (container && dormant !== member.dormant)) {
    if (member.container) leave(member);
    if (container && hasRoom(binding, container)) {
      if (member instanceof Scene) member.motion.expected = Math.min(element.childElementCount, MAX_NODES);
      member.join(container);
      if (container.dormant) childrenChanged(container.owner as Binding);
      checkSelfClosing(binding);
      if (element.firstElementChild || element.shadowRoot) queueChildren(element);
    }
  }
  notePlaced(binding);
}

function depthOf(container: Member): number {
  let depth = 0;
  for (let above = container.asNode(); above; above = above.parent) depth++;
  return depth;
}

/** Whether a node is only moving within its scene, and no deeper than the limit. */
function staysInPlay(member: Member, container: Member): boolean {
  const height = (one: Member): number =>
    [...(one.children ?? [])].reduce((most, child) => Math.max(most, height(child) + 1), 0);
  return Boolean(member.asNode()?.inPlay) && container.scene === member.scene && container.asNode()?.inPlay !== false &&
    depthOf(container) + height(member) < MAX_DEPTH;
}

function leave(member: Member): void {
  for (const child of [...(member.children ?? [])]) {
    leave(child);
    queue(child.owner as Binding);
  }
  notePlaced(member.owner as Binding, true);
  if (member.container!.dormant) childrenChanged(member.container!.owner as Binding);
  member.leave();
}

/** They may have been placed elsewhere, or nowhere, before this element was defined or had its slots. */
function queueChildren(parent: Element): void {
  walkFlatTree(parent, (element) => {
    const child = bindingOf(element);
    if (child && !(child.member instanceof Game)) queue(child);
    return !child;
  });
}

export function slotChanged({ target }: Event): void {
  const { host } = (target as Node).getRootNode() as ShadowRoot;
  if (host) queueChildren(host);
}

/** The member that the element stands in, looking through everything that is not a canvas, a scene or a node. */
function findContainer(binding: Binding): Member | undefined {
  const { member, element } = binding;
  let isInShadow = false;
  for (let below: Element = element, above; (above = flatParent(below)); below = above) {
    isInShadow ||= above !== below.parentNode;
    const outer = bindingOf(above);
    if (!outer) continue;
    const isCanvas = outer.member instanceof Game;
    if (!isCanvas && !outer.member.asNode() && !(outer.member instanceof Scene)) {
      outer.report('It cannot hold other elements, so they are read as following it. HTML ignores the slash in "/>": write the end tag.');
      continue;
    }
    if (!isCanvas) place(outer);
    const { game } = outer.member;
    if (!game) return;
    if (isInShadow) {
      crossesShadows.add(game);
      element.addEventListener('slotchange', slotChanged);
      (game.host as PageHost).watcher.watch(element);
    }
    if (member instanceof Scene) return game;
    const needsScene = member instanceof Camera || member.asNode()?.settings.prefab === false;
    if (!isCanvas || !needsScene) return outer.member;
    // Until the game starts, the element around it may still be defined as a subclass of the scene.
    return game.started || below === element || below.matches(':defined') ? sceneBefore(binding, game) : undefined;
  }
  if (element.isConnected) warnIfStillOutside(binding);
}

function sceneBefore(binding: Binding, game: Game): Scene {
  const { scenes } = game.director;
  const scene = scenes.findLast(({ owner }) => {
    const position = binding.element.compareDocumentPosition((owner as Binding).element);
    return position & Node.DOCUMENT_POSITION_PRECEDING && !(position & Node.DOCUMENT_POSITION_DISCONNECTED);
  });
  if (!binding.spawned) {
    binding.report(scene
      ? `It stands directly in the canvas, so it joins the scene before it. ${BLANK_LINE_CURE}`
      : 'It stands in no scene, so it joins the first. Put it inside a <game-scene>.');
  }
  if (scenes.length) return scene ?? scenes[0];
  const { member } = bindingOf(document.createElement('game-scene'))!;
  member.join(game);
  return member as Scene;
}

function hasRoom(binding: Binding, container: Member): boolean {
  const game = container.game!;
  if (game.stats.nodes >= MAX_NODES) {
    game.owner.report(`A game holds at most ${MAX_NODES} nodes, and more are left out. Destroy those that are done, or use a tile map.`);
  } else if (depthOf(container) >= MAX_DEPTH) {
    container.owner.report(`Nodes nest at most ${MAX_DEPTH} deep, so what is inside this one is left out. Check for missing end tags.`);
  } else return true;
  if (binding.spawned) binding.element.remove();
  return false;
}
