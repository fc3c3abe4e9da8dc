import { BLEND_MODES, type Colour, type Paint, type Picture } from '../../render/draw-list.ts';
import { tinted } from '../../render/pictures.ts';
import { type Box, chain, transformed, translation, union } from '../../tilemap/geometry.ts';
import { type Grid, isometricGrid, orthogonalGrid, pixelsOf, staggeredGrid } from '../../tilemap/grid.ts';
import {
  backdrop, flatColour, type Layer, type LayerStyle, type Level, PLAIN_STYLE, regionOf, type Stamp, stampOf, type Tile,
} from '../../tilemap/level.ts';
import { paintedPicture } from '../../tilemap/painted.ts';
import { colourIn, countIn, flagIn, numberIn } from '../fields.ts';
import { checkLimit, MAX_NESTING } from '../limits.ts';
import { type MapFiles, toPalette } from '../map-files.ts';
import { type Extent, extentOf, readCells } from './cells.ts';
import { type MapContext, readObject } from './objects.ts';
import { propertiesOf } from './properties.ts';
import type { TiledLayer, TiledMap } from './schema.ts';
import { isometricProjection } from './shapes.ts';
import { isEmpty, layDown, Tilesets } from './tileset.ts';

/** A repeated image is first laid side by side to this size, so that a thin strip is not drawn a thousand times. */
const LEAST_REPEAT = 128;

interface PlannedLayer {
  readonly source: TiledLayer;
  readonly style: LayerStyle;
  readonly extent: Extent | null;
}

export async function readTiled(map: TiledMap, files: MapFiles): Promise<Level> {
  const { orientation = 'orthogonal' } = map;
  const grid = gridOf(map, orientation);
  const origin = {
    originX: numberIn(map.parallaxoriginx, 'parallaxoriginx', 0),
    originY: numberIn(map.parallaxoriginy, 'parallaxoriginy', 0),
  };
  // Every layer is measured against the limits before any is unpacked.
  const planned = plan(map.layers ?? [], { ...PLAIN_STYLE, ...origin }, map, files);
  const bounds = boundsOfMap(map, grid, planned);
  const background = colourIn(map.backgroundcolor, 'backgroundcolor');

  const rows = numberIn(map.height, 'height', 0);
  const isIsometric = orientation === 'isometric';
  const projection = isIsometric ? isometricProjection(grid.width, grid.height, rows) : translation(0, 0);
  const context = { files, orientation, projection, tilesets: new Tilesets(map.tilesets ?? [], files.url, files) };
  const layers = (await Promise.all(planned.map((layer) => readLayer(layer, grid, context)))).flat();
  await context.tilesets.settled();
  if (background) layers.unshift(backdrop(flatColour(background), bounds));
  return { bounds, properties: propertiesOf(map, files.url), layers };
}

function gridOf(map: TiledMap, orientation: string): Grid {
  const width = countIn(map.tilewidth, 'tilewidth', 1);
  const height = countIn(map.tileheight, 'tileheight', 1);
  const { renderorder = 'right-down', staggeraxis = 'y', staggerindex } = map;
  if (orientation === 'orthogonal') {
    return orthogonalGrid(width, height, renderorder.startsWith('left'), renderorder.endsWith('up'));
  }
  if (orientation === 'isometric') return isometricGrid(width, height, countIn(map.height, 'height', 0));
  if (orientation !== 'staggered' && orientation !== 'hexagonal') {
    throw new Error(`its orientation is "${orientation}", not orthogonal, isometric, staggered or hexagonal`);
  }
  const side = orientation === 'hexagonal' ? numberIn(map.hexsidelength, 'hexsidelength', 0) : 0;
  return staggeredGrid(width, height, side, staggeraxis, staggerindex !== 'even');
}

/** The layers in drawing order, with groups dissolved into them. */
function plan(sources: TiledLayer[], parent: LayerStyle, map: TiledMap, files: MapFiles): PlannedLayer[] {
  checkLimit(parent.names.length, MAX_NESTING, 'groups inside one another');
  return sources.flatMap((source) => {
    const style = styleOf(source, parent, files);
    if (source.type === 'group') return plan(source.layers ?? [], style, map, files);
    const sized = { width: map.width, height: map.height, ...source };
    const extent = source.type === 'tilelayer' ? extentOf(sized, flagIn(map.infinite)) : null;
    if (extent) files.claimCells(extent.columns, extent.rows);
    files.claimPlaced(source.objects?.length ?? 0);
    return [{ source, style, extent }];
  });
}

function styleOf(layer: TiledLayer, parent: LayerStyle, files: MapFiles): LayerStyle {
  const tint: Colour = layer.tintcolor ? colourIn(layer.tintcolor, 'tintcolor') : PLAIN_STYLE.tint;
  const blend = BLEND_MODES.findIndex((mode) => mode === (layer.mode ?? 'normal'));
  if (blend < 0) files.warn(`has the blend mode "${layer.mode}", drawn as normal. Use ${BLEND_MODES.join(', ')}.`);
  // Before Tiled 0.15, x and y were an image layer's offset.
  const old = layer.type === 'imagelayer' ? layer : {};
  return {
    ...parent,
    names: [...parent.names, String(layer.name ?? '')],
    properties: { ...parent.properties, ...propertiesOf(layer, files.url) },
    visible: parent.visible && flagIn(layer.visible, true),
    opacity: parent.opacity * numberIn(layer.opacity, 'opacity', 1) * (tint & 255) / 255,
    tint: tinted(parent.tint, (tint | 255) >>> 0),
    blend: blend > 0 ? blend : parent.blend,
    x: parent.x + numberIn(layer.offsetx ?? old.x, 'offsetx', 0),
    y: parent.y + numberIn(layer.offsety ?? old.y, 'offsety', 0),
    parallaxX: parent.parallaxX * numberIn(layer.parallaxx, 'parallaxx', 1),
    parallaxY: parent.parallaxY * numberIn(layer.parallaxy, 'parallaxy', 1),
  };
}

/** The width and height of an infinite map say nothing of where its tiles are. */
function boundsOfMap(map: TiledMap, grid: Grid, planned: PlannedLayer[]): Box {
  const painted = planned.flatMap(({ extent }) => (extent?.columns ? pixelsOf(grid, extent) : []));
  if (flagIn(map.infinite) && painted.length) return union(painted);
  const size = { columns: countIn(map.width, 'width', 0), rows: countIn(map.height, 'height', 0) };
  return pixelsOf(grid, { column: 0, row: 0, ...size });
}

async function readLayer({ source, style, extent }: PlannedLayer, grid: Grid, context: MapContext): Promise<Layer[]> {
  if (source.type === 'imagelayer') return readImage(source, style, context.files);
  if (extent) {
    const cells = await readCells(source, extent, context.files);
    const gids = toPalette(cells.values, isEmpty);
    const stamps = await Promise.all(gids.map((gid) => cellStamp(gid, grid, context)));
    return [{ ...style, kind: 'cells', grid, cells, stamps, classes: stamps.map(({ tile }) => tile.className) }];
  }
  const objects = await Promise.all((source.objects ?? []).map((object) => readObject(object, context)));
  const inOrder = source.draworder === 'index' ? objects : objects.toSorted((first, second) => first.y - second.y);
  return [{ ...style, kind: 'free', objects, stamps: inOrder.flatMap(({ stamp }) => stamp ?? []), dressing: false }];
}

/** A tile stands on the bottom left of its cell, and a large one grows up and to the right. */
async function cellStamp(gid: number, grid: Grid, { tilesets, orientation }: MapContext): Promise<Stamp> {
  const found = await tilesets.find(gid);
  const { width, height } = found.definition.tilerendersize === 'grid' ? grid : found.tile;
  const matrix = chain(layDown(found, gid, width, height, orientation === 'hexagonal'), translation(0, grid.height));
  const isSlanted = matrix.a !== 0 && matrix.b !== 0;
  if (isSlanted) return stampOf(withClearBorder(found.tile), chain(translation(-1, -1), matrix));
  return stampOf(found.tile, matrix);
}

/** Renderers soften the slanted edges of a picture, which would show as seams. This moves those edges off the art. */
function withClearBorder(tile: Tile): Tile {
  const [width, height] = [tile.width + 2, tile.height + 2];
  const bordered = (paint: Paint | null): Paint | null => {
    if (paint?.kind !== 'image') return paint;
    const { source, tainted } = paint.picture;
    return regionOf(paintedPicture(width, height, (context) =>
      context.drawImage(source, paint.x, paint.y, paint.width, paint.height, 1, 1, tile.width, tile.height), tainted));
  };
  return {
    ...tile, width, height,
    paint: bordered(tile.paint),
    frames: tile.frames.map(({ paint, until }) => ({ paint: bordered(paint), until })),
    outlines: tile.outlines.map((outline) => ({ ...outline, points: transformed(outline.points, translation(1, 1)) })),
  };
}

async function readImage(layer: TiledLayer, style: LayerStyle, files: MapFiles): Promise<Layer[]> {
  const key = colourIn(layer.transparentcolor, 'transparentcolor');
  const picture = layer.image && await files.picture(layer.image, files.url, key);
  if (!picture) return [];
  const [repeatX, repeatY] = [flagIn(layer.repeatx), flagIn(layer.repeaty)];
  const paint = regionOf(widened(picture, repeatX, repeatY));
  return [{ ...style, kind: 'image', paint, width: paint.width, height: paint.height, repeatX, repeatY }];
}

function widened(picture: Picture, repeatX: boolean, repeatY: boolean): Picture {
  const width = picture.width * (repeatX ? Math.ceil(LEAST_REPEAT / picture.width) : 1);
  const height = picture.height * (repeatY ? Math.ceil(LEAST_REPEAT / picture.height) : 1);
  if (width === picture.width && height === picture.height) return picture;
  return paintedPicture(width, height, (context) => {
    context.fillStyle = context.createPattern(picture.source, 'repeat') ?? '';
    context.fillRect(0, 0, width, height);
  }, picture.tainted);
}
