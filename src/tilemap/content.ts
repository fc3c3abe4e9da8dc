import type { Loader } from '../assets/loader.ts';
import { messageOf } from '../formats/problem.ts';
import type { Brush } from '../picture/brush.ts';
import { extentsOf } from '../picture/depth.ts';
import { NO_TINT } from '../render/draw-list.ts';
import { NO_SLOT } from '../scene/motion.ts';
import { type SceneNode, SHAPE } from '../scene/node.ts';
import { MapBodies } from './bodies.ts';
import { sizedBox } from './geometry.ts';
import { Instances } from './instances.ts';
import { LayerView } from './layer-view.ts';
import { type FreeLayer, type Level, type LevelObject, type Properties } from './level.ts';
import { isAmong, namesOf, readNames } from './names.ts';
import { prefabsFor, SOURCE_SETTINGS } from './prefabs.ts';
import { describeObjects, type MapObject, type MapTile, topmostTile } from './queries.ts';
import { levelOfRows } from './rows.ts';
import { solidNames, solidsOf } from './solids.ts';
import type { Tilemap } from './tilemap.ts';
import { UpperLayers } from './upper-layers.ts';

export type { MapObject, MapTile };

const NO_LEVEL: Level = { bounds: sizedBox(0, 0), properties: {}, layers: [] };
const SOLID_SETTINGS = ['solidLayers', 'solid', 'sensor', 'jumpThrough'];
const PLACE_SETTINGS = ['x', 'y', 'anchor', 'angle', 'scale', 'pivot', 'fixed', 'parallax'];

async function readFile(url: string, choice: string, loader: Loader): Promise<{ level: Level; warnings: string[] }> {
  const warnings: string[] = [];
  // The file travels while its readers do.
  const [{ readLevel }] = await Promise.all([import('../formats/read-level.ts'), loader.bytes(url)]);
  return { level: await readLevel(url, choice, loader, (message) => warnings.push(message)), warnings };
}

/** What a tile map shows, blocks and spawns, for as long as it has a place in a game. */
export class MapContent {
  width = 0;
  height = 0;
  readonly #node: Tilemap;
  readonly #bodies: MapBodies | undefined;
  readonly #stopListening: (() => void)[];
  #level = NO_LEVEL;
  #isTyped = false;
  #views: LayerView[] = [];
  /** How many of the views lie below every element that it has spawned. */
  #lowerCount = 0;
  #upper: UpperLayers[] = [];
  #spawned: SceneNode[] = [];
  /** The objects that have a prefab. */
  #prefabs = new Map<LevelObject, SceneNode>();
  /** What is to be made again when the node is next refreshed. */
  readonly #stale = { size: true, views: true, solids: true, instances: true };

  constructor(node: Tilemap) {
    this.#node = node;
    this.#bodies = node.hasSlot ? new MapBodies(node) : undefined;
    // So that it hears when its velocity moves it.
    if (node.hasSlot) node.scene!.linked[node.slot] = 1;
    const { hooks } = node.game!;
    this.#stopListening = [
      hooks.on('start', () => this.#stale.instances && node.invalidate(SHAPE)),
    ];
    this.#load();
  }

  get properties(): Properties {
    return this.#level.properties;
  }

  get objects(): MapObject[] {
    return describeObjects(this.#level);
  }

  tileAt(worldX: number, worldY: number, layer: string): MapTile | null {
    const { x, y } = this.#node.transform().undo(worldX, worldY);
    return Number.isFinite(x + y) ? topmostTile(this.#views, x, y, layer) : null;
  }

  changed(name: string): void {
    if (SOURCE_SETTINGS.includes(name)) this.#load();
    if (SOLID_SETTINGS.includes(name)) this.#stale.solids = true;
    if (name === 'solidLayers') this.#node.invalidate(SHAPE);
    // A map that the game moves about does not stretch its scene.
    if (PLACE_SETTINGS.includes(name) && !this.#node.game!.stepping) this.#resize();
  }

  restarted(): void {
    this.#stale.size = this.#stale.instances = true;
  }

  /** The node is up to date. Prefabs may stand anywhere in the markup, so nothing is made before the game starts. */
  refreshed(): void {
    const { game, inPlay } = this.#node;
    if (this.#stale.size) this.#stateSize();
    this.#stale.size = false;
    if (game!.started && inPlay) {
      const { instances } = this.#stale;
      this.#stale.instances = false;
      if (instances) this.#findPrefabs();
      if (this.#stale.views) this.#makeViews();
      if (this.#stale.solids) this.#makeSolids();
      if (instances) this.#spawn();
    }
    for (const layers of this.#upper) layers.follow();
  }

  updateBodies(): void {
    const { settings, owner } = this.#node;
    if (settings.dynamic || settings.controls) {
      owner.report('A tile map cannot be dynamic: nothing stops it, and it feels no gravity. Use a prop for that.');
    }
    if (!this.#stale.solids || !this.#node.inPlay) this.#bodies?.update();
  }

  moved(teleported: boolean): void {
    this.#bodies?.moved(teleported);
  }

  paint(brush: Brush): void {
    this.#paintViews(brush, 0, this.#node.cachedBy ? Infinity : this.#lowerCount);
  }

  dispose(): void {
    const { scene } = this.#node;
    for (const stop of this.#stopListening) stop();
    this.#despawn();
    this.#bodies?.replace([]);
    if (scene?.maps.delete(this.#node)) scene.resized();
  }

  /** The level that it has stays until the next one has come, so that nothing falls through the floor meanwhile. */
  #load(): void {
    const node = this.#node;
    const { src, level: choice, rows, legend, tileSize } = node.settings;
    const report = (message: string): void => node.owner.report(message);
    if (!src) {
      node.holder?.release();
      node.holder = undefined;
      return this.#take(levelOfRows(rows, legend, tileSize.meaning, report), true);
    }
    if (rows) report('It has both src and rows, so rows is ignored. Give each a tile map of its own.');
    const url = node.game!.host.resolve(src);
    const key = `level:${encodeURIComponent(choice)} ${url}`;
    node.load(key, (loader) => readFile(url, choice, loader), ({ level, warnings }) => {
      warnings.forEach(report);
      this.#take(level, false);
    });
  }

  #take(level: Level, isTyped: boolean): void {
    const { layers } = this.#node.settings;
    const chosen = this.#namesIn('layers', layers, level.layers.flatMap(namesOf));
    this.#level = layers ? { ...level, layers: level.layers.filter((layer) => isAmong(layer, chosen)) } : level;
    this.#isTyped = isTyped;
    // A map that lies wholly at negative cells must still be more than a group.
    this.width = Math.max(level.bounds.right, Number(!isTyped));
    this.height = Math.max(level.bounds.bottom, Number(!isTyped));
    Object.assign(this.#stale, { views: true, solids: true, instances: true });
    this.#resize();
  }

  /** At once, so that the scene's size can be read, and again when the node's turn and scale are worked out. */
  #resize(): void {
    if (!this.#node.hasSlot) return;
    this.#stale.size = true;
    this.#stateSize();
    this.#node.invalidate(SHAPE);
  }

  #namesIn(attribute: string, written: string, known: string[]): string[] {
    return readNames(written, known, (message) => this.#node.owner.report(`${attribute} ${message}`));
  }

  #stateSize(): void {
    const node = this.#node;
    const { maps } = node.scene!;
    const before = maps.get(node);
    const transform = node.transform();
    // A percentage is of the scene, whose size cannot in turn depend on it.
    for (let above: SceneNode | undefined = node; above; above = above.parent) {
      const { x, y, width, height } = above.settings;
      if ([x, y, width, height].some((length) => length instanceof Object)) transform.x = transform.y = 0;
    }
    const [, , width, height] = extentsOf(transform, this.width, this.height, 0);
    const counts = this.width > 0 && width > 0 && height > 0 && !node.fixed && node.parallax === 1;
    if (counts ? before?.width === width && before.height === height : !before) return;
    if (counts) maps.set(node, { width, height });
    else maps.delete(node);
    node.scene!.resized();
  }

  #findPrefabs(): void {
    const prefabs = prefabsFor(this.#node, this.#level, this.#isTyped);
    const before = this.#prefabs;
    const same = prefabs.size === before.size && [...prefabs.keys()].every((object) => before.has(object));
    if (!same) this.#stale.views = this.#stale.solids = true;
    this.#prefabs = prefabs;
  }

  #makeViews(): void {
    const taken = new Set([...this.#prefabs.keys()].flatMap(({ stamp }) => stamp ?? []));
    this.#stale.views = false;
    this.#views = this.#level.layers.map((layer) => new LayerView(layer, taken));
  }

  #makeSolids(): void {
    const { settings, owner } = this.#node;
    this.#stale.solids = false;
    const written = this.#level.layers.length ? settings.solidLayers : '';
    const names = this.#namesIn('solid-layers', written, solidNames(this.#level));
    if (!settings.solidLayers && (settings.solid || settings.sensor || settings.jumpThrough)) names.push('*');
    try {
      this.#bodies!.replace(solidsOf(this.#level, names, new Set(this.#prefabs.keys())));
    } catch (error) {
      this.#bodies!.replace([]);
      owner.report(`Nothing in ${settings.src} blocks, since ${messageOf(error)}. Split the map.`);
    }
    this.#bodies!.update();
  }

  #spawn(): void {
    this.#despawn();
    this.#node.owner.flush();
    if (!this.#node.game) return;
    const views = this.#views;
    const instances = new Instances(this.#level);
    const ends = views.flatMap(({ layer }, index) =>
      (layer.kind === 'free' && layer.objects.some((object) => this.#prefabs.has(object)) ? index + 1 : []));
    this.#lowerCount = ends[0] ?? Infinity;
    for (const [band, from] of ends.entries()) {
      const layer = views[from - 1].layer as FreeLayer;
      for (const object of layer.objects) if (this.#node.game) this.#spawnOne(object, layer, instances);
      if (from === views.length || !this.#node.game) return;
      const paint = (brush: Brush): void => this.#paintViews(brush, from, ends[band + 1] ?? Infinity);
      this.#upper.push(new UpperLayers(this.#node, [...this.#spawned], paint));
    }
  }

  #spawnOne(object: LevelObject, layer: FreeLayer, instances: Instances): void {
    const { game, scene } = this.#node;
    const prefab = this.#prefabs.get(object);
    if (!prefab?.game) return;
    const instance = game!.host.spawn(scene!, prefab, instances.valuesFor(object, layer, prefab), this.#node);
    this.#spawned.push(instance);
    // A node never meets its ancestors, but these must stand on the map that they are in.
    if (instance.hasSlot && !this.#isTyped) scene!.motion.parent[instance.slot] = NO_SLOT;
  }

  #despawn(): void {
    for (const layers of this.#upper.splice(0)) layers.dispose();
    for (const { owner } of this.#spawned.splice(0)) owner.remove();
  }

  #paintViews(brush: Brush, from: number, to: number): void {
    const { transform: { cosine, sine, x, y }, clip, opacity, blend, list } = brush;
    const view = {
      matrix: { a: cosine, b: sine, c: -sine, d: cosine, x, y },
      clip: { left: clip.x, top: clip.y, right: clip.x + clip.width, bottom: clip.y + clip.height },
      opacity, blend, tint: NO_TINT, seconds: this.#node.scene!.time,
    };
    for (const layer of this.#views.slice(from, to)) layer.draw(list, view);
  }
}
