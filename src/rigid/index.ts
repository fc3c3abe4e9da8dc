import type { Scene } from '../scene/scene.ts';
import { RigidPhysics } from './physics.ts';

export { Link } from './link.ts';

/** Gives a scene the physics that its `physics` attribute names, unless it has that already. */
export function choosePhysics(scene: Scene): void {
  const wantsRigid = scene.settings.physics === 'rigid';
  if (wantsRigid === scene.physics instanceof RigidPhysics) return;
  scene.usePhysics(wantsRigid ? new RigidPhysics(scene) : scene.createCollider());
}
