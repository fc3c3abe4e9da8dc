import { expect } from 'chai';
import { CollisionEvent } from '../../elements/index.ts';
import { holdKeys, mountScene, record } from '../helpers/game.js';

const square = 'width="10" height="10"';
const types = (events) => events.map(({ type }) => type);

describe('collision events', () => {
  it('go to both elements with the first contact, bubble, and come again at the end', async () => {
    const { game, ball, wall } = await mountScene(`<game-prop id="ball" ${square} dynamic vx="600" bounce="1"></game-prop>
      <game-prop id="wall" x="35" y="-20" width="2" height="50" solid></game-prop>`);
    const events = record(document.body, 'collision', 'collisionend');
    game.step(10);
    expect(events.map(({ type, other, side, normal }) => [type, other, side, normal])).to.eql([
      ['collision', wall, 'right', { x: -1, y: 0 }], ['collision', ball, 'left', { x: 1, y: 0 }],
      ['collisionend', wall, 'right', { x: -1, y: 0 }], ['collisionend', ball, 'left', { x: 1, y: 0 }],
    ]);
    expect(events[0]).to.be.instanceOf(CollisionEvent).and.include({ composed: true });
    expect(events[0].point.x).to.be.closeTo(35, 0.01);
  });

  it('give the depth of an overlap, and name the scene for a wall', async () => {
    const { game, scene, ghost, ball } = await mountScene(`<game-prop x="50" y="50" ${square}></game-prop>
      <game-prop id="ghost" x="100" y="50" ${square}></game-prop><game-prop id="ball" x="5" y="5" ${square} dynamic vy="-600"></game-prop>`, 'walls="top"');
    const [overlaps, bumps] = [record(ghost, 'collision'), record(ball, 'collision')];
    ghost.x = 57;
    game.step();
    expect([overlaps[0].depth, overlaps[0].side, bumps[0].other, bumps[0].side]).to.eql([3, 'left', scene, 'top']);
  });

  for (const shape of ['width="4" height="4"', 'shape="circle" radius="2"']) {
    it(`are not skipped at 6,000 px/s by ${shape}`, async () => {
      const { game, shot, mist } = await mountScene(`<game-prop id="shot" ${shape} dynamic vx="6000"></game-prop>
        <game-prop id="mist" x="130" width="8" height="8"></game-prop><game-prop x="450" y="-9" width="2" height="30" solid></game-prop>`);
      const [hits, crossings] = [record(shot, 'collision'), record(mist, 'collision', 'collisionend')];
      game.step(30);
      expect([Math.round(shot.x), hits.length, types(crossings)]).to.eql([446, 2, ['collision', 'collisionend']]);
    });
  }

  it('leave out a pair in which nothing has changed, until one moves, changes shape, is shown or is added', async () => {
    const changes = [
      ({ second }) => (second.x = 1), ({ second }) => (second.width = 11),
      ({ second, game }) => ((second.hidden = true), game.step(), (second.hidden = false)),
      ({ second }) => second.replaceWith(second.cloneNode()),
    ];
    for (const change of changes) {
      const parts = await mountScene(`<game-prop id="first" ${square}></game-prop><game-prop id="second" ${square}></game-prop>`);
      const events = record(parts.first, 'collision');
      parts.second.fill = 'red';
      parts.game.step(3);
      expect(events).to.have.length(0);
      change(parts);
      parts.game.step(3);
      expect(events, String(change)).to.have.length(1);
    }
  });

  it('leave out ancestors, masked groups, groups without a size, fixed nodes and scenery', async () => {
    const { game, mover } = await mountScene(`<game-prop id="mover" ${square} vx="1" mask="default red">
        <game-prop><game-prop ${square}></game-prop></game-prop></game-prop>
      <game-prop ${square} groups="blue"></game-prop><game-prop ${square} mask="red"></game-prop><game-prop x="5" y="5"></game-prop>
      <game-prop ${square} fixed></game-prop><game-sprite ${square}></game-sprite><game-text text="Hello"></game-text>
      <game-prop id="red" ${square} groups="blue, red"></game-prop><game-sprite id="sensor" ${square} sensor></game-sprite>`);
    game.step();
    expect(mover.touching.map(({ id }) => id)).to.have.members(['red', 'sensor']);
  });

  it('stop at the first enemy for a bullet that destroys itself, however it does that', async () => {
    for (const end of [(bullet) => bullet.destroy(), (bullet) => bullet.remove(), (bullet) => (bullet.hidden = true)]) {
      const { game, bullet } = await mountScene(`<game-prop id="bullet" ${square} vx="1"></game-prop>${`<game-prop ${square}></game-prop>`.repeat(3)}`);
      const hit = [];
      bullet.addEventListener('collision', () => end(bullet));
      game.addEventListener('collision', ({ target, other }) => other === bullet && hit.push(target));
      game.step(3);
      expect(hit, String(end)).to.have.length(1);
    }
  });

  it('end once for a plate whose crate leaves the DOM', async () => {
    const { game, crate, plate } = await mountScene(`<game-prop id="crate" ${square} dynamic></game-prop>
      <game-prop id="plate" y="20" ${square} solid></game-prop>`, 'gravity="900"');
    game.step(200);
    const events = record(plate, 'collision', 'collisionend');
    expect(plate.touching).to.eql([crate]);
    crate.remove();
    game.step(5);
    expect([events.map(({ type, other }) => [type, other]), plate.touching]).to.eql([[['collisionend', crate]], []]);
  });

  it('are not sent to a silent prop, though its partner hears', async () => {
    const { game, loud } = await mountScene(`<game-prop ${square} silent vx="1"></game-prop><game-prop id="loud" ${square}></game-prop>`);
    const targets = [];
    game.addEventListener('collision', ({ target }) => targets.push(target));
    game.step();
    expect(targets).to.eql([loud]);
  });

  it('run every handler, and a handler may resize its prop', async () => {
    const { game, scene, prop } = await mountScene(`<game-prop id="prop" ${square} vx="1" data-hits="0"></game-prop><game-prop ${square}></game-prop>`, 'cell="8"');
    prop.addEventListener('collision', () => (prop.width = 80));
    prop.addEventListener('collision', () => prop.dataset.hits++);
    game.step(3);
    expect([scene.at(70, 5), prop.dataset.hits]).to.eql([[prop], '1']);
  });
});

describe('platforms and queries through elements', () => {
  for (const path of ['80 0', '0 -40']) {
    it(`carries a rider on a lift that goes to ${path} and back, who can walk and jump`, async () => {
      const { game, rider, lift } = await mountScene(`<game-prop id="rider" x="10" y="50" ${square} controls="platformer" speed="30"></game-prop>
        <game-prop path="${path}" id="lift" y="60"><game-prop width="60" height="8" solid></game-prop></game-prop>`, 'gravity="900"');
      for (let step = 0; step < 200; step++) {
        game.step();
        expect(rider.grounded, `step ${step}`).to.equal(true);
      }
      expect(rider.x - lift.x).to.be.closeTo(10, 2);
      game.focus();
      await holdKeys('ArrowRight');
      game.step(30);
      expect(rider.x - lift.x).to.be.closeTo(25, 2);
      await holdKeys('Space');
      game.step(10);
      expect(lift.y - rider.y).to.be.above(20);
    });
  }

  it('lets a jump through a jump-through platform, and lands on it', async () => {
    const { game, prop } = await mountScene(`<game-prop id="prop" y="80" ${square} dynamic vy="-350"></game-prop>
      <game-prop y="50" width="40" height="4" jump-through></game-prop>`, 'gravity="900"');
    game.step(90);
    expect(prop.y).to.be.closeTo(40, 0.01);
  });

  it('collides by the inset box', async () => {
    const { game, prop } = await mountScene(`<game-prop id="prop" ${square} inset="1 2 3" dynamic vx="-99"></game-prop>`, 'gravity="900" walls');
    game.step(90);
    expect([prop.x, prop.y].map(Math.round)).to.eql([-2, 93]);
  });

  it('tests a prop against a collection, and lists the bodies in a zone', async () => {
    const { game, scene, zone } = await mountScene(`<game-prop id="zone" width="50" height="50"></game-prop>
      ${[0, 30, 60].map((x) => `<game-prop class="crate" id="at${x}" x="${x}" ${square} vy="1"></game-prop>`).join('')}`);
    game.step();
    const inside = [...scene.querySelectorAll('.crate')].filter((crate) => crate.overlaps(zone));
    expect(inside.map(({ id }) => id)).to.eql(['at0', 'at30']);
    expect(zone.touching).to.have.members(inside);
  });

  it('answers point, box and ray queries, without a step', async () => {
    const { scene, near, far } = await mountScene(`<game-prop id="near" x="20" ${square}></game-prop><game-prop id="far" x="60" ${square}></game-prop>`);
    expect([scene.within(0, 0, 100, 5), scene.within(40, 0, -15, 5), scene.at(15, 5)]).to.eql([[far, near], [near], []]);
    expect(scene.raycast(0, 5, 100, 5)).to.deep.include({ element: near, x: 20, y: 5, distance: 20, normal: { x: -1, y: 0 } });
    near.y = 50;
    expect([scene.raycast(0, 5, 100, 5).element, scene.raycast(0, 20, 100, 20)]).to.eql([far, null]);
  });
});
