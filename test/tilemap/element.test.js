import { expect } from 'chai';
import { properties, tiledMap } from '../formats/files.js';
import {
  boxOf, cleanUps, colourAt, coloursAt, fixture, mount, mountScene, record, sheet, takeWarnings, until,
} from '../helpers/game.js';

const image = sheet(10, ['red', 'lime', 'blue', 'yellow']);
const SLOPE = { x: 0, y: 10, polygon: [{ x: 0, y: 0 }, { x: 10, y: -10 }, { x: 10, y: 0 }] };
const TILES = [
  { id: 1, type: 'grass', properties: properties({ slow: true }) },
  { id: 2, objectgroup: { objects: [SLOPE] } },
  { id: 3, animation: [{ tileid: 3, duration: 500 }, { tileid: 0, duration: 500 }] },
];
const GIDS = { '.': 0, '#': 1, 'g': 2, '/': 3, '\\': 0x80000003, '*': 4 };

function urlOf(content) {
  const url = URL.createObjectURL(new Blob([typeof content === 'string' ? content : JSON.stringify(content)]));
  cleanUps.push(() => URL.revokeObjectURL(url));
  return url;
}

/** The URL of a map of 10 px cells. Its first layer, `ground`, is typed as rows, and others may follow. */
function mapOf(text, ...others) {
  const rows = text.split(' ');
  const dataOf = (cells) => [...cells.replaceAll(' ', '')].map((cell) => GIDS[cell]);
  const layers = [{ cells: text }, ...others].map((layer) => ({ data: layer.cells && dataOf(layer.cells), ...layer }));
  const size = { width: rows[0].length, height: rows.length, tilewidth: 10, tileheight: 10 };
  return urlOf(tiledMap({ ...size, tileset: { image, tiles: TILES }, layers, properties: properties({ music: 'calm' }) }));
}
const things = (...objects) => ({ name: 'things', objects });
const tilemap = (src, attributes = '') => `<game-tilemap id="map" src="${src}" ${attributes}></game-tilemap>`;
const box = (attributes) => `<game-prop id="box" width="8" height="8" dynamic ${attributes}></game-prop>`;
const COIN = '<game-prop prefab id="coin" class="coin" width="4" height="4" fill="white"></game-prop>';
const placesOf = (game, selector) =>
  [...game.querySelectorAll(`${selector}:not([prefab])`)].map(({ worldX, worldY, width, height }) => [worldX, worldY, width, height]);
const messagesOf = (game) => (takeWarnings(), game.problems.map(({ message }) => message).join('\n'));

describe('<game-tilemap src>', () => {
  it('draws at its x and y, makes no elements of tiles, and gives its scene its size', async () => {
    const { game, scene, map } = await mountScene(tilemap(mapOf('#g .#'), 'x="20" y="30"'));
    expect([boxOf(game), boxOf(game, 'lime')]).to.eql([[20, 30, 20, 20], [30, 30, 10, 10]]);
    expect([map.children.length, map.width, map.height, scene.width, scene.height]).to.eql([0, 20, 20, 40, 50]);
    map.setAttribute('x', '0');
    game.step();
    expect([boxOf(game), scene.width]).to.eql([[0, 30, 20, 20], 20]);
    map.remove();
    expect([boxOf(game), scene.width]).to.eql([null, 200]);
  });

  it('leaves a stated size alone, and settles when it is placed by a percentage', async () => {
    expect((await mountScene(tilemap(mapOf('##')), 'width="500"')).scene).to.include({ width: 500, height: 10 });
    expect((await mountScene(tilemap(mapOf('##'), 'x="100%"'))).scene.width).to.equal(20);
  });

  it('shows no seam at zoom 1.37 with the camera on fractions', async () => {
    const rows = Array(30).fill('g'.repeat(30)).join(' ');
    const { game } = await mountScene(`${tilemap(mapOf(rows))}<game-camera x="150.3" y="149.6" zoom="1.37"></game-camera>`);
    const diagonal = Array.from({ length: 200 }, (_, x) => [x, x >> 1]);
    expect([...new Set(coloursAt(game, ...diagonal))]).to.eql(['lime']);
  });

  it('animates tiles on game time, from the start again after a restart', async () => {
    const { game, scene } = await mountScene(tilemap(mapOf('*')));
    game.step(29);
    expect(colourAt(game, 5, 5)).to.equal('yellow');
    game.step();
    expect(colourAt(game, 5, 5)).to.equal('red');
    scene.restart();
    expect(colourAt(game, 5, 5)).to.equal('yellow');
  });

  it('tells its properties, its objects, and the tile at a point of the world', async () => {
    const src = mapOf('#g', things({ id: 4, name: 'start', x: 3, y: 4, point: true }));
    const { map } = await mountScene(tilemap(src, 'x="100"'));
    expect(map.properties).to.eql({ music: 'calm' });
    expect(map.objects).to.have.length(1);
    expect(map.objects[0]).to.include({ id: 4, name: 'start', layer: 'things', shape: 'point', x: 3, y: 4 });
    expect(map.tileAt(110, 0)).to.eql({ id: 1, class: 'grass', layer: 'ground', properties: { slow: true } });
    expect([map.tileAt(109.9, 0).id, map.tileAt(120, 0), map.tileAt(110, 0, 'things')]).to.eql([0, null, null]);
  });

  it('uses only the layers that it names', async () => {
    const { game, map } = await mountScene(tilemap(mapOf('#.', { name: 'tree tops', cells: '.g' }), 'layers="tree tops"'));
    expect(boxOf(game)).to.eql([10, 0, 10, 10]);
    map.removeAttribute('layers');
    expect(boxOf(game)).to.eql([0, 0, 20, 10]);
  });

  it('keeps the old level until a new one has come', async () => {
    const { game, scene, map } = await mountScene(COIN + tilemap(mapOf('#', things({ type: 'coin', x: 1, y: 1 }))));
    map.src = mapOf('gg', things({ type: 'coin', x: 12, y: 2 }));
    expect(colourAt(game, 8, 8)).to.equal('red');
    await until(() => map.width === 20);
    expect([colourAt(game, 8, 8), scene.width, placesOf(game, '.coin')]).to.eql(['lime', 20, [[12, 2, 4, 4]]]);
    map.src = null;
    expect([boxOf(game), scene.width]).to.eql([null, 200]);
  });

  it('is a problem when its file is no map, and the rest of the game runs', async () => {
    for (const [src, cause] of [['/no/such/map.tmx', 'answered 404'], [urlOf('<html><title>Oops</title>'), 'is an HTML page']]) {
      const { game, map, box: faller } = await mountScene(tilemap(src, 'solid-layers="ground"') + box('vx="60"'));
      game.step(60);
      expect(faller.x).to.be.closeTo(60, 0.01);
      expect(game.problems.map(({ element }) => element)).to.eql([map]);
      expect(messagesOf(game)).to.include(src).and.include(cause);
    }
  });

  it('tells each game that shares a file of its missing tileset, and its walls still block', async () => {
    const src = urlOf(tiledMap({ tilewidth: 10, tileheight: 10, tileset: { source: '/no/such.tsx' }, layers: [[1]] }));
    for (let count = 0; count < 2; count++) {
      const { game, scene, map } = await mountScene(tilemap(src, 'solid-layers="ground"'));
      expect(messagesOf(game)).to.include('is missing a tileset').and.include('/no/such.tsx');
      expect(scene.at(5, 5)).to.eql([map]);
    }
  });
});

describe("a tile map's solids", () => {
  const FLOOR = '.... .... ####';

  it('stop a falling prop, with one collision whose other is the map', async () => {
    const { game, map, box: faller } = await mountScene(tilemap(mapOf(FLOOR), 'solid-layers="ground"') + box('x="6"'), 'gravity="900"');
    const events = record(faller, 'collision', 'collisionend');
    game.step(120);
    expect([faller.y, faller.grounded, faller.touching, map.touching]).to.eql([12, true, [map], [faller]]);
    expect(events.map(({ type, other, side }) => [type, other, side])).to.eql([['collision', map, 'bottom']]);
  });

  it('never snag a prop that slides along a floor or down a wall of many bodies', async () => {
    const floor = mapOf(`${'.'.repeat(130)} ${'#'.repeat(130)} ${'#.'.repeat(65)}`, { name: 'more', offsety: 0.0001, cells: `${'.'.repeat(130)} ${'.#'.repeat(65)} ${'.'.repeat(130)}` });
    const { game, box: slider } = await mountScene(tilemap(floor, 'solid') + box('y="2" vx="120"'), 'gravity="1000"');
    for (let step = 0; step < 600; step++) {
      game.step();
      expect(slider.grounded).to.equal(true);
    }
    expect(slider.x).to.be.closeTo(1200, 0.01);

    const wall = await mountScene(tilemap(mapOf(Array(40).fill('.## .#.').join(' ')), 'solid') + box('x="2" vy="60"'), 'gravity="1000 0"');
    wall.game.step(600);
    expect([wall.box.x, Math.round(wall.box.y)]).to.eql([2, 600]);
  });

  it('carry a walker over a hill of slope tiles, always on the ground', async () => {
    const hill = mapOf('............ ....../#\\... ...../###\\.. ############');
    const { game, box: walker } = await mountScene(tilemap(hill, 'solid-layers="ground"') + box('y="22"'), 'gravity="900"');
    const events = record(walker, 'collision', 'collisionend');
    game.step(2);
    let highest = walker.y;
    for (let step = 0; step < 150 && walker.x < 105; step++) {
      walker.vx = 60;
      game.step();
      expect(walker.grounded, `at ${walker.x}`).to.equal(true);
      highest = Math.min(highest, walker.y);
    }
    expect([walker.x >= 105, Math.round(highest), Math.round(walker.y), events.length]).to.eql([true, 2, 22, 1]);
  });

  it('can be jumped through where a layer says so', async () => {
    const src = mapOf('. . . .', { name: 'ledge', cells: '. . # .', properties: properties({ 'jump-through': true }) });
    const { game, box: jumper } = await mountScene(tilemap(src) + box('y="40" vy="-300"'), 'gravity="900"');
    game.step(120);
    expect(jumper.y).to.equal(12);
  });

  it('follow live edits, hiding, a restart and removal', async () => {
    const { scene, map } = await mountScene(tilemap(mapOf('#.', { name: 'Tile Layer 2', cells: '.#' })));
    const solidCells = () => [5, 15, 25].map((x) => scene.at(x, 5).length).join('');
    const states = [solidCells()];
    const edits = [
      () => map.setAttribute('solid-layers', 'Tile Layer 2'), () => map.setAttribute('solid-layers', 'tile layer 2 ground'),
      () => (map.x = 10), () => (map.hidden = true), () => (map.hidden = false), () => map.destroy(), () => scene.restart(),
      () => map.remove(), () => scene.append(map),
    ];
    for (const edit of edits) states.push((edit(), solidCells()));
    expect(states).to.eql(['000', '010', '110', '011', '000', '011', '000', '011', '000', '011']);
  });

  it('turn and scale with the map', async () => {
    const { scene, map } = await mountScene(tilemap(mapOf('#.'), 'solid scale="2" angle="90" pivot="0 0" x="50"'));
    expect([scene.at(35, 15), scene.at(35, 25), scene.at(55, 5)]).to.eql([[map], [], []]);
  });

  it('carry a rider when the map moves, without stretching the scene', async () => {
    for (const motion of ['vx="30"', 'path="100 0" speed="30"']) {
      const { game, scene, box: rider } = await mountScene(tilemap(mapOf(FLOOR), `solid ${motion}`) + box('x="10" y="12"'), 'gravity="900"');
      game.step(120);
      expect([rider.y, scene.width]).to.eql([12, 40]);
      expect(rider.x).to.be.closeTo(70, 1);
    }
  });

  it('are only detected when the map is a sensor', async () => {
    const { game, box: faller } = await mountScene(tilemap(mapOf(FLOOR), 'sensor') + box('vy="60"'));
    const events = record(faller, 'collision', 'collisionend');
    game.step(60);
    expect([Math.round(faller.y), events.map(({ type }) => type)]).to.eql([60, ['collision', 'collisionend']]);
  });

  it('hold up rigid bodies too', async () => {
    const scene = 'physics="rigid" gravity="900"';
    const { game, map, box: crate } = await mountScene(tilemap(mapOf(FLOOR), 'solid') + box('x="6" solid'), scene);
    game.step(120);
    expect([Math.round(crate.y), crate.touching]).to.eql([12, [map]]);
  });

  it('are a problem when a layer is misspelt', async () => {
    const { game } = await mountScene(tilemap(mapOf('#'), 'solid-layers="gruond"'));
    expect(messagesOf(game)).to.include('solid-layers names "gruond"').and.include('Did you mean "ground"?');
  });
});

describe("a tile map's objects", () => {
  const spawnOf = async (prefab, object, more = []) => {
    const parts = await mountScene(tilemap(mapOf('.... ....', things({ id: 1, type: 'Coin', ...object }, ...more))) + prefab);
    return { ...parts, made: parts.map.firstElementChild };
  };

  it('become the prefab that their class names, wherever that stands, and no longer show their tile', async () => {
    const objects = [{ type: 'coin', gid: 1, x: 10, y: 20 }, { type: 'coin', x: 30, y: 0, width: 6, height: 7 }, { type: 'rock', gid: 2, x: 0, y: 10 }];
    const game = await mount(`<game-canvas width="200" height="100">
      <game-scene>${tilemap(mapOf('.', things(...objects)), 'x="5"')}</game-scene>${COIN}</game-canvas>`);
    expect(placesOf(game, '.coin')).to.eql([[15, 10, 4, 4], [35, 0, 6, 7]]);
    expect([boxOf(game, 'red'), boxOf(game, 'lime')]).to.eql([null, [5, 0, 10, 10]]);
  });

  it("put the prefab's anchor on the same point of their box, and keep their pose when turned", async () => {
    const standing = await spawnOf(COIN.replace('prefab', 'prefab anchor="bottom"'), { gid: 1, x: 10, y: 20 });
    expect(boxOf(standing.game, 'white')).to.eql([13, 16, 4, 4]);
    const turned = await spawnOf(COIN, { x: 20, y: 10, width: 10, height: 4, rotation: 90 });
    expect(boxOf(turned.game, 'white')).to.eql([16, 10, 4, 10]);
  });

  it('are there when the scene is entered, and those that lie still meet nothing', async () => {
    const src = mapOf('##', things({ type: 'coin', x: 2, y: 2 }, { type: 'coin', x: 3, y: 3 }));
    const markup = `<game-canvas paused><game-scene>${COIN}${tilemap(src, 'solid')}</game-scene></game-canvas>`;
    const game = fixture(markup).firstElementChild;
    const counts = [];
    game.addEventListener('sceneenter', () => counts.push(game.querySelectorAll('[data-spawned]').length));
    const collisions = record(game, 'collision');
    await game.ready;
    game.step();
    game.restart();
    game.step();
    expect([counts, collisions]).to.eql([[2, 2], []]);
  });

  it('give their shape', async () => {
    const { made } = await spawnOf(COIN, { x: 10, y: 10, polygon: [{ x: 0, y: 0 }, { x: 8, y: -6 }, { x: -2, y: 0 }] });
    expect(made).to.include({ shape: 'polygon', x: 8, y: 4, width: 10, height: 6 });
  });

  it('give their properties as attributes or as data, and never as a handler or a style', async () => {
    const values = { 'Max speed': 5, 'fill': 'blue', 'hitPoints': 3, 'onclick': 'alert(1)', 'style': 'color: red', 'prefab': true, 'class': 'big' };
    const stats = { name: 'stats', type: 'class', value: { armour: 2 } };
    const { made, scene } = await spawnOf(COIN, { name: 'boss', properties: [...properties(values), stats] });
    expect(made).to.include({ maxSpeed: 5, fill: 'blue', prefab: false, id: 'boss', className: 'coin big', onclick: null });
    expect([made.dataset.hitPoints, made.dataset.statsArmour, made.dataset.onclick, made.dataset.id]).to.eql(['3', '2', 'alert(1)', '1']);
    expect([made.hasAttribute('style'), scene.at(1, 1)]).to.eql([false, [made]]);
  });

  it('walk a polyline that their path names', async () => {
    const line = { id: 2, x: 50, y: 50, polyline: [{ x: 0, y: 0 }, { x: 0, y: 30 }] };
    const { game, made } = await spawnOf(COIN, { x: 5, y: 5, properties: [{ name: 'path', type: 'object', value: 2 }] }, [line]);
    game.step(12);
    expect([made.x, Math.round(made.y)]).to.eql([5, 25]);
  });

  it('stand on the map, and come back as they were after a restart', async () => {
    const src = mapOf('.... .... ####', things({ type: 'coin', x: 10, y: 0 }, { type: 'coin', x: 20, y: 0 }));
    const { game, scene, map } = await mountScene(tilemap(src, 'solid-layers="ground"') + COIN.replace('prefab', 'prefab dynamic'), 'gravity="900"');
    for (let round = 0; round < 2; round++) {
      expect(placesOf(game, '.coin')).to.eql([[10, 0, 4, 4], [20, 0, 4, 4]]);
      map.firstElementChild.destroy();
      game.step(60);
      expect(placesOf(game, '.coin')).to.eql([[20, 16, 4, 4]]);
      scene.restart();
    }
    expect(game.toHTML()).not.to.include('data-spawned');
  });

  it('lie between the layers below and above theirs, and under what follows the map', async () => {
    const src = mapOf('####', things({ type: 'bar', x: 10, y: 0 }), { name: 'front', cells: '..gg' });
    const bar = '<game-prop prefab id="bar"><game-prop width="30" height="10" fill="white"></game-prop></game-prop>';
    const { game, scene, map } = await mountScene(`${bar}${tilemap(src)}<game-prop x="30" width="10" height="10" fill="blue"></game-prop>`);
    const row = () => coloursAt(game, [5, 5], [15, 5], [25, 5], [35, 5]).join(' ');
    expect(row()).to.equal('red white lime blue');
    scene.restart();
    expect(row()).to.equal('red white lime blue');
    map.z = 1;
    expect(row()).to.equal('red white lime lime');
    map.hidden = true;
    expect(row()).to.equal('clear clear clear blue');
    map.remove();
    expect(row()).to.equal('clear clear clear blue');
  });

  it('come from LDtk entities too', async () => {
    const fieldInstances = [{ __identifier: 'Speed', __type: 'Int', __value: 7 }];
    const entityInstances = [{ __identifier: 'Coin', px: [20, 30], __pivot: [0.5, 1], width: 4, height: 4, fieldInstances }];
    const level = (identifier, pxWid) => ({ identifier, pxWid, pxHei: 40, layerInstances: [{ __identifier: 'E', __gridSize: 10, entityInstances }] });
    const src = urlOf({ defs: { layers: [], entities: [], tilesets: [] }, levels: [level('One', 50), level('Two', 60)] });
    const { game, scene, map } = await mountScene(COIN + tilemap(src, 'level="Two"'));
    expect([placesOf(game, '.coin'), map.firstElementChild.speed, scene.width]).to.eql([[[18, 26, 4, 4]], 7, 60]);
    map.setAttribute('level', 'One');
    await until(() => scene.width === 50);
  });
});

describe('<game-tilemap rows>', () => {
  const WALL = '<game-prop prefab id="wall" class="wall" fill="red" solid></game-prop>';
  const typed = (attributes, more = '', scene = '') => mountScene(`<game-tilemap id="map" ${attributes}></game-tilemap>${WALL}${COIN}${more}`, scene);

  it('makes a prefab for each character, as large as its cell unless it has a size', async () => {
    const { game, scene } = await typed('rows="\n  #..o\n  .#\n" legend="# wall, o coin" tile-size="10"');
    expect([placesOf(game, '.wall'), placesOf(game, '.coin')]).to.eql([[[0, 0, 10, 10], [10, 10, 10, 10]], [[30, 0, 4, 4]]]);
    expect([scene.width, scene.height]).to.eql([40, 20]);
  });

  it('takes any character as a key, and cells that are not square', async () => {
    const { game } = await typed('rows=",👨‍🌾=" legend=", wall,👨‍🌾 #coin; = = wall" tile-size="20px 5"');
    expect([placesOf(game, '.wall'), placesOf(game, '.coin')]).to.eql([[[0, 0, 20, 5], [40, 0, 20, 5]], [[20, 0, 4, 4]]]);
  });

  it('makes a floor that a prop slides over', async () => {
    const { game, box: slider } = await typed(`rows=". ${'#'.repeat(100)}" legend="# wall"`, box('y="8" vx="120"'), 'gravity="1000"');
    game.step(600);
    expect([Math.round(slider.x), slider.y]).to.eql([1200, 8]);
  });

  it('follows edits by the next step, and takes its things along when it moves', async () => {
    const { game, map } = await typed('rows="o" legend="o coin"');
    map.setAttribute('rows', '.o');
    map.setAttribute('tile-size', '8');
    map.y = 7;
    game.step();
    expect(placesOf(game, '.coin')).to.eql([[8, 7, 4, 4]]);
  });

  const mistakes = {
    'each space ends a row': 'rows="####\n#  #\n####" legend="# wall"',
    'Did you mean "wall"?': 'rows="#" legend="# wal"',
    'rows has "x", which the legend does not name': 'rows="#x" legend="# wall"',
    'legend is not understood from "o" on': 'rows="#" legend="# wall, o"',
    'it has 200000 things or more': `rows="${'#'.repeat(200_000)}" legend="# wall"`,
  };
  for (const [message, attributes] of Object.entries(mistakes)) {
    it(`says: ${message}`, async () => expect(messagesOf((await typed(attributes)).game)).to.include(message));
  }

  it('stops a map that makes itself', async () => {
    const { game } = await typed('rows="m" legend="m again"', '<game-tilemap prefab id="again" rows="mmmm" legend="m again"></game-tilemap>');
    game.step();
    expect(messagesOf(game)).to.include('would never end');
  });
});
