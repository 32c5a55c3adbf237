import { ModelLoadingPlugin } from '@twillmc/block-models';
import { ConnectedGlassModel } from './connected-glass-model.js';

/** Gives glass a model that joins its neighbours. */
export default function initialize(): void {
  ModelLoadingPlugin.register(function connectGlass(context) {
    context.modifyBlockModelAfterBake(
      (model, state) => (state.isOf('minecraft:glass') ? new ConnectedGlassModel(model) : model),
      'wrap',
    );
  });
}
