import { Settings } from 'planck';
import { MAX_POINTS, MAX_SPEED } from '../limits.ts';

/** How far, in pixels, two bodies at rest sink into each other. */
export const SLOP = 0.05;

/** Passes over the contacts and joints in a step. With the library's usual 8 and 3, a tall tower sways and falls. */
export const VELOCITY_ITERATIONS = 30;
export const POSITION_ITERATIONS = 10;

/** A blow that gravity could give in this many steps is only weight, and does not rebound, so that bouncing ends. */
const LEANING_STEPS = 3;

/**
 * The library is tuned for metres, and this sets it to game pixels, so that a `body` has the same units as its prop.
 * Its settings are global, and two scenes may differ in gravity, so they are set before each step.
 */
export function tune(gravity = 0, seconds = 0): void {
  Settings.linearSlop = SLOP;
  Settings.aabbExtension = 3;
  Settings.maxLinearCorrection = 8;
  Settings.linearSleepTolerance = 0.5;
  Settings.maxTranslation = MAX_SPEED * 2;
  Settings.maxPolygonVertices = MAX_POINTS;
  Settings.velocityThreshold = LEANING_STEPS * gravity * seconds + 0.01;
}
