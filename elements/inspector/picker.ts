import { html, nothing, render, svg } from 'lit';
import { View } from '../../src/picture/view.ts';
import { hasSize } from '../../src/scene/body.ts';
import type { Camera } from '../../src/scene/camera.ts';
import type { SceneNode } from '../../src/scene/node.ts';
import { type Point, Transform } from '../../src/values/mathematics.ts';
import { bindingFor, titleOf } from './elements.ts';
import { Gesture } from './gesture.ts';
import type { Session } from './session.ts';
import { pickerStyles } from './styles.ts';

/** In CSS pixels: how far the pointer goes before a click is a drag, and how near it must be to take a handle. */
const SLACK = 3;
const REACH = 7;
/** The grid that Shift snaps to, and the length of its arrow steps. */
const COARSE = 8;

const HANDLES: Point[] = [[0, 0], [1, 0], [1, 1], [0, 1], [0.5, 0], [1, 0.5], [0.5, 1], [0, 0.5]]
  .map(([x, y]) => ({ x, y }));
const CURSORS = ['ew-resize', 'nwse-resize', 'ns-resize', 'nesw-resize'];
export const ARROWS = new Map<string, Point>([
  ['ArrowLeft', { x: -1, y: 0 }], ['ArrowRight', { x: 1, y: 0 }],
  ['ArrowUp', { x: 0, y: -1 }], ['ArrowDown', { x: 0, y: 1 }],
]);

interface Drag {
  node: SceneNode;
  gesture: Gesture;
  handle: Point | undefined;
  from: Point;
  /** From the node's pixels to the picture's, as it was: a camera that follows it must not chase the pointer. */
  transform: Transform;
  moved: boolean;
  /** What is selected instead if this turns out to be a click. */
  deeper: SceneNode | undefined;
}

/** From the outermost node down to this one. */
const chainTo = (node: SceneNode | undefined): SceneNode[] => (node ? [...chainTo(node.parent), node] : []);

/** A click on a hero's sprite means the hero, and one on a tile of typed rows means its map. */
function wholeOf(node: SceneNode): SceneNode {
  const { parent } = node;
  return parent && (node.owner.spawned || (!node.collides && hasSize(parent))) ? wholeOf(parent) : node;
}

/** Lies over the picture: shows the selection, and selects, moves and resizes by pointer and by key. */
export class Picker {
  readonly #session: Session;
  readonly #root: ShadowRoot;
  readonly #host: HTMLElement;
  #progress = 1;
  /** The camera whose view was last pointed at. */
  #camera: Camera | undefined;
  #hovered: SceneNode | undefined;
  #drag: Drag | undefined;
  #nudges = {};

  constructor(session: Session) {
    this.#session = session;
    this.#root = session.createRoot(session.stage.display.picture, 'inspector-picker', pickerStyles.styleSheet!);
    const host = (this.#host = this.#root.host as HTMLElement);
    host.role = 'application';
    host.addEventListener('pointerdown', (event) => this.#down(event));
    host.addEventListener('pointermove', (event) => this.#move(event));
    host.addEventListener('pointerup', () => this.#up());
    host.addEventListener('pointercancel', () => this.#cancel());
    host.addEventListener('pointerleave', () => this.#hover(undefined));
    // The focus is placed by hand.
    host.addEventListener('mousedown', (event) => event.preventDefault());
    host.addEventListener('keydown', (event) => this.#key(event));
    host.addEventListener('keyup', () => (this.#nudges = {}));
    session.onClose(session.game.hooks.on('overlay', (_, progress) => (this.#progress = progress)));
    session.afterDraw(() => this.#show());
    session.listeners.add(() => this.#show());
  }

  /** The selected node, if it has a place in the picture. */
  get #node(): SceneNode | undefined {
    const node = this.#session.selected.member.asNode();
    return this.#isShown(node) ? node : undefined;
  }

  #isShown(node: SceneNode | undefined): node is SceneNode {
    return Boolean(node?.inPlay && node.scene === this.#session.game.director.active && (node.cosine || node.sine));
  }

  /** CSS pixels to a game pixel. */
  get #scale(): number {
    const { stage, game } = this.#session;
    return (stage.display.fit?.width ?? game.viewWidth) / game.viewWidth;
  }

  /** From a node's own pixels to the picture's CSS pixels. */
  #place(node: SceneNode): Transform {
    const scene = node.scene!;
    scene.sync();
    const { views } = scene.cameras;
    const view = new View(scene, views.includes(this.#camera) ? this.#camera : views[0], this.#progress);
    const { cosine, sine, x, y } = view.place(node);
    return new Transform().set(this.#scale, 0, 0, 0).nest(cosine, sine, x, y);
  }

  #pick({ offsetX, offsetY }: PointerEvent): SceneNode | undefined {
    const scene = this.#session.game.director.active;
    const [x, y] = [offsetX / this.#scale, offsetY / this.#scale];
    scene?.sync();
    return scene && new View(scene, scene.cameras.at(x, y), this.#progress).pick(x, y);
  }

  /** Each handle with its place in the picture. A small box has fewer, so that there is room to take hold of it. */
  #handlesOf(node: SceneNode): [handle: Point, place: Point][] {
    if (!hasSize(node)) return [];
    const transform = this.#place(node);
    const zoom = Math.hypot(transform.cosine, transform.sine);
    const fits = (share: number, size: number): boolean => share !== 0.5 || size * zoom > REACH * 4;
    // Just outside the box, where they hide none of it.
    const along = (share: number, size: number): number => share * size + ((share * 2 - 1) * SLACK) / zoom;
    return HANDLES.filter(({ x, y }) => fits(x, node.width) && fits(y, node.height))
      .map((handle) => [handle, transform.apply(along(handle.x, node.width), along(handle.y, node.height))]);
  }

  #handleAt({ offsetX, offsetY, pointerType }: PointerEvent): Point | undefined {
    const reach = pointerType === 'touch' ? REACH * 1.5 : REACH;
    const handles = this.#node ? this.#handlesOf(this.#node) : [];
    return handles.find(([, { x, y }]) => Math.hypot(x - offsetX, y - offsetY) < reach)?.[0];
  }

  #down(event: PointerEvent): void {
    if (event.button || !event.isPrimary) return;
    const session = this.#session;
    const { game, stage } = session;
    const from = { x: event.offsetX, y: event.offsetY };
    const handle = this.#handleAt(event);
    const hit = this.#pick(event);
    const chain = chainTo(hit);
    const depth = chain.indexOf(this.#node!);
    const node = handle || depth >= 0 ? this.#node : hit && wholeOf(hit);
    if (!handle) this.#camera = game.director.active?.cameras.at(from.x / this.#scale, from.y / this.#scale);
    // While the game runs the keys go on playing it. While it is paused they move the selection.
    (game.paused ? this.#host : stage.screen).focus({ preventScroll: true });
    session.select(bindingFor(node ?? game.director.active ?? game));
    if (!node) return;
    if (event.isTrusted) this.#host.setPointerCapture(event.pointerId);
    const deeper = handle || depth < 0 ? undefined : chain[depth + 1] ?? wholeOf(node);
    this.#drag = { node, gesture: new Gesture(node), handle, from, transform: this.#place(node), moved: false, deeper };
  }

  #move(event: PointerEvent): void {
    const drag = this.#drag;
    if (!drag) {
      const hit = this.#pick(event);
      this.#host.style.cursor = this.#cursorFor(this.#handleAt(event)) ?? (hit ? 'move' : '');
      return this.#hover(hit && (chainTo(hit).includes(this.#node!) ? undefined : wholeOf(hit)));
    }
    const { node, gesture, handle, from, transform } = drag;
    drag.moved ||= Math.hypot(event.offsetX - from.x, event.offsetY - from.y) > SLACK;
    if (!drag.moved || !node.inPlay) return;
    const distance = transform.undo(transform.x + event.offsetX - from.x, transform.y + event.offsetY - from.y);
    const snap = event.shiftKey ? COARSE : 1;
    const values = handle ? gesture.resize(handle, distance, snap) : gesture.move(gesture.toParent(distance), snap);
    this.#session.edit(bindingFor(node), values, gesture);
  }

  #up(): void {
    const drag = this.#drag;
    this.#drag = undefined;
    if (drag?.deeper && !drag.moved) this.#session.select(bindingFor(drag.deeper));
  }

  #cancel(): void {
    if (this.#drag) this.#session.history.cancel(this.#drag.gesture);
    this.#drag = undefined;
    this.#session.changed();
  }

  #key(event: KeyboardEvent): void {
    if (event.key === 'Escape') return this.#cancel();
    const node = this.#node;
    const arrow = ARROWS.get(event.key);
    if (!node || !arrow) return;
    event.preventDefault();
    const length = event.shiftKey ? COARSE : 1;
    const distance = { x: arrow.x * length, y: arrow.y * length };
    if (event.altKey && !hasSize(node)) return;
    const gesture = new Gesture(node);
    const values = event.altKey
      ? gesture.resize(arrow.x ? HANDLES[5] : HANDLES[6], distance, 1)
      : gesture.move(distance, 1);
    this.#session.edit(bindingFor(node), values, this.#nudges);
  }

  #cursorFor(handle: Point | undefined): string | undefined {
    if (!handle) return undefined;
    const { cosine, sine } = this.#place(this.#node!);
    const angle = Math.atan2(handle.y - 0.5, handle.x - 0.5) + Math.atan2(sine, cosine);
    return CURSORS[Math.round(angle / (Math.PI / 4)) & 3];
  }

  #hover(node: SceneNode | undefined): void {
    if (node === this.#hovered) return;
    this.#hovered = node;
    this.#show();
  }

  #outline(node: SceneNode, className: string): unknown {
    const transform = this.#place(node);
    // A group has no box, so a cross marks its origin.
    if (!hasSize(node)) return svg`<path class=${className} d="M${transform.x - 8} ${transform.y}h16m-8 -8v16"/>`;
    const corners = HANDLES.slice(0, 4).map(({ x, y }) => transform.apply(x * node.width, y * node.height));
    return svg`<path class=${className} d="M${corners.map(({ x, y }) => `${x} ${y}`).join('L')}z"/>`;
  }

  #show(): void {
    const { picking, selected } = this.#session;
    const node = this.#node;
    const host = this.#host;
    const label = `${titleOf(selected)} in the picture. Arrows move it, and resize it with Alt.`;
    if (host.ariaLabel !== label) host.ariaLabel = label;
    if (host.inert === picking || !host.hasAttribute('tabindex')) Object.assign(host, { inert: !picking, tabIndex: 0 });
    const handles = node && picking ? this.#handlesOf(node) : [];
    render(html`<svg aria-hidden="true">
      ${picking && this.#isShown(this.#hovered) ? this.#outline(this.#hovered, 'hovered') : nothing}
      ${node ? [this.#outline(node, 'halo'), this.#outline(node, 'selected')] : nothing}
      ${handles.map(([, { x, y }]) => svg`<rect x=${x - 3.5} y=${y - 3.5} width="7" height="7" rx="1.5"/>`)}
    </svg>`, this.#root);
  }
}
