import { type Body, DistanceJoint, RevoluteJoint, WeldJoint } from 'planck';
import type { SceneNode } from '../scene/node.ts';
import type { Point } from '../values/mathematics.ts';
import { Anchor } from './anchor.ts';
import { anchorsOf, type Ends, findEnds } from './ends.ts';
import type { Joint } from './joint.ts';
import type { Pairs } from './pairs.ts';
import { RigidPhysics } from './physics.ts';
import { drive, isSamePose, poseOfBody, poseOfNode, shortestTurn } from './pose.ts';

type LibraryJoint = DistanceJoint | RevoluteJoint | WeldJoint;

/** How the ends were fastened, in terms that outlast their bodies. */
interface Fastening extends Ends {
  fromAnchor: Anchor;
  /** With no `to`, the joint holds on to the world at `end`. */
  toAnchor: Anchor | undefined;
  end: Point;
  distance: number;
  turn: number;
}

/** The fastening as it stands in one of the library's worlds. */
interface Built {
  physics: RigidPhysics;
  pairs: Pairs;
  joint: LibraryJoint;
  /** Bodies with no shape that follow the props that are not dynamic, which need have no body of their own. */
  handles: Map<SceneNode, Body>;
  /** The slots of two props that it lets overlap. */
  overlapping?: [number, number];
}

const angleOf = (node: SceneNode | undefined): number => (node ? poseOfNode(node).angle : 0);

/** The working side of one `<game-joint>`. */
export class Link {
  readonly #joint: Joint;
  readonly #unhook: (() => void)[];
  #fastening: Fastening | undefined;
  #built: Built | undefined;

  constructor(joint: Joint) {
    const game = joint.game!;
    this.#joint = joint;
    this.#unhook = [game.hooks.on('scene', () => this.#update()), game.hooks.on('input', () => this.#update())];
  }

  dispose(): void {
    this.reset();
    for (const unhook of this.#unhook) unhook();
  }

  /** Lets go, to be fastened anew where its props then are. */
  reset(): void {
    this.#dismantle();
    this.#fastening = undefined;
  }

  changed(name: string): void {
    if (name === 'length' || name === 'frequency' || name === 'damping') this.#dismantle();
    else this.reset();
  }

  /** Just before the library steps. */
  follow(seconds: number): void {
    const { motion } = this.#joint.scene!;
    for (const [node, handle] of this.#built!.handles) {
      if (!node.inPlay) continue;
      const pose = poseOfNode(node);
      const from = poseOfBody(handle);
      // The scene forgets where a teleported node was. Dragging the other end there in one step would fling it.
      const wasPut = motion.previousX[node.slot] === node.worldX && motion.previousY[node.slot] === node.worldY;
      if (wasPut && !isSamePose(from, pose) && Math.abs(shortestTurn(pose.angle - from.angle)) < 1e-9) {
        handle.setTransform(pose, pose.angle);
      }
      drive(handle, pose, seconds);
    }
  }

  #update(): void {
    const { scene, game, owner, parent } = this.#joint;
    if (!scene) {
      return owner.report('It stands directly in the canvas, and holds nothing. Put it inside the scene of its props.');
    }
    if (scene !== game!.director.active) return;
    if (scene.settings.physics !== 'rigid') {
      owner.report('It holds nothing in an arcade scene. Give the scene physics="rigid".');
    }
    scene.sync();
    // A prop that was destroyed breaks the joint. One that only left the page may have been replaced by a framework.
    const { from, to } = this.#fastening ?? {};
    if ([from, to].some((node) => node && node.scene !== scene && !node.destroyed)) this.reset();
    if (!(scene.physics instanceof RigidPhysics) || parent?.inPlay === false) return this.#dismantle();
    this.#fastening ??= this.#fasten();
    if (this.#fastening && !this.#isSound(scene.physics)) this.#build(scene.physics, this.#fastening);
  }

  #fasten(): Fastening | undefined {
    const ends = findEnds(this.#joint);
    if (typeof ends === 'string') return void this.#joint.owner.report(ends);
    const { from, to } = ends;
    const [start, end] = anchorsOf(this.#joint.settings, ends);
    const fromPoint = from.transform().undo(start.x, start.y);
    const toPoint = to?.transform().undo(end.x, end.y) ?? end;
    // A prop that is scaled to nothing has no points, until it grows.
    if (!Number.isFinite(fromPoint.x + toPoint.x)) return;
    if (!from.dynamic && !to?.dynamic) {
      this.#joint.owner.report('Neither of its ends is dynamic, so it moves nothing. Give one of them dynamic.');
    }
    if ([from, to].some((node) => node?.dynamic && !node.hasBody && !node.hidden)) {
      this.#joint.owner.report(
        'A dynamic prop at one of its ends has no body. Give that prop a size, and do not make it fixed.',
      );
    }
    const distance = Math.hypot(end.x - start.x, end.y - start.y);
    const turn = angleOf(to) - angleOf(from);
    const anchors = { fromAnchor: new Anchor(from, fromPoint), toAnchor: to && new Anchor(to, toPoint) };
    return { from, to, ...anchors, end, distance, turn };
  }

  /** Whether what was built still holds the bodies that its props have now, at the right places. */
  #isSound(physics: RigidPhysics): boolean {
    const { from, to, fromAnchor, toAnchor } = this.#fastening!;
    if (this.#built?.pairs !== physics.pairs) return false;
    const { joint, handles } = this.#built;
    if (!fromAnchor.isAt(joint.getLocalAnchorA()) || toAnchor?.isAt(joint.getLocalAnchorB()) === false) return false;
    const holds = (node: SceneNode, body: Body): boolean =>
      node.inPlay && body === (node.dynamic ? physics.simulation.bodies.get(node.slot)?.body : handles.get(node));
    // Putting a body somewhere takes the whole turns off its angle, and a weld would wind them back.
    const slip = joint instanceof WeldJoint
      ? joint.getBodyB().getAngle() - joint.getBodyA().getAngle() - joint.getReferenceAngle()
      : 0;
    return holds(from, joint.getBodyA()) && (!to || holds(to, joint.getBodyB())) && Math.abs(slip) < Math.PI;
  }

  #build(physics: RigidPhysics, fastening: Fastening): void {
    const { from, to } = fastening;
    const { simulation, pairs } = physics;
    const { world } = simulation;
    this.#dismantle();
    if (!from.dynamic && !to?.dynamic) return;
    if ([from, to].some((node) => node && (!node.inPlay || (node.dynamic && !node.hasBody)))) return;
    const handles = new Map<SceneNode, Body>();
    const bodyOf = (node: SceneNode): Body => {
      if (node.dynamic) return physics.bodyAt(node.slot)!;
      const pose = poseOfNode(node);
      return handles.set(node, world.createBody({ type: 'kinematic', position: pose, angle: pose.angle })).get(node)!;
    };
    const joint = world.createJoint(this.#make(bodyOf(from), to ? bodyOf(to) : simulation.ground, fastening))!;
    const overlapping: Built['overlapping'] = to && !(joint instanceof DistanceJoint)
      ? [from.slot, to.slot]
      : undefined;
    if (overlapping) pairs.join(...overlapping, 1);
    for (const body of [joint.getBodyA(), joint.getBodyB()]) body.setAwake(true);
    this.#built = { physics, pairs, joint, handles, overlapping };
    physics.followers.add(this);
  }

  #make(bodyA: Body, bodyB: Body, { fromAnchor, toAnchor, end, distance, turn }: Fastening): LibraryJoint {
    const { type, length, frequency, damping } = this.#joint.settings;
    const shared = {
      bodyA, bodyB, localAnchorA: fromAnchor.local, localAnchorB: toAnchor?.local ?? end, collideConnected: true,
    };
    const apart = bodyB.getAngle() - bodyA.getAngle();
    if (type === 'pin') return new RevoluteJoint({ ...shared, referenceAngle: apart });
    if (type === 'weld') return new WeldJoint({ ...shared, referenceAngle: apart + shortestTurn(turn - apart) });
    return new DistanceJoint({
      ...shared, length: length ?? distance, frequencyHz: type === 'spring' ? frequency : 0, dampingRatio: damping,
    });
  }

  #dismantle(): void {
    if (!this.#built) return;
    const { physics, pairs, joint, handles, overlapping } = this.#built;
    const world = joint.getBodyA().getWorld();
    // The library has destroyed it already if it has destroyed one of its bodies.
    for (let edge = joint.getBodyA().getJointList(); edge; edge = edge.next) {
      if (edge.joint === joint) world.destroyJoint(joint);
    }
    for (const handle of handles.values()) world.destroyBody(handle);
    if (overlapping) pairs.join(...overlapping, -1);
    physics.followers.delete(this);
    this.#built = undefined;
  }
}
