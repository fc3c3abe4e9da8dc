/** The demos that have no script, by folder. */
export const STARTERS = new Map([
  ['first', 'A first game'],
  ['brick-rules', 'Breakout'],
  ['stomp', 'Stomp'],
  ['asteroids', 'Asteroids'],
  ['flap', 'Flap'],
  ['pong', 'Pong'],
]);

const FIRST = `<game-canvas width="320" height="180" label="Coin hop">
  <game-var name="score" value="0"></game-var>
  <game-sound name="ding" effect="coin"></game-sound>

  <game-scene gravity="900" background="#27305c" walls>
    <!-- Arrows run and Space jumps. Change a number, and the game follows. -->
    <game-prop id="hero" x="24" y="140" width="12" height="16" corner="3"
      fill="tomato" controls="platformer" speed="100" jump="52"></game-prop>

    <game-prop y="164" width="320" height="16" fill="seagreen" solid></game-prop>
    <game-prop x="90" y="124" width="60" height="8" fill="tan" solid></game-prop>
    <game-prop x="180" y="88" width="60" height="8" fill="tan" solid></game-prop>

    <game-prop id="coin" class="coin" prefab shape="circle" radius="5"
      fill="gold"></game-prop>
    <game-prop use="coin" x="115" y="104"></game-prop>
    <game-prop use="coin" x="205" y="68"></game-prop>
    <game-prop use="coin" x="280" y="48"></game-prop>

    <game-text x="8" y="6" size="12" fill="white" text="Coins {score}"></game-text>
    <game-rule target=".coin" trigger="collision" with="#hero"
      do="destroy; add score 1; play ding"></game-rule>
    <game-rule trigger="score is 3" do="goto won"></game-rule>
  </game-scene>

  <game-scene name="won" background="#27305c">
    <game-text x="50%" y="50%" anchor="center" fill="gold"
      text="You won! Space plays again."></game-text>
    <game-rule trigger="press jump" do="restart game"></game-rule>
  </game-scene>
</game-canvas>
`;

/** The game of a demo's page, as its author laid it out, with a `base` that finds its pictures from here. */
export async function starterMarkup(name: string): Promise<string> {
  if (name === 'first') return FIRST;
  const response = await fetch(`../${name}/index.html`);
  const [, indent, game] = /^([ \t]*)(<game-canvas[\s>][^]*?<\/game-canvas>)/m.exec(await response.text()) ?? [];
  if (!response.ok || !game) throw new Error(`The demo "${name}" did not load.`);
  const base = /\s(src|image|poster)=/.test(game) ? ` base="../${name}/"` : '';
  return `${game.replace('<game-canvas', `$&${base}`).replaceAll(`\n${indent}`, '\n')}\n`;
}
