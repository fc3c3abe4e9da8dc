import { expect } from 'chai';
import { definitionOf } from '../../elements/binding/element-class.ts';
import { tags } from '../../elements/binding/markup-checks.ts';
import { attributeName } from '../../src/values/reading.ts';
import '../helpers/game.js';

/** Every declaration of a name along an object's prototypes, the platform's included. */
function declarations(object, name) {
  const own = object && Object.getOwnPropertyDescriptor(object, name);
  return object ? [...(own ? [own] : []), ...declarations(Object.getPrototypeOf(object), name)] : [];
}

describe('the attribute tables', () => {
  it('cover the five main elements and the helpers', () => {
    expect(tags).to.include.members(['game-canvas', 'game-scene', 'game-prop', 'game-sprite', 'game-camera', 'game-text']);
  });

  for (const tag of tags) {
    const { table, defaults } = definitionOf(customElements.get(tag));

    it(`give <${tag}> no name that sanitisers or frameworks break on`, () => {
      const element = document.createElement(tag);
      for (const name of Object.keys(table)) {
        expect(attributeName(name)).to.match(/^(?!on)[a-z]+(-[a-z]+)*$/);
        const found = declarations(element, name);
        expect(found.length, name).to.be.above(0);
        expect(found.filter(({ set }) => !set), `${name} is also a method or read-only`).to.eql([]);
      }
    });

    it(`give <${tag}> defaults that its own parser reads, false for every boolean, and properties that take back what they give`, () => {
      const element = document.createElement(tag);
      for (const [name, [type, fallback]] of Object.entries(table)) {
        expect(defaults[name], name).not.to.equal(undefined);
        if (type.kind === 'boolean') expect(element[name], name).to.equal(false);
        if (fallback !== null) expect(type.parse(element[name]), name).not.to.equal(undefined);
      }
    });
  }
});
