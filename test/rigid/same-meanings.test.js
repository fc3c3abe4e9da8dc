import { expect } from 'chai';
import { key, mountScene, record } from '../helpers/game.js';
import { crate, FLOOR, log, prop, trace } from './world.js';

// Each case runs under both, so that the two cannot come to mean different things.
for (const physics of ['rigid', 'arcade']) {
  const mount = (content, attributes = 'gravity="900"') => mountScene(content, `physics="${physics}" ${attributes}`);

  describe(`${physics} physics`, () => {
    for (const shape of ['circle', 'rect']) {
      it(`stops a 4 px ${shape} at 6,000 px/s at a 2 px wall, and tells of a zone on the way`, async () => {
        const { game, ball } = await mount(`${prop('ball', `x="7" y="50" width="4" height="4" shape="${shape}" vx="6000" dynamic`)}
          ${prop('zone', 'x="150" width="8" height="100"')}${prop('post', 'x="450" width="2" height="100" solid')}`, '');
        const heard = log(ball);
        game.step(60);
        expect(ball.x).to.be.closeTo(446, 0.2);
        expect(heard).to.eql(['+zone right', '-zone', '+post right']);
      });
    }

    it('does not let a fast ball through a thin dynamic plank', async () => {
      const { game, ball, plank } = await mount(`${prop('ball', 'x="7" y="48" radius="2" shape="circle" vx="6000" solid dynamic')}
        ${prop('plank', 'x="450" width="2" height="100" solid dynamic mass="9"')}`, '');
      game.step(10);
      expect(ball.x).to.be.below(plank.x);
      expect(plank.vx).to.be.closeTo(600, 5);
    });

    it('falls, drags and caps speed by the same sums', async () => {
      const { game, stone, feather, capped } = await mount(`${prop('stone', 'width="8" height="8" dynamic gravity-scale="0.5"')}
        ${prop('feather', 'x="50" width="8" height="8" dynamic gravity-scale="0" vx="100" drag="2"')}
        ${prop('capped', 'x="200" width="8" height="8" dynamic max-speed="10"')}`);
      game.step(60);
      expect([stone.y, stone.vy, feather.vx, capped.y, capped.vy].map((value) => value.toFixed(2))).to.eql(['228.75', '450.00', '13.53', '10.00', '10.00']);
    });

    it('lands once and flush, with all of the event\'s fields', async () => {
      const { game, box, floor } = await mount(FLOOR + crate('box', 0, 268));
      const [heard, events] = [log(box), record(floor, 'collision')];
      game.step(300);
      expect([heard, box.grounded, box.touching, floor.touching]).to.eql([['+floor bottom'], true, [floor], [box]]);
      expect(box.y).to.be.closeTo(368, 0.06);
      expect([events[0].other, events[0].side, events[0].normal]).to.eql([box, 'top', { x: 0, y: 1 }]);
      expect(Math.hypot(events[0].point.x - 16, events[0].point.y - 400)).to.be.below(0.5);
      expect(events[0].depth).to.be.within(0, 7);
    });

    it('rebounds by the larger bounce and comes to rest, and keeps a slow ball going with no gravity', async () => {
      const { game, ball } = await mount(FLOOR + prop('ball', 'y="280" radius="10" shape="circle" dynamic bounce="0.5"'));
      expect(Math.min(...trace(game, 300, () => ball.y).slice(30))).to.be.closeTo(355, 2.5);
      expect([ball.vy, ball.grounded]).to.eql([0, true]);
      const room = await mount(prop('ball', 'x="175" y="40" radius="10" shape="circle" dynamic bounce="1" vx="10"'), 'walls');
      const heard = log(room.ball);
      room.game.step(60);
      expect([Math.round(room.ball.vx), heard]).to.eql([-10, ['+wall right', '-wall']]);
    });

    it('slides for ever with no friction, and stops by the larger friction', async () => {
      const { game, ice, rubber } = await mount(FLOOR + crate('ice', 500, 368, 'vx="90"') + crate('rubber', 0, 368, 'vx="90" friction="0.5"'));
      game.step(60);
      expect(ice.x).to.be.closeTo(590, 0.1);
      expect(rubber.x).to.be.closeTo(8.3, 0.5);
    });

    for (const shape of ['rect', 'circle']) {
      it(`slides a ${shape} over 100 flush blocks without a trip`, async () => {
        const blocks = Array.from({ length: 100 }, (_, index) => prop('', `x="${index * 16}" y="100" width="16" height="16" solid`));
        const { game, box } = await mount(blocks.join('') + prop('box', `x="0.3" y="84" width="16" height="16" shape="${shape}" vx="121.7" dynamic`), 'gravity="1000"');
        const events = record(box, 'collision');
        expect(trace(game, 600, () => box.grounded)).not.to.include(false);
        expect(box.x).to.be.closeTo(1217.3, shape === 'rect' ? 0.5 : 5);
        expect(new Set(events.map(({ side }) => side))).to.eql(new Set(['bottom']));
      });
    }

    it('shares a blow by mass, while what is not solid pushes nothing and passes its like', async () => {
      const ghost = (id, x, vx) => prop(id, `x="${x}" y="200" width="32" height="32" dynamic vx="${vx}"`);
      const { game, heavy, light, first, second, box } = await mount(`${crate('heavy', 0, 0, 'mass="3" vx="100"')}${crate('light', 50, 0)}
        ${ghost('first', 0, 100)}${ghost('second', 40, 0)}${crate('box', 110, 200)}`, '');
      const heard = log(first);
      game.step(60);
      expect([heavy.vx, light.vx, first.x, second.x, box.x].map(Math.round)).to.eql([75, 75, 78, 40, 110]);
      expect(heard).to.eql(['+second right', '-second', '+box right']);
    });

    it('goes by groups and masks, live, and never meets an ancestor', async () => {
      const { game, ghost, box, child } = await mount(`${FLOOR}${crate('ghost', 0, 360, 'mask="ghosts"')}${crate('box', 100, 360)}
        ${prop('parent', 'x="200" y="300" width="50" height="50" solid', crate('child', 0, 0))}`);
      const heard = log(box);
      game.step(90);
      expect([ghost.y > 500, Math.round(box.y), Math.round(child.worldY), Math.round(child.y)]).to.eql([true, 368, 368, 68]);
      box.groups = 'none';
      game.step(60);
      expect([box.y > 500, heard]).to.eql([true, ['+floor bottom', '-floor']]);
    });

    it('lets a body up through a jump-through platform, and holds it on top', async () => {
      const { game, box } = await mount(prop('ledge', 'y="100" width="99" height="8" jump-through') + crate('box', 20, 150, 'vy="-500"'));
      game.step(120);
      expect([Math.round(box.y), box.grounded]).to.eql([68, true]);
    });

    it('holds a ball inside a concave cup, and on a line', async () => {
      const ball = (id, x) => prop(id, `x="${x}" y="-50" radius="5" shape="circle" dynamic`);
      const { game, inCup, onLine } = await mount(`${ball('inCup', 40)}${ball('onLine', 240)}
        ${prop('cup', 'shape="polygon" points="0 0, 10 0, 10 80, 90 80, 90 0, 100 0, 100 90, 0 90" solid')}
        ${prop('wire', 'x="200" y="30" shape="line" points="0 0, 100 0" solid')}`);
      game.step(120);
      expect([inCup.y, onLine.y].map(Math.round)).to.eql([70, 20]);
    });

    it('ends a pair when a prop is removed, wakes what lay on it, and hits one enemy with one bullet', async () => {
      const { game, floor, lower, upper } = await mount(FLOOR + crate('lower', 0, 368) + crate('upper', 0, 336));
      const heard = log(floor);
      game.step(120);
      lower.remove();
      game.step(60);
      expect([heard, Math.round(upper.y)]).to.eql([['+lower top', '-lower', '+upper top'], 368]);
      const enemies = ['near', 'middle', 'far'].map((id, index) => prop(id, `x="${40 + index * 10}" width="8" height="8"`));
      const range = await mount(enemies.reverse().join('') + prop('bullet', 'width="4" height="4" dynamic vx="6000"'), '');
      const hits = log(range.bullet);
      range.bullet.addEventListener('collision', () => range.bullet.destroy());
      range.game.step(2);
      expect(hits).to.eql(['+near right', '-near']);
    });

    it('tells a silent prop nothing, and nobody of a pair that never moved', async () => {
      const { game, quiet, floor } = await mount(FLOOR + crate('quiet', 0, 360, 'silent vy="60"') + crate('still', 100, 368), '');
      const heard = [log(quiet), log(floor)];
      game.step(30);
      expect([heard, quiet.touching]).to.eql([[[], ['+quiet top']], [floor]]);
    });

    it('answers queries, teleports out of solids, and sweeps with moveBy', async () => {
      const { game, scene, box, post } = await mount(FLOOR + crate('box', 0, 300) + prop('post', 'x="200" y="300" width="2" height="100" solid'));
      game.step(60);
      expect([scene.at(16, 390), scene.within(100, 350, 200, 10), scene.raycast(-50, 390, 500, 390).element]).to.eql([[box], [post], box]);
      box.moveBy(500, 0);
      expect(box.x).to.be.closeTo(168, 0.1);
      Object.assign(box, { x: 300, y: 378 });
      game.step(30);
      expect([box.x, box.y, box.vy].map(Math.round)).to.eql([300, 368, 0]);
    });

    it('walks and jumps a platformer to its height, upright, with no rebound', async () => {
      const { game, hero } = await mount(FLOOR + prop('hero', 'y="300" width="12" height="16" controls="platformer" bounce="1" friction="1"'));
      game.step(60);
      key(game, 'keydown', 'ArrowRight');
      game.step(30);
      key(game, 'keydown', 'Space');
      expect(384 - Math.min(...trace(game, 60, () => hero.y))).to.be.closeTo(48, 0.5);
      expect([hero.x, hero.y, hero.angle, hero.vy].map(Math.round)).to.eql([150, 384, 0, 0]);
    });

    it('stands on a slope without drift, walks up and down it on the ground, and cannot climb a steep one', async () => {
      const { game, hero } = await mount(`${FLOOR}${prop('hill', 'y="100" shape="polygon" points="0 0, 300 300, 0 300" solid')}
        ${prop('cliff', 'x="400" y="200" shape="polygon" points="0 200, 100 0, 100 200" solid')}
        ${prop('hero', 'x="100" y="170" width="12" height="16" controls="platformer" speed="120"')}`);
      game.step(30);
      const { x } = hero;
      game.step(120);
      expect(hero.x).to.be.closeTo(x, 0.01);
      key(game, 'keydown', 'ArrowLeft');
      expect(trace(game, 30, () => hero.grounded)).not.to.include(false);
      expect(hero.x).to.be.closeTo(x - 60, 0.5);
      key(game, 'keyup', 'ArrowLeft');
      key(game, 'keydown', 'ArrowRight');
      expect(trace(game, 160, () => hero.grounded)).not.to.include(false);
      game.step(140);
      expect(hero.y).to.be.closeTo(384, 1);
    });

    for (const path of ['100 0', '0 -100']) {
      it(`carries a rider and a plank on a lift along "${path}"`, async () => {
        const { game, lift, hero, plank } = await mount(`${prop('lift', `y="200" width="200" height="10" solid path="${path}"`)}
          ${prop('hero', 'x="20" y="184" width="12" height="16" controls="platformer"')}${prop('plank', 'x="80" y="196" width="60" height="4" dynamic')}`);
        const steps = trace(game, 170, () => [hero.grounded, Math.round(hero.x - lift.x), Math.round(hero.y - lift.y)].join());
        expect([...new Set(steps)]).to.have.length(1);
        expect(steps[0]).to.match(/^true,\d+,-16$/);
        expect(plank.x - lift.x).to.be.closeTo(80, 5);
        key(game, 'keydown', 'Space');
        game.step(5);
        expect(hero.grounded).to.equal(false);
      });
    }

    it('keeps a paddle on its axis and inside the walls, and bounces a ball off it', async () => {
      const { game, paddle, ball } = await mount(`${prop('paddle', 'x="80" y="80" width="40" height="8" solid controls="horizontal"')}
        ${prop('ball', 'x="85" y="50" radius="4" shape="circle" solid dynamic bounce="1" vy="100"')}`, 'walls');
      game.step(30);
      expect([ball.vy, paddle.y, paddle.angle].map(Math.round)).to.eql([-100, 80, 0]);
      key(game, 'keydown', 'ArrowRight');
      game.step(60);
      expect(paddle.x).to.be.closeTo(160, 0.1);
    });

    it('walks a dynamic prop along its path, and pushes with a solid that moves', async () => {
      const { game, guard, box } = await mount(`${FLOOR}${prop('guard', 'y="380" width="20" height="20" dynamic path="50 0"')}
        ${prop('ram', 'x="200" y="360" width="20" height="40" solid vx="60"')}${crate('box', 230, 368, 'friction="0.3"')}`);
      const places = trace(game, 60, () => Math.round(guard.x));
      expect([Math.max(...places), places.at(-1), Math.round(box.x)]).to.eql([50, 0, 280]);
    });

    it('stands on the tiles of a map', async () => {
      const { game, box } = await mount(`${prop('brick', 'prefab width="16" height="16" solid')}
        <game-tilemap y="100" tile-size="16" rows="######" legend="# brick"></game-tilemap>${crate('box', 20, 0)}`);
      game.step(90);
      expect([Math.round(box.y), box.grounded]).to.eql([68, true]);
    });
  });
}
