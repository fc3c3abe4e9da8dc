import { expect } from 'chai';
import { World } from './world.js';

/** Level ground at y 0, a slope from x 0 to 200, and level ground again. A positive angle goes down to the right. */
function hillside(degrees, kind = 'polygon') {
  const world = new World({ gravityY: 1000 });
  const drop = 200 * Math.tan((degrees * Math.PI) / 180);
  const top = [-200, 0, 0, 0, 200, drop, 600, drop];
  world.solid(0, 0, 0, 0, { shape: kind, points: kind === 'line' ? top : [...top, 600, 900, -200, 900] });
  return { world, drop };
}

function stayGrounded(world, body, steps, before) {
  for (let step = 0; step < steps; step++) {
    world.step(1, () => before?.(step));
    expect(body.grounded, `step ${step}`).to.equal(true);
  }
}

describe('slopes', () => {
  for (const options of [{}, { controlled: true }, { controlled: true, shape: 'circle' }]) {
    it(`hold a body still at 30 degrees: ${JSON.stringify(options)}`, () => {
      const { world } = hillside(30);
      const body = world.dynamic(100, 0, 12, 12, options);
      world.step(60);
      const { y } = body;
      stayGrounded(world, body, 300, () => body.drive(0));
      expect(body.x).to.be.closeTo(100, 1e-6);
      expect(body.y).to.be.closeTo(y, 1e-6);
      expect(world.counts).to.eql([1, 0]);
    });
  }

  for (const kind of ['polygon', 'line']) {
    for (const shape of ['rect', 'circle']) {
      for (const degrees of [45, -45]) {
        it(`keep a ${shape} grounded and at speed walking over a ${kind} that falls by ${degrees} degrees`, () => {
          const { world, drop } = hillside(degrees, kind);
          const hero = world.dynamic(-51, -12, 12, 12, { controlled: true, shape });
          stayGrounded(world, hero, 180, () => hero.drive(120));
          expect(hero.x).to.be.closeTo(309, 0.01);
          expect(hero.y).to.be.closeTo(drop - 12, 0.01);
          expect(world.counts).to.eql([1, 0]);
        });
      }
    }
  }

  it('may be a turned box', () => {
    const world = new World({ gravityY: 1000 });
    world.solid(-200, 100, 400, 20, { angle: 30 });
    const hero = world.dynamic(-100, 0, 12, 16, { controlled: true });
    world.step(60);
    stayGrounded(world, hero, 60, () => hero.drive(120));
    expect(hero.x).to.be.closeTo(20, 0.01);
  });

  it('cannot be climbed or stood on at 70 degrees', () => {
    const { world } = hillside(-70);
    const hero = world.dynamic(-50, -12, 12, 12, { controlled: true });
    const dropped = world.dynamic(100, -500, 12, 12, { controlled: true });
    stayGrounded(world, hero, 120, () => (hero.drive(120), dropped.drive(0)));
    expect(hero.y).to.be.closeTo(-12, 0.01);
    expect(dropped.y).to.be.closeTo(-12, 0.01);
  });

  it('let a player push a crate up', () => {
    const { world } = hillside(-30);
    const hero = world.crate(-60, -16, 16, { controlled: true });
    const crate = world.crate(-30, -16, 16, { friction: 0.3 });
    stayGrounded(world, hero, 150, () => hero.drive(100));
    expect(crate.x).to.be.above(100);
    expect(crate.x - hero.x).to.be.closeTo(16, 0.02);
    expect(world.ended).to.eql([]);
  });

  it('let a ball roll down', () => {
    const { world } = hillside(30);
    const ball = world.dynamic(20, -10, 10, 10, { shape: 'circle' });
    world.step(90);
    expect(ball.x).to.be.above(200);
  });

  it('hold a body in a steep V, grounded and asleep', () => {
    const world = new World({ gravityY: 1000 });
    world.solid(0, 0, 0, 0, { shape: 'line', points: [-30, 0, 0, 100, 30, 0] });
    const ball = world.dynamic(-12, -20, 16, 16, { shape: 'circle' });
    world.step(120);
    expect(ball.x).to.be.closeTo(-8, 0.01);
    expect([ball.vx, ball.vy, ball.grounded, world.motion.movedCount]).to.eql([0, 0, true, 0]);
  });

  it('do not pull a walker down a ledge, or a jumper back', () => {
    const world = new World({ gravityY: 1000 });
    world.solid(0, 0, 20, 10);
    world.solid(0, 10, 200, 10);
    const hero = world.dynamic(9, -10, 10, 10, { controlled: true });
    world.step(6, () => hero.drive(120));
    expect([hero.grounded, hero.y]).to.eql([false, -10]);
    world.step(30);
    hero.drive(120, -100);
    world.step();
    expect(hero.grounded).to.equal(false);
  });
});

describe('a jump-through platform', () => {
  it('lets a body up and sideways through it, and holds it from above', () => {
    const world = new World({ gravityY: 1000 });
    world.solid(0, 0, 100, 8, { jumpThrough: true });
    const jumper = world.dynamic(10, 20, 10, 10, { vy: -300 });
    const short = world.dynamic(30, 20, 10, 10, { vy: -230 });
    const passer = world.dynamic(-20, 0, 10, 10, { vx: 200, gravityScale: 0, mask: 1, groups: 1 });
    const faller = world.dynamic(60, -900, 10, 10, { vy: 9000 });
    world.step(60);
    expect([jumper.y, jumper.grounded, faller.y]).to.eql([-10, true, -10]);
    expect(short.y).to.be.above(100);
    expect(passer.x).to.be.closeTo(180, 1e-6);
  });

  it('picks a body up as it rises', () => {
    const world = new World({ gravityY: 1000, walls: ['bottom'], height: 100 });
    const lift = world.solid(0, 120, 100, 8, { jumpThrough: true, vy: -100 });
    const hero = world.dynamic(10, 90, 10, 10);
    world.step(60);
    expect(hero.y).to.be.closeTo(lift.y - 10, 1e-6);
  });
});

describe('a moving solid', () => {
  for (const [axis, [vx, vy]] of Object.entries({ x: [100, 0], y: [0, 100] })) {
    for (const solid of [false, true]) {
      it(`reversing along ${axis} carries a ${solid ? 'solid ' : ''}rider, who can walk and jump`, () => {
        const world = new World({ gravityY: 1000 });
        const hero = world.dynamic(50, -16, 12, 16, { controlled: true, solid });
        const lift = world.solid(0, 0, 200, 10);
        world.step(5);
        const reverse = (step) => (step % 50 < 25 ? lift.drive(vx, vy) : lift.drive(-vx, -vy));
        stayGrounded(world, hero, 200, reverse);
        expect(hero.x - lift.x).to.be.closeTo(50, 1e-6);
        stayGrounded(world, hero, 60, (step) => (reverse(step), hero.drive(60)));
        expect(hero.x - lift.x).to.be.closeTo(110, 1e-6);
        expect(hero.y - lift.y).to.be.closeTo(-16, 1e-6);
        expect(world.counts).to.eql([1, 0]);
        hero.drive(0, -300);
        world.step(6);
        expect(hero.grounded).to.equal(false);
        expect(hero.y - lift.y).to.be.below(-30);
      });
    }

    for (const order of [[0, 1, 2, 3, 4, 5, 6], [6, 5, 4, 3, 2, 1, 0]]) {
      it(`reversing along ${axis} carries a whole stack, added in the order ${order}`, () => {
        const world = new World({ gravityY: 1000 });
        const lift = world.solid(0, 0, 200, 10);
        const crates = order.map((level) => world.crate(50, -20 * (level + 1), 20));
        world.step(30);
        world.step(190, (step) => (step % 50 < 25 ? lift.drive(-vx, -vy) : lift.drive(vx, vy)));
        for (const [index, crate] of crates.entries()) {
          expect(crate.x - lift.x).to.be.closeTo(50, 0.01);
          expect(crate.y - lift.y).to.be.closeTo(-20 * (order[index] + 1), 0.01);
        }
        expect(world.counts).to.eql([7, 0]);
      });
    }
  }

  it('pushes a sleeping body at any speed, and a row of crates', () => {
    const world = new World();
    const [body, first, second] = [world.dynamic(250, 0, 4, 4), world.crate(250, 20, 4), world.crate(270, 20, 4)];
    const blade = world.solid(0, -50, 2, 100);
    world.step(5);
    blade.drive(6000);
    world.step(5);
    expect(body.x).to.be.closeTo(502, 1e-6);
    expect(first.x).to.be.closeTo(502, 0.01);
    expect(second.x).to.be.at.least(505.99);
  });

  it('is stopped by nothing, and crushes no body through the floor', () => {
    const world = new World({ gravityY: 1000 });
    world.solid(-100, 0, 300, 2);
    const press = world.solid(-100, -100, 300, 50, { vy: 60 });
    const body = world.dynamic(0, -16, 16, 16);
    world.step(48, () => expect(body.y).to.be.at.most(-15.99));
    expect(press.y).to.be.closeTo(-52, 1e-6);
    expect(body.touching).to.include(press.slot);
  });

  it('slides from under a rider that a wall holds back', () => {
    const world = new World({ gravityY: 1000 });
    world.solid(100, -50, 10, 49);
    const lift = world.solid(-200, 0, 300, 10, { vx: 100 });
    const rider = world.dynamic(50, -10, 10, 10);
    stayGrounded(world, rider, 60);
    expect([rider.x, rider.vx]).to.eql([90, 0]);
    lift.drive(-100);
    stayGrounded(world, rider, 30);
    expect(rider.x).to.be.closeTo(40, 1e-6);
  });

  it('sets a rider down on a floor that it sinks through, and picks it up again', () => {
    const world = new World({ gravityY: 1000 });
    world.solid(-100, 50, 106, 10);
    const lift = world.solid(6, 0, 50, 200, { vy: 100 });
    const rider = world.dynamic(0, -10, 10, 10);
    world.step(10);
    stayGrounded(world, rider, 50);
    expect(rider.y).to.equal(40);
    lift.drive(0, -100);
    stayGrounded(world, rider, 60);
    expect(rider.y).to.be.closeTo(-10, 1e-6);
  });

  it('carries a player who pushes a crate on it', () => {
    const world = new World({ gravityY: 1000 });
    const [crate, hero] = [world.crate(40, -16, 16, { friction: 0.5 }), world.crate(10, -16, 16, { controlled: true })];
    const lift = world.solid(0, 0, 400, 10);
    world.step(5);
    stayGrounded(world, hero, 120, (step) => {
      lift.drive(step % 40 < 20 ? 80 : -80, step % 30 < 15 ? 100 : -100);
      hero.drive(60);
    });
    expect(crate.x - hero.x).to.be.closeTo(16, 0.02);
    expect(crate.x - lift.x).to.be.above(100);
    expect(world.counts).to.eql([3, 0]);
  });

  it('lets a body that it pins to a wall fall out of the gap', () => {
    const world = new World({ gravityY: 100, walls: ['left'] });
    world.solid(20, -500, 50, 540, { vx: -15 });
    const body = world.dynamic(0, 0, 16, 16);
    world.step(60, () => expect(body.x).to.be.at.least(-0.01));
    expect(body.y).to.be.within(50, 60);
  });

  it('does not shoot away a ball that it squeezes against a wall', () => {
    const world = new World({ walls: ['left'] });
    const paddle = world.dynamic(30, 0, 60, 10, { solid: true, controlled: true, lockY: true });
    const ball = world.dynamic(5, -2, 8, 8, { vx: -100, vy: 20, bounce: 1 });
    world.step(40, () => paddle.drive(-200));
    expect(Math.abs(ball.vx)).to.be.below(2000);
    expect([ball.vy, ball.x >= 0]).to.eql([20, true]);
  });

  it('flings nothing when it is given a new angle outright', () => {
    const world = new World();
    const door = world.solid(-50, -2, 100, 4, { angle: 10 });
    const body = world.dynamic(1, 30, 8, 8);
    world.step(5);
    door.change({ angle: 90 });
    world.step(5);
    expect(body.x).to.be.closeTo(2, 1e-6);
  });

  it('gives a bouncing ball its own speed', () => {
    const world = new World();
    world.solid(0, 0, 10, 50, { vx: 100 });
    const ball = world.dynamic(50, 20, 8, 8, { vx: -100, bounce: 1 });
    world.step(30);
    expect(ball.vx).to.be.closeTo(300, 1e-6);
  });

  it('carries a rider when it is moved after the solver, as the child of a body is', () => {
    const world = new World({ gravityY: 1000 });
    const tray = world.solid(0, 0, 100, 10);
    const rider = world.dynamic(10, -10, 10, 10);
    world.step(5);
    world.afterSolve = () => tray.place(tray.x + 2, 0, false);
    world.step(60);
    expect(rider.x - tray.x).to.be.closeTo(10, 2.01);
  });

  it('that spins carries what stands on it', () => {
    const world = new World({ gravityY: 1000 });
    world.solid(-100, 0, 200, 200, { shape: 'circle', spin: 10 });
    const rider = world.dynamic(-5, -10, 10, 10, { controlled: true });
    world.step(2);
    stayGrounded(world, rider, 60);
    expect(rider.x + 5).to.be.closeTo(105 * Math.sin(Math.PI / 18), 1.5);
  });

  it('that spins bats a ball away', () => {
    const world = new World();
    const bat = world.solid(-100, -2, 200, 4, { spin: 720 });
    const ball = world.dynamic(50, 50, 6, 6, { shape: 'circle' });
    world.step(6, () => expect(world.physics.overlaps(ball.slot, bat.slot)).to.equal(false));
    expect(Math.hypot(ball.vx, ball.vy)).to.be.above(700);
    expect(ball.vx).to.be.below(0);
  });
});
