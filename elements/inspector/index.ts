import type { Stage } from '../canvas/stage.ts';
import { Panel } from './panel.ts';
import { Picker } from './picker.ts';
import { Session } from './session.ts';

/** Opens the inspector: a panel over the page, and handles over the picture. */
export function attach(stage: Stage): () => void {
  const controller = new AbortController();
  const session = new Session(stage, controller.signal);
  new Picker(session);
  new Panel(session);
  stage.game.invalidate();
  return () => controller.abort();
}
