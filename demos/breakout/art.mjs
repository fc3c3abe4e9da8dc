// Writes this demo's pictures: `node demos/breakout/art.mjs`.
import { frames, noise, Picture, pixels, strip } from '../art/pixels.mjs';

const save = (name, picture) => picture.save(import.meta.url, `${name}.png`);

const brick = pixels`
  .wwssssssssssssssssssss.
  wsrrrrrrrrrrrrrrrrrrrrrR
  srrwwrwrrrrrrrrrrrrrrrrR
  srrrrrrrrrrrrrrrrrrrrrrR
  srrrrrrrrrrrrrrrrrrrrrrR
  srrrrrrrrrrrrrrrrrrrRrRR
  rrrrrrrrrrrrrrrrrRrRrRRR
  .RRRRRRRRRRRRRRRRRRRRRR.
  ........................`;
const cracks = pixels`
  ..........k.............
  ..........k......k......
  ...........kk...k.......
  .........kk..kkk........
  .....k..k......k........
  ......kk........k.......
  ......k..........kk.....
  .....k..................`;
const stone = brick.swapped('srR', 'lgG');
const coloured = ['irR', 'soO', 'wyY', 'weE', 'cbB', 'ipP'].map((shades) => brick.swapped('srR', shades));
save('bricks', strip(...coloured, stone, stone.with(cracks)).map((colour, x) => x % 24 < 23 && colour));

const end = pixels`
  ..iiiik
  .irwrrk
  rrrrrrk
  Rrrrrrk
  .RRRRRk
  ..RRRRk`;
const paddle = (width) =>
  new Picture(width, 6, (x, y) => x > 6 && x < width - 7 && 'wllggG'[y]).with(end).with(end.mirrored(), width - 7);
save('paddle', paddle(40));
save('wide-paddle', paddle(64));

save('ball', pixels`
  .wwww.
  wwwwwc
  wwwwwc
  wwwwcc
  wwwccb
  .cccb.`);

save('gifts', strip(...frames`
  .eeeeeeeeeee. .ppppppppppp.
  eeeweeeeeweee pppppwwpppppp
  eewweeeeewwee pppppwwpppppp
  ewwwwwwwwwwwe ppppppppppppp
  eewweeeeewwee ppwwppppwwppp
  EeeweeeeeweeE PpwwppppwwppP
  .EEEEEEEEEEE. .PPPPPPPPPPP.`));

save('heart', pixels`
  .rr.rr...
  rwrrrrR..
  rrrrrrR..
  .rrrrR...
  ..rrR....
  ...R.....`);

save('wall', new Picture(16, 16, (x, y) => {
  const along = (x + (y < 8 ? 0 : 8)) % 16;
  return y % 8 === 7 || along === 15 ? 'k' : y % 8 === 0 || along === 0 ? 'G' : noise(x, y) < 0.1 ? '332e4e' : 'K';
}));

const TOWERS = [22, 40, 30, 52, 18, 36, 60, 28, 44, 20, 34, 56, 26, 42, 16, 48];
save('city', new Picture(320, 180, (x, y) => {
  const tower = TOWERS[Math.floor(x / 20)];
  if (y > 180 - tower && x % 20 < 19) return x % 4 === 1 && y % 6 < 2 && y > 183 - tower && noise(x, y >> 1) < 0.3 ? '4d456b' : '16142b';
  if (y > 168 - TOWERS[Math.floor((x + 130) / 14) % 16]) return '282250';
  if (noise(x, y) < 0.004) return noise(y, x) < 0.3 ? 'g' : 'K';
  return ['14132b', '191736', '1f1b41', '28204f', '33265d', '432c69', '432c69'][Math.floor((y + ((x + y) % 2) * 4) / 30)];
}));
