import { ModelLoadingPlugin } from '@twillmc/block-models';
import { serveViewer } from '@twillmc/host-three/viewer-worker';

ModelLoadingPlugin.register(({ addModel, modifyBlockModelAfterBake }) => {
  addModel('minecraft:block/glowstone');
  modifyBlockModelAfterBake((model, state, models) =>
    state.isOf('minecraft:stone') ? models.bake('minecraft:block/glowstone') : model,
  );
});
serveViewer();
