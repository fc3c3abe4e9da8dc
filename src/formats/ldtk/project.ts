import { type Box, union } from '../../tilemap/geometry.ts';
import { backdrop, flatColour, type Layer, type Level, plainName, regionOf } from '../../tilemap/level.ts';
import { describe } from '../document.ts';
import { colourIn, numberIn } from '../fields.ts';
import type { MapFiles } from '../map-files.ts';
import { fieldsOf } from './entities.ts';
import { readLayers } from './layers.ts';
import type { LdtkLevel, LdtkProject, LdtkWorld } from './schema.ts';

interface PlacedLevel {
  readonly level: LdtkLevel;
  readonly box: Box;
}

/** `choice` names a level, or a world for all its levels side by side. The first level is the default. */
export async function readLdtk(project: LdtkProject, choice: string, files: MapFiles): Promise<Level> {
  const worlds = project.worlds?.length
    ? project.worlds
    : [{ identifier: 'World', worldLayout: project.worldLayout, levels: project.levels ?? [] }];
  const placed = choose(worlds, choice.trim());
  const levels = await Promise.all(placed.map(({ level }) => withLayers(level, files)));
  const backgrounds = await Promise.all(levels.map((level, index) => backgroundOf(level, placed[index].box, files)));
  const layers = await Promise.all(levels.map((level, index) => readLayers(level, placed[index].box, project, files)));
  return {
    bounds: union(placed.map(({ box }) => box)),
    properties: levels.length > 1 ? {} : fieldsOf(levels[0].fieldInstances, files.url),
    // Layer by layer across the levels, so that one level's ground never covers what overhangs from its neighbour.
    layers: [...backgrounds.flat(), ...layers[0].flatMap((_, depth) => layers.flatMap((own) => own[depth] ?? []))],
  };
}

function choose(worlds: LdtkWorld[], choice: string): PlacedLevel[] {
  const levels = worlds.flatMap((world) => world.levels.map((level) => ({ world, level })));
  if (!levels.length) throw new Error('it has no levels');
  const isChosen = (...names: (string | undefined)[]): boolean =>
    names.some((name) => name && plainName(name) === plainName(choice));
  const named = levels.find(({ world, level }) =>
    isChosen(level.identifier, level.iid, `${world.identifier}/${level.identifier}`));
  const level = (named ?? levels[Number(choice)])?.level;
  if (level) return [{ level, box: boxAt(level, 0, 0) }];

  const world = worlds.find(({ identifier, iid, levels }) => levels.length && isChosen(identifier, iid));
  if (world) return layOut(world);
  const names = levels.slice(0, 20).map(({ level }) => level.identifier).join(', ');
  throw new Error(`it has no level "${choice}". Its levels are ${names}${levels.length > 20 ? '…' : ''}`);
}

function boxAt({ pxWid, pxHei }: LdtkLevel, left: number, top: number): Box {
  return { left, top, right: left + numberIn(pxWid, 'pxWid'), bottom: top + numberIn(pxHei, 'pxHei') };
}

/** The levels on the same storey as the first, with the top left of them all at 0, 0. */
function layOut({ levels, worldLayout }: LdtkWorld): PlacedLevel[] {
  const storey = levels.filter(({ worldDepth }) => worldDepth === levels[0].worldDepth);
  if (worldLayout?.startsWith('Linear')) {
    let box = { left: 0, top: 0, right: 0, bottom: 0 };
    return storey.map((level) => {
      box = worldLayout === 'LinearHorizontal' ? boxAt(level, box.right, 0) : boxAt(level, 0, box.bottom);
      return { level, box };
    });
  }
  const boxes = storey.map((level) => boxAt(level, numberIn(level.worldX, 'worldX'), numberIn(level.worldY, 'worldY')));
  const { left, top } = union(boxes);
  return storey.map((level, index) => ({ level, box: boxAt(level, boxes[index].left - left, boxes[index].top - top) }));
}

async function withLayers(level: LdtkLevel, files: MapFiles): Promise<LdtkLevel> {
  if (level.layerInstances || !level.externalRelPath) return level;
  return files.document(level.externalRelPath, files.url, (document) => {
    if (document.kind === 'json' && 'layerInstances' in document.data) return document.data as LdtkLevel;
    throw new Error(`it is not an LDtk level but ${describe(document)}`);
  });
}

/** Its colour, then its image. Paths are taken from the project, even in a level that has a file of its own. */
async function backgroundOf(level: LdtkLevel, box: Box, files: MapFiles): Promise<Layer[]> {
  const layers = [backdrop(flatColour(colourIn(level.__bgColor, '__bgColor')), box)];
  const picture = level.bgRelPath && level.__bgPos && await files.picture(level.bgRelPath, files.url);
  if (!picture || !level.__bgPos) return layers;
  const { topLeftPx, scale, cropRect } = level.__bgPos;
  const [x, y, width, height] = [0, 1, 2, 3].map((index) => numberIn(cropRect[index], 'cropRect'));
  const [left, top] = [box.left + numberIn(topLeftPx[0], 'topLeftPx'), box.top + numberIn(topLeftPx[1], 'topLeftPx')];
  const [right, bottom] = [left + width * numberIn(scale[0], 'scale'), top + height * numberIn(scale[1], 'scale')];
  return [...layers, backdrop(regionOf(picture, x, y, width, height), { left, top, right, bottom })];
}
