import { createApp, nextTick, shallowRef } from 'vue';

const template = `
  <game-canvas width="200" :height="100" paused v-bind="state.canvas">
    <game-scene v-bind="state.scene">
      <game-prop id="hero" width="10" height="10" v-bind="state.hero" @collision="onCollision" />
      <game-camera id="camera" v-bind="state.camera" />
      <game-prop v-for="coin in state.coins" :key="coin.id" :id="coin.id" class="coin" x="50" width="10" height="10" :fill="coin.fill" />
    </game-scene>
  </game-canvas>`;

export function mount(holder, first, onCollision) {
  const state = shallowRef(first);
  const app = createApp({ template, setup: () => ({ state, onCollision }) });
  app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('game-');
  app.mount(holder);
  return {
    update(next) {
      state.value = next;
      return nextTick();
    },
    unmount: () => app.unmount(),
  };
}
