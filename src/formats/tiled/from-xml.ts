import { childNamed, childrenNamed, type XmlElement } from '../xml.ts';
import type {
  TiledChunk, TiledImage, TiledLayer, TiledMap, TiledObject, TiledProperty, TiledTemplate, TiledTile, TiledTileset,
} from './schema.ts';

const LAYER_TYPES = new Map([
  ['layer', 'tilelayer'], ['objectgroup', 'objectgroup'], ['imagelayer', 'imagelayer'], ['group', 'group'],
]);

export function mapFromXml(map: XmlElement): TiledMap {
  return { ...fieldsOf(map), tilesets: childrenNamed(map, 'tileset').map(tilesetFromXml), layers: layersOf(map) };
}

export function tilesetFromXml(tileset: XmlElement): TiledTileset {
  return {
    ...fieldsOf(tileset),
    ...imageOf(tileset),
    tileoffset: childNamed(tileset, 'tileoffset')?.attributes,
    grid: childNamed(tileset, 'grid')?.attributes,
    tiles: childrenNamed(tileset, 'tile').map(tileOf),
  };
}

export function templateFromXml(template: XmlElement): TiledTemplate {
  const tileset = childNamed(template, 'tileset');
  const object = childNamed(template, 'object');
  if (!object) throw new Error('it holds no object');
  return { tileset: tileset && tilesetFromXml(tileset), object: objectOf(object) };
}

function fieldsOf(element: XmlElement): { properties: TiledProperty[] } {
  const properties = childrenNamed(childNamed(element, 'properties'), 'property').map(propertyOf);
  return { ...element.attributes, properties };
}

/** The members of a class keep their types here, which JSON leaves out, so they are a list and not an object. */
function propertyOf(property: XmlElement): TiledProperty {
  const { name = '', type, value } = property.attributes;
  if (type === 'class') return { name, type, value: fieldsOf(property).properties };
  if (type === 'list') return { name, type, value: childrenNamed(property, 'item').map(propertyOf) };
  return { name, type, value: value ?? property.text };
}

function imageOf(parent: XmlElement): TiledImage {
  const image = childNamed(parent, 'image');
  if (!image) return {};
  const { source, format = 'png', width, height, trans } = image.attributes;
  const embedded = childNamed(image, 'data')?.text.replace(/\s/g, '');
  return {
    image: embedded ? `data:image/${format};base64,${embedded}` : source,
    imagewidth: width,
    imageheight: height,
    transparentcolor: trans,
  };
}

function tileOf(tile: XmlElement): TiledTile {
  const shapes = childNamed(tile, 'objectgroup');
  return {
    ...fieldsOf(tile),
    ...imageOf(tile),
    animation: childrenNamed(childNamed(tile, 'animation'), 'frame').map((frame) => frame.attributes),
    objectgroup: shapes && layerOf(shapes),
  };
}

function layersOf(parent: XmlElement): TiledLayer[] {
  return parent.children.filter((child) => LAYER_TYPES.has(child.name)).map(layerOf);
}

function layerOf(layer: XmlElement): TiledLayer {
  const data = childNamed(layer, 'data');
  const { encoding, compression } = data?.attributes ?? {};
  const chunks = childrenNamed(data, 'chunk');
  const cellsOf = (holder: XmlElement): TiledChunk['data'] =>
    encoding ? holder.text : childrenNamed(holder, 'tile').map((tile) => tile.attributes.gid ?? 0);
  return {
    ...fieldsOf(layer),
    ...imageOf(layer),
    type: LAYER_TYPES.get(layer.name),
    encoding,
    compression,
    data: data && cellsOf(data),
    chunks: chunks.length ? chunks.map((chunk) => ({ ...chunk.attributes, data: cellsOf(chunk) })) : undefined,
    objects: childrenNamed(layer, 'object').map(objectOf),
    layers: layersOf(layer),
  };
}

/** Only what is written becomes a field, since a template supplies the rest. */
function objectOf(element: XmlElement): TiledObject {
  const object: TiledObject = fieldsOf(element);
  for (const { name, attributes } of element.children) {
    if (name === 'ellipse' || name === 'capsule' || name === 'point' || name === 'text') object[name] = true;
    if (name !== 'polygon' && name !== 'polyline') continue;
    const pairs = attributes.points?.match(/\S+/g) ?? [];
    object[name] = pairs.map((pair) => pair.split(',')).map(([x, y]) => ({ x, y }));
  }
  return object;
}
