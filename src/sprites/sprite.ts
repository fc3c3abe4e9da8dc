import type { Animation, Frame } from '../assets/sheet.ts';
import { NamedEvent } from '../game/events.ts';
import { send } from '../game/user-code.ts';
import type { Brush } from '../picture/brush.ts';
import { NO_TINT } from '../render/draw-list.ts';
import { TIME_ROUNDING } from '../scene/mover.ts';
import { LOOK, SceneNode, toggle } from '../scene/node.ts';
import type { PropSettings } from '../scene/prop-settings.ts';
import type { Written } from '../values/reading.ts';
import { didYouMean, quoted } from '../values/suggest.ts';
import { MAX_TILES, paintFrame, repeatFrame } from './frame-painting.ts';
import {
  type AnimationEntry, frameIndex, type Grid, type GridSheet, readSource, resolveAnimation, sheetOf, type Source,
} from './sheets.ts';

export interface SpriteSettings extends PropSettings, Grid {
  src: string;
  image: string;
  frame: string | number;
  animations: Written<Map<string, AnimationEntry>>;
  animation: string;
  fps: number | null;
  flipX: boolean;
  flipY: boolean;
  tint: string;
  repeat: boolean;
  directions: Written<string[]>;
}

const DEFAULT_FPS = 10;
const GRID_SETTINGS = ['frameWidth', 'frameHeight', 'margin', 'spacing', 'directions', 'animations'];

/** A node that shows one frame of a sheet, and plays animations. */
export class Sprite extends SceneNode<SpriteSettings> {
  #source: Source | undefined;
  #sheet: GridSheet | undefined;
  #sheetIsStale = true;
  /** The name that plays: its `animation`, or the one picked for its controls. Undefined when that must start again. */
  #playing: string | undefined;
  #animation: Animation | undefined;
  #position = 0;
  #elapsed = 0;
  #finished = false;
  #picked = '';
  #facing = '';

  override get isScenery(): boolean {
    return true;
  }

  override get paintsByView(): boolean {
    return this.settings.repeat;
  }

  get sheet(): GridSheet | undefined {
    if (this.#sheetIsStale && this.#source) this.#cutSheet(this.#source);
    return this.#sheet;
  }

  get animationNames(): string[] {
    return [...new Set([...this.settings.animations.meaning.keys(), ...(this.sheet?.animations.keys() ?? [])])];
  }

  /** The nearest node, itself included, that a player steers. */
  get #steered(): SceneNode | undefined {
    let node: SceneNode | undefined = this.asNode();
    while (node && !node.settings.controls) node = node.parent;
    return node;
  }

  get #hasRows(): boolean {
    return this.settings.directions.meaning.length > 0;
  }

  /** Without rows for directions, it faces left by being mirrored. */
  get #flipX(): boolean {
    return this.settings.flipX !== (this.#facing === 'left' && !this.settings.directions.meaning.includes('left'));
  }

  override read(name: string): unknown {
    if (name === 'animation') return this.settings.animation || this.#picked;
    if (name === 'flipX') return this.#flipX;
    if (name === 'fps') return this.settings.fps ?? DEFAULT_FPS;
    if (name === 'frame') this.update();
    return super.read(name);
  }

  override changed(name: string): void {
    if ((name === 'src' || name === 'image') && this.game) this.#load();
    if (name === 'flipX' && !this.#hasRows) this.#facing = '';
    if (name === 'animations' || name === 'directions' || name === 'src') this.#picked = '';
    if (name === 'animation' && this.#finished) this.#playing = undefined;
    if (GRID_SETTINGS.includes(name)) this.#sheetIsStale = true;
    super.changed(name);
  }

  override joined(): void {
    super.joined();
    this.#load();
  }

  override leaving(): void {
    this.scene?.animated.delete(this);
    super.leaving();
  }

  override restarted(): void {
    this.#playing = undefined;
    this.#picked = this.#facing = '';
    super.restarted();
  }

  override measure(): void {
    if (this.hasSlot) this.#play();
    const frame = this.#frame();
    const { radius, frameWidth, frameHeight } = this.settings;
    // It keeps its size until a new picture has come, so that nothing falls through it meanwhile.
    const { width, height } = frame ?? (this.holder && !this.#source ? this : { width: 0, height: 0 });
    this.width = this.stated('width') ?? (radius * 2 || (!frame && frameWidth) || width);
    this.height = this.stated('height') ?? (radius * 2 || (!frame && frameHeight) || height);
  }

  animate(seconds: number): void {
    if (!this.inPlay) return;
    this.#followControls();
    const animation = this.#animation;
    if (this.#play() || !animation || this.#finished) return;
    this.#elapsed += seconds;
    for (let duration; this.#elapsed >= (duration = this.#duration(animation)) - TIME_ROUNDING;) {
      this.#elapsed -= duration;
      if (!animation.loops && this.#position === animation.frames.length - 1) return this.#finish();
      this.#show(animation, (this.#position + 1) % animation.frames.length);
    }
  }

  protected override paintContent(brush: Brush): void {
    super.paintContent(brush);
    const frame = this.#frame();
    const { flipY, tint, repeat } = this.settings;
    const { width, height } = this;
    if (!frame) return;
    const style = { flipX: this.#flipX, flipY, tint: tint === 'none' ? NO_TINT : this.game!.host.colour(tint) };
    if (!repeat) paintFrame(brush, frame, { x: 0, y: 0, width, height }, style);
    else if (!repeatFrame(brush, frame, width, height, style)) {
      this.owner.report(`repeat shows at most ${MAX_TILES} copies of a frame at once. Use a larger image.`);
    }
  }

  #load(): void {
    const [url, image] = [this.settings.src, this.settings.image].map((path) => path && this.game!.host.resolve(path));
    const use = (source: Source | undefined): void => {
      if (source === this.#source) return;
      this.#source = source;
      this.#sheet = this.#animation = undefined;
      this.#sheetIsStale = true;
      this.invalidate(LOOK);
      if (source && 'warnings' in source) for (const warning of source.warnings) this.owner.report(warning);
    };
    let loaded: Source | undefined;
    this.holder?.release();
    this.holder = undefined;
    const key = `sprite${image.replace(/ /g, '%20')} ${url}`;
    if (url) this.load(key, (loader) => readSource(url, image, loader), (source) => use((loaded = source)));
    use(loaded);
  }

  #cutSheet(source: Source): void {
    const { settings } = this;
    this.#sheetIsStale = false;
    this.#playing = undefined;
    const rows = settings.directions.meaning.length || 1;
    this.#sheet = sheetOf(source, settings, rows);
    if (this.#sheet || 'atlas' in source) return;
    this.#sheet = sheetOf(source, { frameWidth: 0, frameHeight: 0, margin: 0, spacing: 0 }, 1);
    const { width, height } = source.picture;
    this.owner.report(`Frames of ${settings.frameWidth || width} by ${settings.frameHeight || height} do not suit an image of ` +
      `${width} by ${height}, so it is shown whole. Check frame-width, frame-height, margin and spacing.`);
  }

  #frame(): Frame | undefined {
    const { sheet } = this;
    if (!sheet) return;
    const { frame, directions } = this.settings;
    const index = typeof frame === 'number' && sheet.frames[frame] ? frame : frameIndex(sheet, frame);
    if (index < 0) this.#reportFrame(String(frame));
    const rows = directions.meaning;
    const row = rows.indexOf(this.#facing === 'left' && !rows.includes('left') ? 'right' : this.#facing);
    const inRow = row >= 0 && sheet.columns ? sheet.frames[(index % sheet.columns) + row * sheet.columns] : undefined;
    return inRow ?? sheet.frames[Math.max(0, index)];
  }

  #reportFrame(word: string): void {
    const { frames } = this.#sheet!;
    const hint = didYouMean(word, frames.map(({ name }) => name));
    this.owner.report(`There is no frame ${quoted(word)}: the frames are 0 to ${frames.length - 1}.${hint}`);
  }

  /** Starts the animation that should play, if it is not playing, and says whether it did. */
  #play(): boolean {
    const { sheet, settings } = this;
    const steered = this.#steered;
    if (!steered) this.#picked = '';
    else if (!this.#picked && this.animationNames.includes('idle')) this.#picked = 'idle';
    const name = settings.animation || this.#picked;
    const starts = Boolean(sheet) && name !== this.#playing;
    if (starts) {
      this.#playing = name;
      this.#animation = name ? this.#find(sheet!, name) : undefined;
      this.#elapsed = 0;
      this.#finished = false;
      if (this.#animation) this.#show(this.#animation, 0);
    }
    toggle<Sprite>(this.scene!.animated as Set<Sprite>, this, Boolean(steered || this.#hasRows || this.#animation));
    return starts;
  }

  #find(sheet: GridSheet, name: string): Animation | undefined {
    const entry = this.settings.animations.meaning.get(name);
    let animation = entry ? resolveAnimation(sheet, entry, (word) => this.#reportFrame(word)) : sheet.animations.get(name);
    // A sheet of directions needs no `animations`: its row is the walk, and the row's first frame stands.
    if (!animation && this.#hasRows && (name === 'walk' || name === 'idle')) {
      animation = { frames: [...Array(name === 'walk' ? (sheet.columns ?? 1) : 1).keys()], loops: true };
    }
    if (!animation) {
      const hint = didYouMean(name, this.animationNames) || ' Name it in animations.';
      this.owner.report(`There is no animation named ${quoted(name)}.${hint}`);
    }
    return animation?.frames.length ? animation : undefined;
  }

  #duration({ frames }: Animation): number {
    const { fps } = this.settings;
    return fps === null ? Math.max(0.001, this.#sheet!.frames[frames[this.#position]].seconds ?? 1 / DEFAULT_FPS) : 1 / fps;
  }

  #show({ frames }: Animation, position: number): void {
    this.#position = position;
    if (this.settings.frame === frames[position]) return;
    this.settings.frame = frames[position];
    this.invalidate(LOOK);
  }

  #finish(): void {
    this.#finished = true;
    const { game } = this;
    send(this.owner, new NamedEvent('finish', this.#playing!));
    game!.hooks.emit('finish', this);
  }

  /** Picks its facing, and the animation that it plays while `animation` is not set. */
  #followControls(): void {
    const steered = this.#steered;
    const { animation } = this.settings;
    const mover = this.vx || this.vy || !this.parent ? this : this.parent;
    const { x, y } = steered?.mover?.controls ?? { x: mover.vx, y: mover.vy };
    if (!this.#hasRows && (animation || !steered)) return;
    const vertical = this.#hasRows && Math.abs(y) > Math.abs(x) ? (y > 0 ? 'down' : 'up') : '';
    const facing = vertical || (x ? (x > 0 ? 'right' : 'left') : this.#facing);
    if (facing !== this.#facing) this.invalidate(LOOK);
    this.#facing = facing;
    if (!steered) return;
    const airborne = steered.settings.controls === 'platformer' && !this.scene!.grounded(steered);
    const onFoot = x || y ? ['walk', 'run', 'idle'] : ['idle'];
    const wishes = airborne ? [...(steered.vy < 0 ? ['jump', 'fall'] : ['fall', 'jump']), ...onFoot] : onFoot;
    const names = this.#hasRows ? [...this.animationNames, 'walk', 'idle'] : this.animationNames;
    const named = (wish: string): string | undefined => names.find((name) => name.toLowerCase() === wish);
    this.#picked = wishes.map(named).find(Boolean) ?? '';
  }
}
