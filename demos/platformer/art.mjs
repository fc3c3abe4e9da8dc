// Writes this demo's pictures: `node demos/platformer/art.mjs`.
import { bands, frames, lumps, noise, Picture, pixels, strip, times } from '../art/pixels.mjs';

const save = (name, picture) => picture.save(import.meta.url, `${name}.png`);

const head = pixels`
  .o.....o..
  .oo...oo..
  .oDoooDo..
  .ooooooo..
  ooookooko.
  wwookookoo
  .wwwowwwwu
  ..wwwwww..`;
const body = pixels`
  BbbbbB
  ooBwwo
  Ooowwo`;
const tails = frames`
  ww... ..... .ww..
  wwo.. ..... .wwo.
  .ooo. wwoo. .ooo.
  .Oooo wwooo ..ooo
  ..OOO .OOOO ...OO`;
const legs = frames`
  ..O..O.. .O....O. ...OO... .OO..O.. ..O.O... .uO..Ou. ..O...O.
  ..uu.uu. uu....uu ...uu... .u...uu. .uu.u... ........ .u.....u`;

function fox(leg, tail, bob = 0) {
  return new Picture(20, 16).with(tails[tail], 2, 9).with(body, 7, 11).with(legs[leg], 6, 14).with(head, 6, 2 + bob).outlined();
}
save('fox', strip(fox(0, 0, 1), fox(0, 2, 1), fox(1, 1), fox(2, 0, 1), fox(3, 1), fox(4, 0, 1), fox(5, 1), fox(6, 2)));

save('beetle', strip(...frames`
  ................ ................ ................
  .....pppppp..... ................ ................
  ...ppwwppppPP... .....pppppp..... ................
  ..ppwpppPpppPP.. ...ppwwppppPP... ................
  ..pppppppppPPP.. ..ppwpppPpppPP.. ................
  .ppPpppppppPPPP. .ppPpppppppPPPP. ................
  .PPPPPPPPPPPPPP. .PPPPPPPPPPPPPP. ................
  ..KKwwKKKKwwKK.. ..KKwwKKKKwwKK.. ...ppwwppppPP...
  ..KKwkKKKKkwKK.. ..KKwkKKKKkwKK.. .ppppppppppPPPP.
  ...KKKKKKKKKK... ...KKKKKKKKKK... .PPPPPPPPPPPPPP.
  ..yy......yy.... ....yy......yy.. .yKKwwKKKKwwKKy.`.map((frame) => frame.outlined())));

save('bee', strip(...frames`
  .............. ..............
  ....cc..cc.... ..............
  ....cwc.cwc... ..............
  .....cc.cc.... ....cww.cwwc..
  ...yyyuyyu.... ...yyyccycc...
  ..yyyyuyyuy... ..yyyyuyyuy...
  .ykyyyuyyuyu.. .ykyyyuyyuyu..
  .ykyyyuyyuyuw. .ykyyyuyyuyuw.
  ..YYYYuYYuY... ..YYYYuYYuY...
  ...YYYuYYu.... ...YYYuYYu....
  .............. ..............`.map((frame) => frame.outlined())));

save('coin', strip(...frames`
  .......... .......... .......... ..........
  ...yyyy... ....yy.... ....yY.... ....yy....
  ..ywyyyY.. ...wyyY... ....wY.... ...Yyyw...
  .ywyyYyyY. ...wyYY... ....wY.... ...YYyw...
  .ywyyYyyY. ...wyYY... ....wY.... ...YYyw...
  .yyyyYyyY. ...yyYY... ....yY.... ...YYyy...
  .yyyyYyyY. ...yyYY... ....yY.... ...YYyy...
  ..yyyyyY.. ...yyyY... ....yY.... ...Yyyy...
  ...YYYY... ....YY.... ....YY.... ....YY....
  .......... .......... .......... ..........`.map((frame) => frame.outlined('D'))));

save('spring', strip(...frames`
  ................ ................
  .....rrrrrr..... ................
  ...rrwwrrrrrr... ................
  ..rrwwwrrrwwrr.. ................
  .rrrrwrrrrwwrrR. ................
  .rwrrrrrwrrrrRR. ....rrrrrrrr....
  .RRRRRRRRRRRRRR. ..rrwwwrrrwwrr..
  ......ttts...... .rwrrrrrwrrrrRR.
  ......swws...... .RRRRRRRRRRRRRR.
  ......swws...... .....swwwws.....
  .....swwwws..... ....swwwwwws....`.map((frame) => frame.outlined())));

save('spikes', pixels`
  ........
  ...w....
  ...wg...
  ...lg...
  ..wlgG..
  ..llgG..
  .wllggG.
  .lllggG.`.outlined());

save('plank', pixels`
  uuuuuuuuuuuuuuuu
  sttttttttttttttu
  tdutddddtttdudDu
  dddddDDdddddddDu
  uuuuuuuuuuuuuuuu`);

save('raft', new Picture(48, 9, (x, y) => {
  if (x === 0 || x === 47 || y === 0 || y === 8) return x % 47 + (y % 8) > 0 && 'k';
  return x % 16 === 8 && y === 4 ? 'y' : y === 1 ? 'l' : y > 5 || x % 16 === 0 ? 'G' : 'g';
}));

save('crate', new Picture(16, 16, (x, y) => {
  const fromEdge = Math.min(x, y, 15 - x, 15 - y);
  if (fromEdge < 3) return 'utd'[fromEdge];
  return Math.abs(x + y - 15) < 2 ? 't' : x % 3 ? 'd' : 'D';
}));

const pole = new Picture(18, 32, (x, y) => y > 0 && (x === 1 ? 'l' : x === 2 && 'g'));
const flag = (phase, colours) => pole.map((colour, x, y) => {
  const row = y - 3 - Math.round(Math.sin(x / 2.2 - (phase * Math.PI) / 2) * Math.min(1, (x - 3) / 5));
  return colour ?? (x > 2 && Math.abs(row - 4) < 5 - (x - 3) / 3 && colours[Number(row > 4)]);
}).outlined();
save('flag', strip(flag(0, 'lg'), ...times(4, (phase) => flag(phase, 'rR'))));

/** Earth whose grass follows `surface`, the y of its top at each x. */
const earth = (surface) => new Picture(64, 128, (x, y) => {
  const depth = y - surface(x);
  const grass = 5 + [0, 1, 2, 2, 1, 0, 0, 1][x % 8];
  if (depth < 0) return undefined;
  if (depth <= grass + 2) return depth < 1 ? 'c5f07a' : depth < 4 ? 'e' : depth < grass ? 'E' : depth === grass ? 'f' : 'D';
  const stone = noise(x >> 2, y >> 2);
  if (stone < 0.07 && x % 4 < 3 && y % 4 < 3) return y % 4 < 2 ? 'c08a58' : 'D';
  return stone > 0.88 && y % 4 === 1 ? '935f42' : 'd';
});
save('ground', earth(() => 0));
save('slope', earth((x) => 32 - Math.ceil((x + 1) / 2)));

save('water', strip(...times(4, (phase) => new Picture(32, 20, (x, y) => {
  const depth = y - 1 - Math.round(Math.sin(((x + phase * 4) * Math.PI) / 8));
  return depth >= 0 && (depth < 1 ? 'w' : depth < 4 || noise((x + phase * 8) % 32 >> 2, y) < 0.06 ? 'b' : 'B');
}))));

save('flowers', pixels`
  ..w.................i...
  .wyw......y........iwi..
  ..w......yoy...e....i...
  ..E..e....y....e.e..E..e
  e.E.e.....E..e.E.E..Ee.E`);

save('bush', lumps(36, 14, [[18, 11, 10], [8, 14, 8], [28, 14, 7]], 'eEf'));

const trunk = new Picture(48, 64, (x, y) => y > 24 && Math.abs(x - 23.5) < 3 + Math.max(0, y - 59) && (x > 24 || noise(x, y >> 2) < 0.2 ? 'u' : 'D'));
save('tree', trunk.with(lumps(48, 64, [[24, 14, 13], [12, 26, 11], [36, 25, 11], [24, 29, 11]], 'eEf')).outlined('f'));

const wall = new Picture(64, 56, (x, y) => {
  if (Math.abs(x - 31.5) > 21 || y < 24) return undefined;
  const [door, window] = [Math.hypot(x - 23.5, Math.min(0, y - 43)), Math.hypot(x - 42, y - 41)];
  if (door < 8) return door > 6.5 ? 'D' : x === 27 && y === 47 ? 'y' : x % 3 ? 'd' : 'D';
  if (window < 5.5) return window > 4 || x === 42 || y === 41 ? 'D' : 'y';
  return y < 33 || x > 49 ? 't' : 's';
});
const roof = new Picture(64, 31, (x, y) => {
  if (Math.hypot(x - 31.5, (y - 29) * 1.1) > 30) return undefined;
  const isSpot = [[20, 14, 5], [40, 9, 3.5], [47, 20, 4.5], [31, 23, 3], [9, 23, 2.5]].some(([left, top, radius]) => Math.hypot(x - left, y - top) < radius);
  return isSpot ? 'w' : y > 27 || Math.hypot(x - 26, y - 27) > 31 ? 'R' : 'r';
});
save('house', wall.with(roof).outlined());

save('sky', bands(180, ['5aaef0', '6cbcf3', '82caf5', '9bd8f6', 'b8e6f5', 'd6f1ee', 'eef6dc']));

const cloud = lumps(56, 18, [[24, 12, 11], [38, 14, 9], [11, 17, 8], [48, 18, 6]], ['ffffff', 'f4fbff', 'd5ecfa']);
save('clouds', new Picture(360, 70).with(cloud, 20, 26).with(cloud.mirrored(), 150, 4).with(cloud, 262, 44));

const PEAKS = [[40, 8], [112, 30], [178, 0], [250, 24], [300, 38], [360, 8], [-20, 38]];
save('mountains', new Picture(320, 120, (x, y) => {
  const peak = PEAKS.find(([left, top]) => y - top > Math.abs(x - left) * 0.9 + noise((x % 320) >> 2) * 2);
  if (!peak) return undefined;
  const isLit = x < peak[0] + Math.sin(y / 4) * 3;
  return y < 20 + noise(x >> 2, 1) * 6 ? (isLit ? 'f4fbff' : 'cfe2f7') : isLit ? '9dbde8' : '89a9dc';
}));

save('hills', new Picture(256, 80, (x, y) => {
  const hill = (at) => 26 + Math.sin((at * Math.PI) / 128) * 9 + Math.sin((at * Math.PI) / 64 + 1) * 5;
  const pine = (x & ~15) + 8;
  const fromTip = y - hill(pine) + 12 + noise(pine) * 10;
  if (y > hill(x) + 22 + Math.sin((x * Math.PI) / 32) * 4) return '5db38c';
  if (y > hill(x)) return y < hill(x) + 2 ? '9ad9a8' : '7cc79c';
  return noise(pine, 2) < 0.65 && Math.abs(x - pine) < fromTip / 3.5 + (y % 4) / 3 - 0.5 && '62ad9c';
}));

save('sparkle', strip(...times(4, (age) => new Picture(15, 15, (x, y) => {
  const [across, down] = [Math.abs(x - 7), Math.abs(y - 7)];
  const isOnRay = !across || !down || across === down;
  return isOnRay && Math.abs(Math.hypot(across, down) - 1 - age * 2) < 1.6 - age * 0.3 && (age % 2 ? 'y' : 'w');
}))));
