// LDtk's JSON, as far as it is read.

export interface LdtkProject {
  levels?: LdtkLevel[];
  worlds?: LdtkWorld[];
  worldLayout?: string | null;
  defs: { layers: LdtkLayerDefinition[]; entities: LdtkEntityDefinition[]; tilesets: LdtkTileset[] };
}

export interface LdtkWorld {
  identifier: string;
  iid?: string;
  worldLayout?: string | null;
  levels: LdtkLevel[];
}

export interface LdtkLevel {
  identifier: string;
  iid?: string;
  pxWid: number;
  pxHei: number;
  worldX: number;
  worldY: number;
  worldDepth?: number;
  __bgColor?: string;
  bgRelPath?: string | null;
  __bgPos?: { topLeftPx: number[]; scale: number[]; cropRect: number[] } | null;
  externalRelPath?: string | null;
  fieldInstances?: LdtkField[];
  /** Topmost first. Null when the level has a file of its own. */
  layerInstances: LdtkLayer[] | null;
}

export interface LdtkLayerDefinition {
  uid: number;
  parallaxFactorX?: number;
  parallaxFactorY?: number;
  parallaxScaling?: boolean;
  intGridValues?: { value?: number; identifier: string | null; color: string; groupUid?: number }[];
  intGridValuesGroups?: { uid: number; identifier: string | null }[];
}

export interface LdtkLayer {
  __identifier: string;
  __type: string;
  __cWid: number;
  __cHei: number;
  __gridSize: number;
  __opacity?: number;
  __pxTotalOffsetX?: number;
  __pxTotalOffsetY?: number;
  __tilesetDefUid?: number | null;
  layerDefUid: number;
  visible?: boolean;
  intGridCsv?: number[];
  /** Before LDtk 0.8, with values that count from 0. */
  intGrid?: { coordId: number; v: number }[];
  autoLayerTiles?: LdtkTile[];
  gridTiles?: LdtkTile[];
  entityInstances?: LdtkEntity[];
}

export interface LdtkTile {
  px: number[];
  src: number[];
  /** Bit 0 flips x, and bit 1 flips y. */
  f: number;
  t?: number;
  a?: number;
}

export interface LdtkTileset {
  uid: number;
  identifier: string;
  relPath: string | null;
  tileGridSize: number;
  enumTags?: { enumValueId: string; tileIds: number[] }[];
  customData?: { tileId: number; data: string }[];
}

export interface LdtkEntityDefinition {
  uid: number;
  width: number;
  height: number;
  resizableX?: boolean;
  resizableY?: boolean;
}

export interface LdtkEntity {
  __identifier: string;
  __pivot?: number[];
  iid?: string;
  defUid: number;
  px: number[];
  width?: number;
  height?: number;
  fieldInstances?: LdtkField[];
}

export interface LdtkField {
  __identifier: string;
  __type: string;
  __value: unknown;
}
