// What a map's object says to the prefab that it becomes.

import type { SceneNode } from '../scene/node.ts';
import { chain, rotation, transformed, translation } from './geometry.ts';
import { type FreeLayer, type Level, type LevelObject, plainName, type Properties } from './level.ts';

/** Start values by property, and `data-*` values by attribute. */
type Values = Record<string, unknown>;

export function objectsOf(level: Level): { object: LevelObject; layer: FreeLayer }[] {
  return level.layers.flatMap((layer) =>
    (layer.kind === 'free' ? layer.objects.map((object) => ({ object, layer })) : []));
}

/** Makes the values for the instances of one level. */
export class Instances {
  readonly #byId = new Map<unknown, LevelObject>();
  readonly #nameCounts = new Map<string, number>();
  readonly #attributes = new Map<SceneNode, Map<string, string>>();

  constructor(level: Level) {
    for (const { object } of objectsOf(level)) {
      this.#byId.set(object.id, object);
      this.#nameCounts.set(object.name, (this.#nameCounts.get(object.name) ?? 0) + 1);
    }
  }

  valuesFor(object: LevelObject, layer: FreeLayer, prefab: SceneNode): Values {
    const attributes = this.#attributesOf(prefab);
    const values = { ...shapeOf(object, prefab), ...this.#identityOf(object, prefab) };
    if (object.flipX && attributes.has('flipx')) values.flipX = true;
    if (object.flipY && attributes.has('flipy')) values.flipY = true;
    if (!object.visible || !layer.visible) values.hidden = true;
    Object.assign(values, placeOf(object, layer, prefab, values));
    for (const [name, value] of Object.entries(object.properties)) {
      const attribute = attributes.get(plainName(name));
      if (!attribute) Object.assign(values, dataOf(name, value));
      // An editor writes a field that was left empty as empty text, or as a reference to no object.
      else if (attribute === 'path') values.path = this.#pathOf(value, object) || undefined;
      else if (value !== '') values[attribute] = value;
    }
    return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
  }

  /** Only the toolkit's own attributes, so that no file can set a handler or a style. */
  #attributesOf(prefab: SceneNode): Map<string, string> {
    let attributes = this.#attributes.get(prefab);
    if (!attributes) {
      const names = [...prefab.owner.propertyNames, 'id', 'class'].filter((name) => !/^(prefab|use)$/.test(name));
      this.#attributes.set(prefab, (attributes = new Map(names.map((name) => [plainName(name), name]))));
    }
    return attributes;
  }

  #identityOf({ id, name }: LevelObject, prefab: SceneNode): Values {
    const isUnique = this.#nameCounts.get(name) === 1;
    const isFree = isUnique && /^[\w-]+$/.test(name) && !prefab.game!.findPrefab(name, undefined);
    return { id: isFree ? name : undefined, 'data-id': id || undefined, 'data-name': name || undefined };
  }

  /** A path may be a Tiled polyline or polygon, or LDtk points. Either way it becomes offsets from the start. */
  #pathOf(value: unknown, from: LevelObject): unknown {
    const line = this.#byId.get(value);
    if (line?.outline && line.points.length) {
      const { points } = line.outline;
      const round = line.shape === 'polygon' ? [...points, points[0], points[1]] : points;
      return transformed(round, translation(-points[0], -points[1]));
    }
    if (!line && typeof value !== 'object') return value;
    const stops = [line ?? value].flat() as { x: number; y: number }[];
    return stops.flatMap(({ x, y }) => [x - from.x, y - from.y]);
  }
}

/** A size that the author drew wins. That of a tile, an entity or a cell only serves a prefab with none. */
function shapeOf(object: LevelObject, prefab: SceneNode): Values {
  const { shape, width, height, points, sized } = object;
  if (shape === 'point') return {};
  if (points.length) return { width, height, shape, points };
  if (sized) return { width, height, shape: shape === 'rect' ? undefined : shape };
  prefab.measure();
  // A sprite or a text has a size of its own, even while that is still unknown.
  if (prefab.isScenery) return {};
  return { width: prefab.width ? undefined : width, height: prefab.height ? undefined : height };
}

/** The prefab's anchor goes to the same point of the object's box. The two turn about different points. */
function placeOf(object: LevelObject, layer: FreeLayer, prefab: SceneNode, values: Values): Values {
  const [anchorX, anchorY] = prefab.settings.anchor.meaning;
  const [pivotX, pivotY] = prefab.settings.pivot.meaning;
  if (object.angle) prefab.measure();
  const toPivotX = object.angle && (pivotX - anchorX) * Number(values.width ?? prefab.width);
  const toPivotY = object.angle && (pivotY - anchorY) * Number(values.height ?? prefab.height);
  // A node's parallax counts from the corner of the view, and a layer's from its centre.
  const { viewWidth, viewHeight } = prefab.game!;
  const shiftX = layer.x + (viewWidth / 2 - layer.originX) * (1 - layer.parallaxX);
  const shiftY = layer.y + (viewHeight / 2 - layer.originY) * (1 - layer.parallaxY);
  const [x, y] = transformed(
    [(anchorX - object.anchorX) * object.width + toPivotX, (anchorY - object.anchorY) * object.height + toPivotY],
    chain(rotation(object.angle), translation(object.x + shiftX - toPivotX, object.y + shiftY - toPivotY)),
  );
  return { x, y, angle: object.angle || undefined, parallax: layer.parallaxX === 1 ? undefined : layer.parallaxX };
}

/** `hitPoints` becomes `data-hit-points`, and the members of a class `data-stats-speed`. A list is JSON. */
function dataOf(name: string, value: unknown): Values {
  if (value && typeof value === 'object' && !Array.isArray(value)) {
    const members = Object.entries(value as Properties).map(([key, member]) => dataOf(`${name}-${key}`, member));
    return Object.assign({}, ...members);
  }
  const words = name.replace(/^data-/, '').replace(/([a-z\d])([A-Z])/g, '$1-$2').toLowerCase();
  return { [`data-${words.replace(/[^\p{L}\p{N}]+/gu, '-')}`]: Array.isArray(value) ? JSON.stringify(value) : value };
}
