import { type Box, scaling } from '../../tilemap/geometry.ts';
import { orthogonalGrid } from '../../tilemap/grid.ts';
import {
  BLANK_TILE, type CellLayer, flatColour, type Layer, type LayerStyle, PLAIN_STYLE, type Properties, regionOf,
  type Stamp, stampOf, type Tile,
} from '../../tilemap/level.ts';
import { colourIn, countIn, numberIn } from '../fields.ts';
import { type MapFiles, toPalette } from '../map-files.ts';
import { objectOf } from './entities.ts';
import type { LdtkLayer, LdtkLayerDefinition, LdtkLevel, LdtkProject, LdtkTile, LdtkTileset } from './schema.ts';

/** For each of a level's layers from the bottom up, what it becomes: an IntGrid with auto-tiles becomes two. */
export function readLayers(level: LdtkLevel, box: Box, project: LdtkProject, files: MapFiles): Promise<Layer[][]> {
  const sources = (level.layerInstances ?? []).toReversed();
  // An IntGrid is data. Its colours are drawn only while the level has no art yet.
  const hasArt = sources.some((source) => tilesOf(source).length);
  return Promise.all(sources.map(async (source) => {
    const definition = project.defs.layers.find(({ uid }) => uid === source.layerDefUid) ?? { uid: 0 };
    const gridSize = countIn(source.__gridSize, '__gridSize', 1);
    const { style, scale } = styleOf(source, definition, box);
    const entities = source.entityInstances ?? [];
    files.claimPlaced(entities.length + tilesOf(source).length);
    const objects = entities.map((entity) =>
      objectOf(entity, project.defs.entities.find(({ uid }) => uid === entity.defUid), gridSize, files.url));

    const dressing = source.__type === 'IntGrid';
    const values = dressing ? [intGrid(source, definition, style, !hasArt && style.visible, files)] : [];
    const tileset = project.defs.tilesets.find(({ uid }) => uid === source.__tilesetDefUid);
    const stamps = tileset ? await stampsOf(tilesOf(source), tileset, scale, files) : [];
    return [...values, { ...style, kind: 'free', stamps, objects, dressing } as const];
  }));
}

function tilesOf(layer: LdtkLayer): LdtkTile[] {
  return (layer.__type === 'Tiles' ? layer.gridTiles : layer.autoLayerTiles) ?? [];
}

/** LDtk's parallax factor is 0 for none. A layer shrinks with it, or else lines up at the level's centre. */
function styleOf(layer: LdtkLayer, definition: LdtkLayerDefinition, box: Box): { style: LayerStyle; scale: number } {
  const parallaxX = 1 - numberIn(definition.parallaxFactorX, 'parallaxFactorX', 0);
  const shrinks = definition.parallaxScaling !== false && parallaxX !== 1;
  const style = {
    ...PLAIN_STYLE,
    names: [layer.__identifier],
    visible: layer.visible !== false,
    opacity: numberIn(layer.__opacity, '__opacity', 1),
    x: box.left + numberIn(layer.__pxTotalOffsetX, '__pxTotalOffsetX', 0),
    y: box.top + numberIn(layer.__pxTotalOffsetY, '__pxTotalOffsetY', 0),
    parallaxX,
    parallaxY: 1 - numberIn(definition.parallaxFactorY, 'parallaxFactorY', 0),
    originX: shrinks ? box.left : (box.left + box.right) / 2,
    originY: shrinks ? box.top : (box.top + box.bottom) / 2,
  };
  return { style, scale: shrinks ? Math.max(0.01, parallaxX) : 1 };
}

function intGrid(
  layer: LdtkLayer, definition: LdtkLayerDefinition, style: LayerStyle, drawn: boolean, files: MapFiles,
): CellLayer {
  const [columns, rows] = [countIn(layer.__cWid, '__cWid', 0), countIn(layer.__cHei, '__cHei', 0)];
  files.claimCells(columns, rows);
  const values = new Uint32Array(columns * rows);
  if (layer.intGridCsv && layer.intGridCsv.length !== values.length) {
    throw new Error(`the layer "${layer.__identifier}" holds ${layer.intGridCsv.length} cells, not ${values.length}`);
  }
  if (layer.intGridCsv) values.set(layer.intGridCsv);
  else for (const { coordId, v } of layer.intGrid ?? []) values[coordId] = v + 1;

  const size = layer.__gridSize;
  const stamps = toPalette(values).map((id) => {
    const entry = definition.intGridValues?.find(({ value }, index) => (value ?? index + 1) === id);
    const group = definition.intGridValuesGroups?.find(({ uid }) => uid === entry?.groupUid);
    const className = entry?.identifier ?? '';
    const paint = drawn ? flatColour(colourIn(entry?.color, 'color')) : null;
    const properties = tagged([className, group?.identifier]);
    return stampOf({ ...BLANK_TILE, id, className, properties, width: size, height: size, paint }, scaling(1, 1));
  });
  const cells = { column: 0, row: 0, columns, rows, values };
  const classes = (definition.intGridValues ?? []).flatMap(({ identifier }) => identifier ?? []);
  // Authors hide an IntGrid to see the art under it, and its values should count all the same.
  return { ...style, visible: true, kind: 'cells', grid: orthogonalGrid(size, size), cells, stamps, classes };
}

/** LDtk has tags where Tiled has properties, so each tag is a property that is true. */
function tagged(tags: (string | null | undefined)[]): Properties {
  return Object.fromEntries(tags.flatMap((tag) => (tag ? [[tag, true]] : [])));
}

async function stampsOf(placed: LdtkTile[], tileset: LdtkTileset, scale: number, files: MapFiles): Promise<Stamp[]> {
  if (!placed.length) return [];
  const size = countIn(tileset.tileGridSize, 'tileGridSize', 1);
  const picture = tileset.relPath ? await files.picture(tileset.relPath, files.url) : null;
  if (!tileset.relPath) files.warn(`draws with the tileset "${tileset.identifier}", which has no image file.`);
  const tiles = new Map<number, Tile>();
  return placed.map(({ px, src, f: flips, t: id = 0, a: opacity }) => {
    const [sourceX, sourceY] = [numberIn(src[0], 'src'), numberIn(src[1], 'src')];
    const key = sourceY * 65536 + sourceX;
    const tile = tiles.get(key) ?? {
      ...BLANK_TILE, id, width: size, height: size,
      paint: picture && regionOf(picture, sourceX, sourceY, size, size),
      properties: tileProperties(tileset, id),
    };
    tiles.set(key, tile);
    const x = (numberIn(px[0], 'px') + (flips & 1 ? size : 0)) * scale;
    const y = (numberIn(px[1], 'px') + (flips & 2 ? size : 0)) * scale;
    const matrix = { a: flips & 1 ? -scale : scale, b: 0, c: 0, d: flips & 2 ? -scale : scale, x, y };
    return stampOf(tile, matrix, numberIn(opacity, 'a', 1));
  });
}

/** Its enum tags, and its custom data: the fields of a JSON object, or else the text as `data`. */
function tileProperties({ enumTags = [], customData = [] }: LdtkTileset, id: number): Properties {
  const tags = tagged(enumTags.filter(({ tileIds }) => tileIds.includes(id)).map(({ enumValueId }) => enumValueId));
  const data = customData.find(({ tileId }) => tileId === id)?.data.trim();
  if (!data) return tags;
  try {
    return { ...tags, ...(data.startsWith('{') ? JSON.parse(data) as Properties : { data }) };
  } catch {
    return { ...tags, data };
  }
}
