import type { Properties } from '../../tilemap/level.ts';
import { flagIn } from '../fields.ts';
import { resolvePath } from '../paths.ts';
import type { HasProperties, TiledProperty } from './schema.ts';

/** Custom properties with their types. `base` is the URL of the file that holds them. */
export function propertiesOf({ properties = [], propertytypes }: HasProperties, base: string): Properties {
  const list = Array.isArray(properties)
    ? properties
    : Object.entries(properties).map(([name, value]) => ({ name, value, type: propertytypes?.[name] }));
  return Object.fromEntries(list.map((property) => [property.name, valueOf(property, base)]));
}

function valueOf({ type, value }: TiledProperty, base: string): unknown {
  switch (type) {
    case 'bool':
      return flagIn(value);
    case 'int':
    case 'float':
    case 'object':
      return Number(value);
    case 'color':
      // Tiled puts alpha first, and CSS last.
      return String(value).replace(/^#(..)(.{6})$/, '#$2$1');
    case 'file':
      return value && resolvePath(String(value), base);
    case 'class':
      return propertiesOf({ properties: value as HasProperties['properties'] }, base);
    case 'list':
      return (value as TiledProperty[]).map((item) => valueOf(item, base));
    default:
      return value;
  }
}
