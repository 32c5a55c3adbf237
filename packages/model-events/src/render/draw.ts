import { type Identifier, TwillError } from '@twillmc/core';
import { PartView } from '../data/part-view.js';
import { FAILED, type Listener } from '../events/listeners.js';
import { DRAW_DATA } from '../parts/draw-data.js';
import type { ModelPart } from '../parts/model-part.js';
import { PoseStack } from '../parts/pose.js';
import { ISOLATE, RESTORE } from './matrix-stack.js';
import type { RenderContext } from './render-context.js';

const poses = /* @__PURE__ */ new PoseStack();
/** Whether the innermost `renderPart` has saved its model's pose. It does so only once a listener is about to run. */
let poseSaved = false;
/** Whether the innermost running listener has cancelled its part. Outside listeners, `undefined`. */
let cancelled: boolean | undefined;

/** Marks the part of the running listener as cancelled. */
export function cancelPart(): void {
  if (cancelled === undefined) throw new TwillError('NOT_IN_LISTENER', 'Only a running part listener can cancel');
  cancelled = true;
}

/** Calls a listener, and undoes what it did to the context. Returns whether it cancelled the part. */
function callListener(
  listener: Listener,
  subject: object | undefined,
  part: ModelPart,
  context: RenderContext,
): boolean {
  if (!poseSaved) poses.push(part.root[DRAW_DATA].subtree);
  poseSaved = true;
  const { matrices, texture, tickDelta, color, light, overlay } = context;
  const outerCancelled = cancelled;
  const floor = matrices[ISOLATE]();
  listener.running = true;
  cancelled = false;
  try {
    const view = PartView.of(part);
    const result = subject ? listener.call(subject, view, context) : listener.call(view, context);
    // A listener that threw may not have drawn its replacement, so its cancel() is ignored.
    return result !== FAILED && cancelled;
  } finally {
    cancelled = outerCancelled;
    listener.running = false;
    matrices[RESTORE](floor);
    context.texture = texture;
    context.tickDelta = tickDelta;
    context.color = color;
    context.light = light;
    context.overlay = overlay;
  }
}

/** Runs the listeners of a part. Returns whether it is still to be drawn. */
function runListeners(listeners: readonly Listener[], part: ModelPart, context: RenderContext): boolean {
  const { entity, blockEntity } = context;
  for (let i = 0; i < listeners.length && !part.hidden; i++) {
    const listener = listeners[i] as Listener;
    if (!listener.active || listener.running) continue;
    let subject: object | undefined;
    if (listener.entityType !== undefined) {
      if (listener.entityType !== entity?.type) continue;
      subject = entity;
    } else if (listener.blockEntityType !== undefined) {
      if (listener.blockEntityType !== blockEntity?.type.id) continue;
      subject = blockEntity;
    }
    const isCancelled = callListener(listener, subject, part, context);
    if (isCancelled || !part.visible) return false;
  }
  return true;
}

function drawPart(part: ModelPart, context: RenderContext): void {
  const { quads, children, listeners } = part[DRAW_DATA];
  if (!part.visible || (part.cuboids.length === 0 && children.length === 0)) return;
  const matching = listeners.current();
  if (matching.length > 0) {
    const shouldDraw = runListeners(matching, part, context);
    if (!shouldDraw) return;
  }
  const { matrices } = context;
  matrices.push();
  part.applyTransform(matrices);
  if (!part.hidden && quads.length > 0) context.vertexConsumer.quads(quads, context);
  for (let i = 0; i < children.length; i++) drawPart(children[i] as ModelPart, context);
  matrices.pop();
}

/** Draws a part, and leaves the context and the pose of its model as they were. */
export function renderPart(part: ModelPart, context: RenderContext, texture: Identifier | undefined): void {
  const outerSaved = poseSaved;
  const outerTexture = context.texture;
  const floor = context.matrices[ISOLATE]();
  poseSaved = false;
  context.texture = texture ?? outerTexture;
  try {
    drawPart(part, context);
  } finally {
    if (poseSaved) poses.pop(part.root[DRAW_DATA].subtree);
    poseSaved = outerSaved;
    context.texture = outerTexture;
    context.matrices[RESTORE](floor);
  }
}
