// Writes this demo's pictures: `node demos/adventure/art.mjs`.
import { frames, lumps, noise, Picture, pixels, sheet, strip, times } from '../art/pixels.mjs';

const save = (name, picture) => picture.save(import.meta.url, `${name}.png`);
const tile = (colourAt) => new Picture(16, 16, colourAt);
const outlined = (pictures) => pictures.map((picture) => picture.outlined());

const [front, side, back] = frames`
  .....rr..... ..rr........ .....rr.....
  ...rrrrrr... ..rrrrrrr... ...rrrrrr...
  ..rrirrrrR.. ..rrrirrrr.. ..rrirrrrR..
  .rrDDDDDDrR. .rrrrrDDDDr. .rrirrrrrrR.
  .rDsssssDDR. .rrrrDDsss.. .rrrrrrrrrR.
  .rsksssskDR. .RrrrDssks.. .rrrrrrrrRR.
  .RskssssksR. .RRrrsssks.. .RrrrrrrRRR.
  ..RssssssR.. ..RRRRssss.. ..RRRRRRRR..
  ..rrRyyRrr.. ...rrrRy.... ..rrrrrrrr..
  .srBbbbbBrs. ..rrrBsb.... .srrrrrrrRs.
  ..RBBBBBBR.. ..RRRBBB.... ..RRRRRRRR..`;
const feet = frames`
  ...DD..DD... ...DD..DD... ...DD..DD... ....DDDD.... ...DD..DD...
  ...uu..uu... ...uu....... .......uu... .....uuu.... ..uu....uu..`;
const walk = (body, steps) => steps.map((step, index) => tile().with(feet[step], 2, 13).with(body, 2, 2 - (index % 2) + 1).outlined());
const right = walk(side, [3, 4, 3, 4]);
save('hero', sheet(walk(front, [0, 1, 0, 2]), right.map((frame) => frame.mirrored()), right, walk(back, [0, 1, 0, 2])));

save('swing', strip(...times(3, (age) => new Picture(20, 28, (x, y) => {
  const angle = Math.atan2(y - 13.5, x);
  const tip = -0.1 + age * 0.7;
  const behind = tip - angle;
  const radius = Math.hypot(x, (y - 13.5) * 1.25);
  return behind > 0 && behind < 1.7 && radius < 18 && radius > 8 + behind * 5 && (behind < 0.6 ? 'w' : 'c');
}))));

const slime = frames`
  ................ ................
  ................ ................
  ................ ................
  ................ .......bb.......
  ................ .....bbbbbb.....
  ......bbbb...... ....bccbbbbb....
  ....bccbbbbb.... ...bcbbbbbbbB...
  ...bccbbbbbbB... ...bbwkbbwkbB...
  ..bbbwkbbwkbbB.. ...bbkkbbkkbB...
  ..bbbkkbbkkbbB.. ...bbbbbbbbbB...
  .bbbbbbbbbbbbBB. ...bbbbnnbbBB...
  .bbbbbbnnbbbBBB. ...BbbbbbbBBB...
  ..BBBBBBBBBBBB.. ....BBBBBBBB....
  ................ ................`;
save('slime', strip(...outlined(slime)));

save('bat', strip(...outlined(frames`
  ........ ........
  .p...... ........
  .pp...P. ......P.
  .ppp..PP ......PP
  .ppppPPP ...ppPPP
  .pPppPyP ..pppPyP
  ....pPPP .ppppPPP
  ......Pw .pPp..Pw
  ........ .p......
  ........ ........`.map((half) => half.doubled()))));

const [gem, key] = outlined(frames`
  ................ ................
  ................ ................
  ................ ......yyyy......
  ................ .....ywyyyY.....
  ......iwii...... .....yy..yY.....
  .....iwiiip..... .....yy..yY.....
  ....iwwiippp.... .....yyyyYY.....
  ....iiippPPP.... ......yyYY......
  .....iippPP..... .......yY.......
  ......ipPP...... .......yYYY.....
  .......pP....... .......yY.......
  ................ .......yYYY.....
  ................ ................`);
save('gem', gem);
save('key', key);

save('heart', pixels`
  .rr.rr...
  rwrrrrR..
  rrrrrrR..
  .rrrrR...
  ..rrR....
  ...R.....`);

save('chest', pixels`
  ........
  ..yddddd
  .yyttttt
  .yyddddd
  .yYddddd
  .YYDDDDy
  .uuuuuyy
  .yYdddyu
  .yYddddy
  .yYddddd
  .YYDDDDD
  ........`.doubled().outlined());

save('grass', new Picture(64, 64, (x, y) => {
  const chance = noise(x >> 3, y >> 3);
  const [across, down] = [x % 8, y % 8];
  if (chance < 0.05 && Math.abs(across - 3) + Math.abs(down - 3) < 2) return across === 3 && down === 3 ? 'y' : 'w';
  if (chance > 0.7 && ['2,3', '3,4', '5,3', '5,4', '6,2'].includes(`${across},${down}`)) return '58ad55';
  return noise(x, y) < 0.02 ? '86d36f' : '6fc25f';
}));
save('trail', new Picture(32, 32, (x, y) => (noise(x >> 1, y) < 0.05 ? 'c99559' : noise(y, x) < 0.02 ? 's' : 't')));

const trunk = new Picture(16, 16, (x, y) => y > 11 && x > 5 && x < 10 && (x > 7 ? 'u' : 'D'));
save('tree', trunk.with(lumps(16, 16, [[7.5, 5.5, 5.4], [4.5, 9, 4.2], [10.5, 9, 4.2]], ['E', '2f8452', 'f'])).outlined('1b4540'));
save('bush', lumps(16, 16, [[7.5, 6.5, 4.6], [5, 10, 4.2], [10, 10, 4.2]], ['c5f07a', 'e', 'E']).outlined('f')
  .map((colour, x, y) => (['5,9', '9,5', '10,11'].includes(`${x},${y}`) ? 'r' : colour)));

save('water', strip(...times(4, (phase) => tile((x, y) =>
  ((y === 4 && (x + 16 - phase) % 16 < 4) || (y === 12 && (x + 8 + phase) % 16 < 3) ? 'c' : '4a9fe3')))));

const masonry = tile((x, y) => {
  const along = (x + (y % 8 < 4 ? 0 : 4)) % 8;
  return y % 4 === 3 || along === 7 ? 'K' : y % 4 === 0 && along < 5 ? 'a3a8c6' : noise(x >> 2, y >> 2) < 0.3 ? '767ba0' : 'g';
});
save('wall', masonry);

const flames = frames`
  ..o... ...o..
  ..oo.. ..oo..
  .oyoo. .ooyo.
  .oyyo. .oyyo.
  .oywo. .owyo.
  kuuuuk kuuuuk
  .kDDk. .kDDk.
  ..DD.. ..DD..`;
save('torch', strip(...flames.map((flame) => masonry.with(flame, 5, 4))));

save('floor', new Picture(32, 32, (x, y) => {
  if (x % 16 === 15 || y % 16 === 15) return '2b2745';
  return noise(x, y) < 0.03 ? '4a4470' : (x >> 4) % 2 === (y >> 4) % 2 ? 'K' : '413b62';
}));

save('door', pixels`
  KKKKKggg
  KKKgguuu
  KKguuddD
  KgudDddD
  KgudDddD
  guddDddD
  guGGGGGG
  guddDdyy
  guddDdyk
  guddDdyk
  guddDdyy
  guGGGGGG
  guddDddD
  guddDddD
  guddDddD
  guuuuuuu`.doubled());
save('gate', tile((x, y) => (x % 4 === 1 || y === 3 || y === 11 ? 'l' : x % 4 === 2 || y === 4 || y === 12 ? 'G' : 'k')));

save('block', tile((x, y) => {
  const fromEdge = Math.min(x, y, 15 - x, 15 - y);
  if (!fromEdge) return 'k';
  return y > 11 ? 'D' : fromEdge === 1 ? 's' : Math.abs(x - 7.5) + Math.abs(y - 6) === 3.5 ? 'd' : 't';
}));
save('plate', tile((x, y) => ({ 1: 'k', 2: 'Y', 3: 'y', 4: 'Y', 5: 'Y', 6: 'y', 7: 'y' })[Math.min(x, y, 15 - x, 15 - y)]));
