import { byOrder } from '../../src/game/member.ts';
import { sendPointerEvent } from '../../src/input/pointer.ts';
import { View } from '../../src/picture/view.ts';
import type { SceneNode } from '../../src/scene/node.ts';
import type { TextNode } from '../../src/text/text.ts';
import type { Box } from '../../src/values/mathematics.ts';
import { Speech } from './labels-speech.ts';
import { addOverlay, arrange, part } from './overlay.ts';
import type { Stage } from './stage.ts';

/** The pointer goes through the buttons to the picture, which knows each node's true shape and what covers it. */
const STYLES = `
  .labels { position: absolute; inset: 0; pointer-events: none; }
  .labels button { position: absolute; margin: 0; padding: 0; border: 0; outline: 0; background: none; opacity: 0; }
  .labels button:focus-visible {
    outline: 2px solid #fff; box-shadow: 0 0 0 4px #000; opacity: 1; forced-color-adjust: none;
  }
  .speech { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap; }
`;

/** The upright box around a node, or around a group's descendants, as far as it is in the view. */
function boxIn(view: View, node: SceneNode): Box | undefined {
  const parts = node.width || node.height ? [node] : [...node.descendants()].flatMap((member) => member.asNode() ?? []);
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const shown of parts.filter(({ inPlay, hidden, width, height }) => inPlay && !hidden && (width || height))) {
    const transform = view.place(shown);
    for (const corner of [0, 1, 2, 3]) {
      const { x, y } = transform.apply(corner & 1 ? shown.width : 0, corner & 2 ? shown.height : 0);
      [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
    }
  }
  const { viewWidth, viewHeight } = node.game!;
  const seen = node.fixed ? { x: 0, y: 0, width: viewWidth, height: viewHeight } : view.viewport;
  const [x, y] = [Math.max(left, seen.x), Math.max(top, seen.y)];
  const [width, height] = [Math.min(right, seen.x + seen.width) - x, Math.min(bottom, seen.y + seen.height) - y];
  return width >= 0 && height >= 0 && width + height > 0 ? { x, y, width, height } : undefined;
}

/** A text that shows a variable is a readout, and no use as a button. */
const isReadout = ({ shown, settings, owner }: TextNode): boolean => shown !== (settings.text || owner.content);

/** Stands a real button over each labelled node of the active scene, and speaks its labelled texts. */
class Labels {
  readonly element = part('div', 'labels');
  readonly #stage: Stage;
  readonly #speech: Speech;
  readonly #row = part('div', '');
  #buttons = new Map<SceneNode, { button: HTMLElement; box: Box }>();

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#speech = new Speech(stage.isReady);
    this.element.append(this.#row, this.#speech.element);
  }

  readonly update = (): void => {
    const { game } = this.#stage;
    const nodes = [...game.labelled].filter(({ scene }) => scene === game.director.active).sort(byOrder);
    const texts = nodes.filter((node): node is TextNode => game.texts.has(node as TextNode));
    const readouts = new Set<SceneNode>(texts.filter(isReadout));
    // Behind the play button, nothing can be clicked.
    this.#showButtons(game.held ? [] : nodes.filter((node) => !readouts.has(node)));
    const spoken = texts.filter(({ shown, settings }) => shown && shown !== settings.label);
    this.#speech.update(new Map(spoken.map((node) => [node, `${node.settings.label}: ${node.shown}`])));
  };

  clear(): void {
    this.#showButtons([]);
    this.#speech.update(new Map());
  }

  #showButtons(nodes: SceneNode[]): void {
    const scene = nodes[0]?.scene;
    const views = scene?.cameras.views.map((camera) => new View(scene, camera)) ?? [];
    const before = this.#buttons;
    const focused = this.#row.querySelector<HTMLElement>(':focus');
    this.#buttons = new Map();
    for (const node of nodes) {
      const box = views.map((view) => boxIn(view, node)).find(Boolean);
      if (!box) continue;
      const button = before.get(node)?.button ?? this.#createButton(node);
      this.#buttons.set(node, { button, box });
      this.#place(button, box);
      if (button.ariaLabel !== node.settings.label) button.ariaLabel = node.settings.label;
    }
    arrange(this.#row, [...this.#buttons.values()].map(({ button }) => button));
    if (!focused || focused.matches(':focus')) return;
    // Or the keys would go to the page as soon as a menu has done its work.
    (focused.isConnected ? focused : this.#stage.screen).focus({ preventScroll: true });
  }

  #place({ style }: HTMLElement, { x, y, width, height }: Box): void {
    const { viewWidth, viewHeight } = this.#stage.game;
    style.left = `${(x / viewWidth) * 100}%`;
    style.top = `${(y / viewHeight) * 100}%`;
    style.width = `${(width / viewWidth) * 100}%`;
    style.height = `${(height / viewHeight) * 100}%`;
  }

  #createButton(node: SceneNode): HTMLElement {
    const button = part('button', '', 'label');
    button.addEventListener('click', (event) => {
      // The node's own click bubbles in its place, so that ancestors hear one.
      event.stopPropagation();
      this.#activate(node, event);
    });
    return button;
  }

  #activate(node: SceneNode, cause: MouseEvent): void {
    const { game } = this.#stage;
    const box = this.#buttons.get(node)?.box;
    // The button lags a frame behind its node.
    if (!box || !node.inPlay || node.scene !== game.director.active) return;
    const [viewX, viewY] = [box.x + box.width / 2, box.y + box.height / 2];
    sendPointerEvent(node, 'click', cause, { ...game.input.locate(viewX, viewY), viewX, viewY });
    game.hooks.emit('click', node);
  }
}

export function attach(stage: Stage): () => void {
  const labels = new Labels(stage);
  stage.screen.after(labels.element);
  const remove = addOverlay(stage, labels.element, STYLES, labels.update);
  return () => {
    labels.clear();
    remove();
  };
}
