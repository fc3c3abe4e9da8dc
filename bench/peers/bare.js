// No engine at all: what the browser itself costs.
import { advance } from '../page/sprites.js';

export function sprites(moving, image) {
  const canvas = Object.assign(document.createElement('canvas'), { width: 800, height: 600 });
  const context = document.body.appendChild(canvas).getContext('2d');
  return {
    canvas,
    moving,
    frame() {
      advance(moving);
      context.clearRect(0, 0, 800, 600);
      for (const { x, y } of moving) context.drawImage(image, x, y);
    },
  };
}
