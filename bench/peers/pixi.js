import { Application, Sprite, Texture } from 'pixi';
import { advance, launch } from '../page/sprites.js';

export async function sprites(starts, image) {
  const application = new Application();
  await application.init({ width: 800, height: 600, preference: 'webgl', autoStart: false, antialias: false });
  document.body.append(application.canvas);
  const texture = Texture.from(image);
  const moving = starts.map((start) => launch(application.stage.addChild(new Sprite(texture)), start));
  return {
    canvas: application.canvas,
    moving,
    frame() {
      advance(moving);
      application.render();
    },
  };
}
