import type { Loader } from '../assets/loader.ts';
import type { Level } from '../tilemap/level.ts';
import { describe, type Document, readDocument } from './document.ts';
import { readLdtk } from './ldtk/project.ts';
import type { LdtkProject } from './ldtk/schema.ts';
import { MapFiles } from './map-files.ts';
import { FileError, readingFile, type Warn } from './problem.ts';
import { mapFromXml } from './tiled/from-xml.ts';
import { readTiled } from './tiled/map.ts';

/**
 * Reads a Tiled map or an LDtk project, whatever its extension. `choice` picks among the levels of a project.
 * It rejects when the map itself cannot be read, and warns and goes on when a file that the map names cannot.
 */
export async function readLevel(url: string, choice: string, loader: Loader, warn: Warn): Promise<Level> {
  const document = await readDocument(url, loader, warn);
  const files = new MapFiles(url, loader, warn);
  return readingFile(url, () => {
    if (holds(document, 'defs')) return readLdtk(document.data as LdtkProject, choice, files);
    const isXmlMap = document.kind === 'xml' && document.root.name === 'map';
    const map = isXmlMap ? mapFromXml(document.root) : holds(document, 'layers') && document.data;
    if (!map) throw new FileError(url, `is not a Tiled map or an LDtk project: ${whatElse(document)}.`);
    if (choice) files.warn(`is a Tiled map, which has one level, so level="${choice}" picks nothing.`);
    return readTiled(map, files);
  });
}

function holds(document: Document, field: string): document is Document & { kind: 'json' } {
  return document.kind === 'json' && field in document.data;
}

/** The neighbours of a map in its folder are easily taken for it. */
function whatElse(document: Document): string {
  if (document.kind === 'xml' && document.root.name === 'tileset') return 'it is a tileset. Name a map that uses it';
  if (document.kind !== 'json') return `it is ${describe(document)}`;
  if ('layerInstances' in document.data) return 'it is one level of a project. Name the project, and pick with "level"';
  if ('tilewidth' in document.data) return 'it is a tileset. Name a map that uses it';
  if ('maps' in document.data) return 'it is a Tiled world. Give each of its maps an element of its own';
  return `it is ${describe(document)}`;
}
