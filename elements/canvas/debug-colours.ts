/** By the word that the legend gives each. */
export const COLOURS = {
  solid: '#00e676',
  dynamic: '#ff4dd2',
  sensor: '#ffe100',
  contact: '#ff3b30',
  velocity: '#ffffff',
  cell: '#40a8ff',
  'dead zone': '#ff9500',
};
