// Tiled's JSON format, as far as it is read. XML is first put into this shape, so numbers and flags may be text.

import type { Numeric } from '../fields.ts';

export interface TiledProperty {
  name: string;
  type?: string;
  value?: unknown;
}

/** Before Tiled 1.2, properties were an object, with their types in another. */
export interface HasProperties {
  properties?: TiledProperty[] | Record<string, unknown>;
  propertytypes?: Record<string, string>;
}

export interface TiledMap extends HasProperties {
  orientation?: string;
  renderorder?: string;
  width?: Numeric;
  height?: Numeric;
  tilewidth?: Numeric;
  tileheight?: Numeric;
  hexsidelength?: Numeric;
  staggeraxis?: string;
  staggerindex?: string;
  infinite?: unknown;
  parallaxoriginx?: Numeric;
  parallaxoriginy?: Numeric;
  backgroundcolor?: string;
  tilesets?: TiledTileset[];
  layers?: TiledLayer[];
}

export interface TiledImage {
  image?: string;
  imagewidth?: Numeric;
  imageheight?: Numeric;
  transparentcolor?: string;
}

export interface TiledChunk {
  x?: Numeric;
  y?: Numeric;
  width?: Numeric;
  height?: Numeric;
  data?: string | Numeric[];
}

export interface TiledLayer extends HasProperties, TiledImage, TiledChunk {
  type?: string;
  name?: string;
  visible?: unknown;
  opacity?: Numeric;
  tintcolor?: string;
  mode?: string;
  offsetx?: Numeric;
  offsety?: Numeric;
  parallaxx?: Numeric;
  parallaxy?: Numeric;
  encoding?: string;
  compression?: string;
  chunks?: TiledChunk[];
  draworder?: string;
  objects?: TiledObject[];
  repeatx?: unknown;
  repeaty?: unknown;
  layers?: TiledLayer[];
}

export interface TiledObject extends HasProperties {
  id?: Numeric;
  name?: string;
  type?: string;
  class?: string;
  template?: string;
  gid?: Numeric;
  x?: Numeric;
  y?: Numeric;
  width?: Numeric;
  height?: Numeric;
  rotation?: Numeric;
  opacity?: Numeric;
  visible?: unknown;
  ellipse?: boolean;
  capsule?: boolean;
  point?: boolean;
  text?: unknown;
  polygon?: { x: Numeric; y: Numeric }[];
  polyline?: { x: Numeric; y: Numeric }[];
}

export interface TiledTile extends HasProperties, TiledImage {
  id?: Numeric;
  type?: string;
  class?: string;
  x?: Numeric;
  y?: Numeric;
  width?: Numeric;
  height?: Numeric;
  animation?: { tileid?: Numeric; duration?: Numeric }[];
  objectgroup?: TiledLayer;
}

export interface TiledTileset extends HasProperties, TiledImage {
  firstgid?: Numeric;
  source?: string;
  name?: string;
  tilewidth?: Numeric;
  tileheight?: Numeric;
  margin?: Numeric;
  spacing?: Numeric;
  columns?: Numeric;
  objectalignment?: string;
  tilerendersize?: string;
  fillmode?: string;
  tileoffset?: { x?: Numeric; y?: Numeric };
  grid?: { orientation?: string; width?: Numeric; height?: Numeric };
  /** Before Tiled 1.2 this was keyed by id, and the tiles' properties stood apart. */
  tiles?: TiledTile[] | Record<string, TiledTile>;
  tileproperties?: Record<string, Record<string, unknown>>;
  tilepropertytypes?: Record<string, Record<string, string>>;
}

export interface TiledTemplate {
  tileset?: TiledTileset;
  object: TiledObject;
}
