import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';

/** The events of these types that reach the page while `act` runs. */
async function heardDuring(types, act) {
  const heard = [];
  const listening = new AbortController();
  for (const type of types) addEventListener(type, (event) => heard.push(event), { signal: listening.signal });
  await act();
  await new Promise(requestAnimationFrame);
  listening.abort();
  return heard;
}

describe('the test harness', () => {
  for (const code of ['ArrowLeft', 'Space', 'KeyW', 'ShiftLeft', 'Enter', 'Escape', 'Digit1']) {
    it(`presses a real ${code}`, async () => {
      const heard = await heardDuring(['keydown', 'keyup'], async () => {
        await sendKeys({ down: code });
        await sendKeys({ up: code });
      });
      expect(heard.map((event) => [event.type, event.code, event.isTrusted])).to.eql([
        ['keydown', code, true],
        ['keyup', code, true],
      ]);
    });
  }

  it('presses a combination', async () => {
    const heard = await heardDuring(['keydown'], () => sendKeys({ press: 'Shift+KeyX' }));
    expect(heard.map((event) => [event.code, event.shiftKey])).to.eql([['ShiftLeft', true], ['KeyX', true]]);
  });

  it('clicks a real mouse, which gives focus', async () => {
    const button = document.body.appendChild(document.createElement('button'));
    button.style.cssText = 'position: fixed; left: 0; top: 0; width: 100px; height: 100px';
    const heard = await heardDuring(['pointerdown'], () => sendMouse({ type: 'click', position: [30, 40] }));
    expect(heard.map((event) => [event.clientX, event.clientY, event.isTrusted])).to.eql([[30, 40, true]]);
    expect(button.matches(':focus') && document.hasFocus()).to.equal(true);
    button.remove();
    await resetMouse();
  });

  it('serves a Tiled tileset in a legacy encoding byte for byte', async () => {
    const response = await fetch(new URL('fixtures/latin-1.tsx', import.meta.url));
    expect(new TextDecoder('latin1').decode(await response.arrayBuffer())).to.equal('<tileset name="café"/>\n');
  });
});
