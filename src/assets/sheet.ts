import type { ImagePaint } from '../render/draw-list.ts';

/** One picture of a sprite. */
export interface Frame {
  readonly name: string;
  /** Its region on the sheet, as stored there. */
  readonly paint: ImagePaint;
  /** The region is stored a quarter turn clockwise. */
  readonly rotated: boolean;
  /** The upright, untrimmed box, and where in it the region goes. */
  readonly width: number;
  readonly height: number;
  readonly offsetX: number;
  readonly offsetY: number;
  /** How long it shows in an animation, where the file says. */
  readonly seconds?: number;
}

export interface Animation {
  /** Indices into the sheet's frames, with direction and repeats already unrolled. */
  readonly frames: readonly number[];
  readonly loops: boolean;
}

/** The frames of a grid or of an atlas. */
export interface Sheet {
  readonly frames: readonly Frame[];
  readonly animations: ReadonlyMap<string, Animation>;
}
