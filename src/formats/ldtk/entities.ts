import { cornersOf } from '../../tilemap/geometry.ts';
import type { LevelObject, Properties } from '../../tilemap/level.ts';
import { numberIn } from '../fields.ts';
import { resolvePath } from '../paths.ts';
import type { LdtkEntity, LdtkEntityDefinition, LdtkField } from './schema.ts';

interface Cell {
  cx: number;
  cy: number;
}

/** Fields as properties. One that was left empty is absent, so that the prefab's own value holds. */
export function fieldsOf(fields: LdtkField[] = [], base: string, pointOf = (cell: Cell): unknown => cell): Properties {
  const convert = (value: unknown, type: string): unknown => {
    if (Array.isArray(value)) return value.filter((item) => item !== null).map((item) => convert(item, type));
    if (type === 'Point') return pointOf(value as Cell);
    if (type === 'EntityRef') return (value as { entityIid: string }).entityIid;
    return type === 'FilePath' ? resolvePath(String(value), base) : value;
  };
  return Object.fromEntries(fields.filter(({ __value }) => __value !== null && __value !== undefined).map((field) =>
    [field.__identifier, convert(field.__value, field.__type.replace(/^Array<(.*)>$/, '$1'))]));
}

export function objectOf(
  entity: LdtkEntity, definition: LdtkEntityDefinition | undefined, gridSize: number, base: string,
): LevelObject {
  const [x, y] = [numberIn(entity.px[0], 'px'), numberIn(entity.px[1], 'px')];
  const [anchorX, anchorY] = [0, 1].map((axis) => numberIn(entity.__pivot?.[axis], '__pivot', 0));
  const width = numberIn(entity.width ?? definition?.width, 'width');
  const height = numberIn(entity.height ?? definition?.height, 'height');
  // A point names a cell. It becomes the pixel that the entity's pivot would have there.
  const properties = fieldsOf(entity.fieldInstances, base, ({ cx, cy }) =>
    ({ x: (cx + anchorX) * gridSize, y: (cy + anchorY) * gridSize }));
  const [left, top] = [x - anchorX * width, y - anchorY * height];
  const points = cornersOf({ left, top, right: left + width, bottom: top + height });
  return {
    id: entity.iid ?? '', name: '', className: entity.__identifier, properties,
    shape: 'rect', x, y, anchorX, anchorY, width, height, angle: 0, points: [],
    sized: Boolean(definition?.resizableX || definition?.resizableY),
    visible: true, flipX: false, flipY: false, stamp: null,
    outline: { shape: 'polygon', points, properties },
  };
}
