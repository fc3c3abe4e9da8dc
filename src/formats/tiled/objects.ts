import {
  boundsOf, chain, type Matrix, rotation, transformed, translation,
} from '../../tilemap/geometry.ts';
import { type LevelObject, type Properties, stampOf } from '../../tilemap/level.ts';
import { describe, type Document } from '../document.ts';
import { flagIn, numberIn } from '../fields.ts';
import type { MapFiles } from '../map-files.ts';
import { gidIn } from './cells.ts';
import { templateFromXml } from './from-xml.ts';
import { propertiesOf } from './properties.ts';
import type { TiledObject, TiledTemplate } from './schema.ts';
import { outlineOf, ownPoints, positionOf } from './shapes.ts';
import { FLIP_X, FLIP_Y, type FoundTile, isEmpty, layDown, Tilesets } from './tileset.ts';

/** What objects and layers need to know of their map. */
export interface MapContext {
  readonly files: MapFiles;
  readonly tilesets: Tilesets;
  readonly orientation: string;
  /** From the coordinates of objects to pixels. */
  readonly projection: Matrix;
}

interface Template {
  readonly object: TiledObject;
  readonly properties: Properties;
  readonly tilesets: Tilesets;
}

type Placement = Omit<LevelObject, 'id' | 'name' | 'className' | 'properties' | 'visible' | 'angle'>;

export async function readObject(instance: TiledObject, context: MapContext): Promise<LevelObject> {
  const { files } = context;
  const read = (document: Document, url: string): Template => templateIn(document, url, files);
  const template = instance.template ? await files.optional('a template', instance.template, files.url, read) : null;
  const object = { ...template?.object, ...instance };
  const gid = gidIn(object.gid ?? 0);
  // A template numbers tiles by its own tileset, not by the map's.
  const tilesets = template && instance.gid === undefined ? template.tilesets : context.tilesets;
  const found = isEmpty(gid) ? null : await tilesets.find(gid);
  const properties = { ...found?.tile.properties, ...template?.properties, ...propertiesOf(instance, files.url) };
  const angle = numberIn(object.rotation, 'rotation', 0);
  return {
    id: numberIn(instance.id, 'id', 0),
    name: String(object.name ?? ''),
    className: String(classOf(instance) || classOf(template?.object) || found?.tile.className || ''),
    properties,
    visible: flagIn(object.visible, true),
    angle,
    ...(found ? placeTile(object, found, gid, angle, context) : placeShape(object, properties, angle, context)),
  };
}

/** Tiled 1.9 alone calls it `class`. */
function classOf(object: TiledObject | undefined): string | undefined {
  return object?.type || object?.class;
}

function templateIn(document: Document, url: string, files: MapFiles): Template {
  let template: TiledTemplate;
  if (document.kind === 'xml' && document.root.name === 'template') template = templateFromXml(document.root);
  else if (document.kind === 'json' && 'object' in document.data) template = document.data as TiledTemplate;
  else throw new Error(`it is not a template but ${describe(document)}`);
  const tilesets = new Tilesets(template.tileset ? [template.tileset] : [], url, files);
  return { object: template.object, properties: propertiesOf(template.object, url), tilesets };
}

function placeTile(object: TiledObject, found: FoundTile, gid: number, angle: number, context: MapContext): Placement {
  const { tile, definition } = found;
  const width = numberIn(object.width, 'width', 0) || tile.width;
  const height = numberIn(object.height, 'height', 0) || tile.height;
  const [anchorX, anchorY] = anchorOf(definition.objectalignment, context.orientation);
  const [x, y] = positionOf(object, context.projection);
  const matrix = chain(
    layDown(found, gid, width, height, context.orientation === 'hexagonal'),
    translation(-anchorX * width, (1 - anchorY) * height),
    rotation(angle),
    translation(x, y),
  );
  const opacity = flagIn(object.visible, true) ? numberIn(object.opacity, 'opacity', 1) : 0;
  return {
    shape: 'rect', x, y, anchorX, anchorY, width, height, points: [], outline: null,
    sized: width !== tile.width || height !== tile.height,
    flipX: Boolean(gid & FLIP_X),
    flipY: Boolean(gid & FLIP_Y),
    stamp: stampOf(tile, matrix, opacity),
  };
}

function anchorOf(alignment = 'unspecified', orientation: string): [number, number] {
  if (alignment === 'unspecified') return [orientation === 'isometric' ? 0.5 : 0, 1];
  const along = (start: string, end: string): number =>
    alignment.includes(start) ? 0 : alignment.includes(end) ? 1 : 0.5;
  return [along('left', 'right'), along('top', 'bottom')];
}

function placeShape(object: TiledObject, properties: Properties, angle: number, context: MapContext): Placement {
  const { projection, orientation } = context;
  const own = ownPoints(object, projection);
  const shape = own.length ? shapeOf(object, orientation) : 'point';
  const { left, top, right, bottom } = boundsOf(own.length ? own : [0, 0]);
  const [originX, originY] = positionOf(object, projection);
  const [x, y] = transformed([left, top], chain(rotation(angle), translation(originX, originY)));
  return {
    shape, x, y, anchorX: 0, anchorY: 0, width: right - left, height: bottom - top, sized: shape !== 'point',
    points: shape === 'polygon' || shape === 'line' ? transformed(own, translation(-left, -top)) : [],
    flipX: false, flipY: false, stamp: null,
    outline: outlineOf(object, projection, properties),
  };
}

function shapeOf(object: TiledObject, orientation: string): LevelObject['shape'] {
  if (object.polyline) return 'line';
  if (object.ellipse) return 'ellipse';
  return object.polygon || object.capsule || orientation === 'isometric' ? 'polygon' : 'rect';
}
