import '@twillmc/host-three/viewer-worker';
import { ModelLoadingPlugin } from '@twillmc/block-models';

ModelLoadingPlugin.register(({ addModel, modifyBlockModelAfterBake }) => {
  addModel('minecraft:block/glowstone');
  modifyBlockModelAfterBake((model, state, models) =>
    state.isOf('minecraft:stone') ? models.bake('minecraft:block/glowstone') : model,
  );
});
