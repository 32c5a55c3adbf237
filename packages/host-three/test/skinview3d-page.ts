// The page of skinview3d.browser.test.ts.
import { attachModelEvents } from '@twillmc/host-three/skinview3d';
import { ModelPart, ModelPartCallbacks } from '@twillmc/model-events';
import { SkinViewer } from 'skinview3d';

const skin = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
const brush = skin.getContext('2d');
brush.fillStyle = '#00f';
brush.fillRect(0, 0, 32, 16);
brush.fillRect(0, 16, 64, 16);
brush.fillRect(16, 48, 32, 16);
brush.fillStyle = '#0f0';
brush.fillRect(8, 8, 8, 4);

const viewer = new SkinViewer({
  width: 150,
  height: 200,
  zoom: 0.6,
  skin,
  renderPaused: true,
  preserveDrawingBuffer: true,
});
document.body.append(viewer.canvas);

/** Draws a frame, and gives how many pixels are red, green and blue, and their mean height from the top. */
function measure() {
  viewer.render();
  const copy = new OffscreenCanvas(150, 200).getContext('2d');
  copy.drawImage(viewer.canvas, 0, 0);
  const { data } = copy.getImageData(0, 0, 150, 200);
  const [red, green, blue] = [0, 1, 2].map((channel) => {
    const rows = [];
    for (let at = 0; at < data.length; at += 4) if (data[at + channel] > 100) rows.push(Math.floor(at / 4 / 150));
    return { pixels: rows.length, y: rows.reduce((sum, y) => sum + y, 0) / (rows.length || 1) };
  });
  return { red, green, blue };
}

const hat = ModelPart.of({ cuboids: [{ min: [-3, -5, -3], size: [6, 5, 6] }] });
const alone = measure();
const events = attachModelEvents(viewer.playerObject, {
  loadTexture: () => ({ width: 1, height: 1, data: Uint8Array.of(255, 0, 0, 255) }),
});
const attached = measure();
ModelPartCallbacks.get('head').register('minecraft:player', (_, view, context) => {
  if (view.moveToFace(context.matrices, 'top')) hat.render(context, 'demo:hat.png');
});
const withHat = measure();
events.dispose();
globalThis.results = { alone, attached, withHat, disposed: measure() };
