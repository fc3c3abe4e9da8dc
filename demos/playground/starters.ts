/** The demos that have no script, by folder. */
export const STARTERS = new Map([
  ['starter', 'A first game'],
  ['brick-rules', 'Brick rules'],
  ['stomp', 'Stomp'],
  ['asteroids', 'Asteroids'],
  ['flap', 'Flap'],
  ['pong', 'Pong'],
  ['cavern', 'Cavern'],
]);

/** The game of a demo's page, as its author laid it out, with a `base` that finds its pictures from here. */
export async function starterMarkup(name: string): Promise<string> {
  const response = await fetch(`../${name}/index.html`);
  const [, indent, game] = /^([ \t]*)(<game-canvas[\s>][^]*?<\/game-canvas>)/m.exec(await response.text()) ?? [];
  if (!response.ok || !game) throw new Error(`The demo "${name}" did not load.`);
  const base = /\s(src|image|poster)=/.test(game) ? ` base="../${name}/"` : '';
  return `${game.replace('<game-canvas', `$&${base}`).replaceAll(`\n${indent}`, '\n')}\n`;
}
