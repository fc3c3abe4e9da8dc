import type { SceneNode } from '../scene/node.ts';
import { objectsOf } from './instances.ts';
import { type Level, type LevelObject, plainName } from './level.ts';

/** The settings that decide what a map holds. */
export const SOURCE_SETTINGS = ['src', 'level', 'rows', 'legend', 'tileSize', 'layers'];

/** The prefab of each object that has one. An editor's classes need not all name prefabs, but a legend's must. */
export function prefabsFor(map: SceneNode, level: Level, isTyped: boolean): Map<LevelObject, SceneNode> {
  const byClass = new Map<string, SceneNode | undefined>();
  const prefabs = new Map<LevelObject, SceneNode>();
  if (isInsideItself(map)) {
    map.owner.report('It is made by a map like itself, so its objects would never end. Take it out of that prefab.');
    return prefabs;
  }
  for (const { object } of objectsOf(level)) {
    if (!byClass.has(object.className)) byClass.set(object.className, prefabNamed(map, object.className));
    const prefab = byClass.get(object.className);
    if (prefab) prefabs.set(object, prefab);
  }
  for (const [name, prefab] of isTyped ? byClass : []) {
    if (!prefab) map.owner.report(`Its legend names a missing prefab. ${map.game!.missingPrefab(name)}`);
  }
  return prefabs;
}

/** LDtk capitalises the names of entities, so `Big_coin` finds `big-coin`. */
function prefabNamed({ game, scene }: SceneNode, name: string): SceneNode | undefined {
  if (!name) return undefined;
  const alike = [...game!.prefabs].find((prefab) => plainName(prefab.owner.id) === plainName(name));
  return game!.findPrefab(name, scene) ?? (alike && game!.findPrefab(alike.owner.id, scene));
}

function isInsideItself(map: SceneNode): boolean {
  const sourceOf = ({ settings }: SceneNode): string =>
    SOURCE_SETTINGS.map((name) => Reflect.get(settings, name)).join();
  for (let above = map.parent; above; above = above.parent) if (sourceOf(above) === sourceOf(map)) return true;
  return false;
}
