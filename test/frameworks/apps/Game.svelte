<script>
  let { shown, oncollision } = $props();
</script>

<game-canvas width="200" height={100} paused {...shown.canvas}>
  <game-scene {...shown.scene}>
    <game-prop id="hero" width="10" height="10" {...shown.hero} {oncollision}></game-prop>
    <game-camera id="camera" zoom={shown.camera?.zoom}></game-camera>
    {#each shown.coins as coin (coin.id)}
      <game-prop id={coin.id} class="coin" x="50" width="10" height="10" fill={coin.fill}></game-prop>
    {/each}
  </game-scene>
</game-canvas>
