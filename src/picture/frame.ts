import type { Game } from '../game/game.ts';
import { call } from '../game/user-code.ts';
import { type Colour, type DrawList, ITEM_SIZE, STYLE_SIZE, type Styles } from '../render/draw-list.ts';
import type { SceneNode } from '../scene/node.ts';
import type { Scene } from '../scene/scene.ts';
import type { Box } from '../values/mathematics.ts';
import { Brush } from './brush.ts';
import { BLANK, FREE, LAGGING, SIMPLE } from './looks.ts';
import { SNAP_BIAS, View } from './view.ts';

/** How many looks a view remembers the style of. A look is kept on the line of its number's last bits. */
const LINES = 256;

/** Walks a game's scenes once, and fills the list that either renderer draws. */
export class FrameComposer {
  readonly #game: Game;
  readonly #brush = new Brush();
  readonly list: DrawList = this.#brush.list;
  /** Canvas pixels to a game pixel. */
  #scale = 1;
  readonly #likenessOnLine = new Int32Array(LINES);
  readonly #slotOnLine = new Int32Array(LINES);
  readonly #styleOnLine = new Int32Array(LINES);

  constructor(game: Game) {
    this.#game = game;
  }

  compose(width: number, height: number, progress: number): DrawList {
    const { list } = this;
    const { settings, director, host, viewWidth, viewHeight, hooks } = this.#game;
    const whole = { x: 0, y: 0, width: viewWidth, height: viewHeight };
    list.clear();
    list.width = width;
    list.height = height;
    list.pixelated = settings.pixelated;
    this.#scale = Math.max(width / viewWidth, height / viewHeight);
    this.#beginPass(whole, host.colour(settings.background));
    for (const scene of director.stack) this.#composeScene(scene, whole, scene === director.active ? progress : 1);
    // Black, with the darkness as its alpha.
    this.#beginPass(whole, Math.round(director.darkness * 255));
    hooks.emit('overlay', list, progress);
    return list;
  }

  #composeScene(scene: Scene, whole: Box, progress: number): void {
    const { host, settings } = this.#game;
    scene.sync();
    if (!scene.game) return;
    scene.looks.noteMoves();
    const background = host.colour(scene.settings.background);
    const cameras = scene.cameras.views;
    const views = cameras.map((camera) => new View(scene, camera, progress));
    if (cameras.length === 1 && !cameras[0]?.settings.viewport.meaning.length) {
      this.#beginPass(whole, background);
      return this.#composeView(views[0], true);
    }
    // With several viewports, what is fixed is drawn once, over them all.
    for (const view of views) {
      this.#beginPass(view.viewport, background || (view === views[0] ? 0 : host.colour(settings.background)));
      this.#composeView(view, false);
    }
    this.#beginPass(whole, 0);
    for (const slot of scene.looks.index.near(whole, whole)) {
      if (scene.looks.kinds[slot] === FREE && scene.nodes[slot]!.fixed) this.#paintNode(scene.nodes[slot]!, views[0]);
    }
  }

  #beginPass(box: Box, background: Colour): void {
    const { list } = this;
    const edge = (value: number, most: number): number => Math.max(0, Math.min(most, Math.round(value * this.#scale)));
    const x = edge(box.x, list.width);
    const y = edge(box.y, list.height);
    const width = edge(box.x + box.width, list.width) - x;
    const height = edge(box.y + box.height, list.height) - y;
    const pass = { start: list.count, x, y, width, height, background };
    const last = list.passes.at(-1);
    const sameBox = last && last.x === x && last.y === y && last.width === pass.width && last.height === pass.height;
    this.#brush.clip = pass;
    if (sameBox && !background) return;
    // Filling the canvas is a good part of a frame without a GPU, so a fill that would be covered is dropped.
    if (sameBox && last.start === list.count && (!last.background || (background & 255) === 255)) list.passes.pop();
    list.passes.push(pass);
  }

  #composeView(view: View, withFixed: boolean): void {
    const brush = this.#brush;
    const { scene, transform } = view;
    const scale = this.#scale;
    // On whole canvas pixels, so that still nodes keep their size and spacing while the camera glides.
    transform.x = Math.round(transform.x * scale) / scale;
    transform.y = Math.round(transform.y * scale) / scale;
    brush.world.set(scale, 0, 0, 0).nest(transform.cosine, transform.sine, transform.x, transform.y);
    brush.viewCentre = view.centre;
    brush.progress = view.progress;
    const { draw } = scene.owner.element;
    if (typeof draw === 'function') {
      const { cosine, sine, x, y } = brush.world;
      const paint = (context: CanvasRenderingContext2D): void => call(scene.owner, 'draw()', draw, context);
      this.list.add({ kind: 'live', paint }, cosine, sine, -sine, cosine, x, y, scene.width, scene.height);
    }
    this.#addNodes(view, transform.undoBox(view.viewport), withFixed);
  }

  #addNodes(view: View, seen: Box, withFixed: boolean): void {
    const { nodes, looks } = view.scene;
    const slots = looks.index.near(seen, view.scroll);
    this.#likenessOnLine.fill(0);
    for (let position = 0; (position = this.#addSimpleNodes(view, seen, slots, position)) < slots.length; position++) {
      const node = nodes[slots[position]]!;
      if (withFixed || !node.fixed) this.#paintNode(node, view);
    }
  }

  /**
   * The hot loop of drawing, over flat arrays. It stops at the first node in view that has to paint itself, and returns
   * that position.
   */
  #addSimpleNodes(view: View, seen: Box, slots: readonly number[], position: number): number {
    const { progress, pixelated, scene, scroll } = view;
    const { list } = this;
    list.reserve(slots.length - position);
    const { items } = list;
    const { x, y, previousX, previousY } = scene.motion;
    const { kinds, extents, likeness, styles } = scene.looks;
    const { numbers } = styles;
    const likenessOnLine = this.#likenessOnLine;
    const slotOnLine = this.#slotOnLine;
    const styleOnLine = this.#styleOnLine;
    const { cosine, sine, x: shiftX, y: shiftY } = this.#brush.world;
    const left = seen.x - 1;
    const top = seen.y - 1;
    const right = seen.x + seen.width + 1;
    const bottom = seen.y + seen.height + 1;
    let item = list.count * ITEM_SIZE;
    for (; position < slots.length; position++) {
      const slot = slots[position];
      const kind = kinds[slot];
      if (kind <= BLANK) continue;
      if (kind === FREE) break;
      let worldX = progress === 1 ? x[slot] : previousX[slot] + (x[slot] - previousX[slot]) * progress;
      let worldY = progress === 1 ? y[slot] : previousY[slot] + (y[slot] - previousY[slot]) * progress;
      if (kind === LAGGING) {
        const lag = 1 - scene.nodes[slot]!.parallax;
        worldX += scroll.x * lag;
        worldY += scroll.y * lag;
      }
      const line = likeness[slot] & (LINES - 1);
      const isKnown = kind === SIMPLE && likenessOnLine[line] === likeness[slot];
      // A slot that looks the same has just been read, and is still in the processor's cache.
      const model = isKnown ? slotOnLine[line] : slot;
      const edges = model << 2;
      if (worldX + extents[edges] > right || worldY + extents[edges + 1] > bottom ||
        worldX + extents[edges + 2] < left || worldY + extents[edges + 3] < top) continue;
      if (kind !== SIMPLE) break;
      if (!isKnown) {
        likenessOnLine[line] = likeness[slot];
        slotOnLine[line] = slot;
        styleOnLine[line] = this.#addStyle(styles, slot);
      }
      const from = model * STYLE_SIZE;
      worldX += numbers[from + 4];
      worldY += numbers[from + 5];
      if (pixelated && numbers[from] * numbers[from + 1] === 0) {
        worldX = Math.floor(worldX + SNAP_BIAS);
        worldY = Math.floor(worldY + SNAP_BIAS);
      }
      items[item] = shiftX + worldX * cosine - worldY * sine;
      items[item + 1] = shiftY + worldX * sine + worldY * cosine;
      items[item + 2] = styleOnLine[line];
      item += ITEM_SIZE;
    }
    list.count = item / ITEM_SIZE;
    return position;
  }

  /** Copies a slot's style to the list, as the camera turns and scales it. */
  #addStyle({ numbers: source, tints, blends, paints }: Styles, slot: number): number {
    const { list } = this;
    const { numbers } = list;
    const { cosine, sine } = this.#brush.world;
    const style = list.styleCount++;
    const from = slot * STYLE_SIZE;
    const to = style * STYLE_SIZE;
    numbers[to] = source[from] * cosine - source[from + 1] * sine;
    numbers[to + 1] = source[from] * sine + source[from + 1] * cosine;
    numbers[to + 2] = source[from + 2] * cosine - source[from + 3] * sine;
    numbers[to + 3] = source[from + 2] * sine + source[from + 3] * cosine;
    numbers[to + 6] = source[from + 6];
    numbers[to + 7] = source[from + 7];
    numbers[to + 8] = source[from + 8];
    list.tints[style] = tints[slot];
    list.blends[style] = blends[slot];
    // It is mostly there from the last frame, and storing an object costs more than comparing it.
    if (list.paints[style] !== paints[slot]) list.paints[style] = paints[slot];
    return style;
  }

  #paintNode(node: SceneNode, view: View): void {
    const brush = this.#brush;
    if (!node.opacity || !(node.cosine || node.sine) || (node.cachedBy && !node.cache)) return;
    const { cosine, sine, x, y } = view.place(node, brush.transform);
    brush.transform.set(this.#scale, 0, 0, 0).nest(cosine, sine, x, y);
    if (node.cache) node.cache.paint(brush);
    else brush.paintNode(node);
  }
}
