/** Where an entity is and how it moves in one frame. A host fills it in, and a model takes its pose from it. */
export class EntityRenderState {
  /** The middle of its feet, in blocks from the origin of the matrices. */
  x = 0;
  y = 0;
  z = 0;
  /** Where its body points, in degrees: 0 is south and 90 is west. */
  bodyYaw = 0;
  /** How far its head is turned from its body, in degrees. */
  relativeHeadYaw = 0;
  /** How far it looks down, in degrees. */
  pitch = 0;
  /** How far its walk has got: about 4 for each block. */
  limbSwingAnimationProgress = 0;
  /** How hard it walks, from 0 (standing) to 1. */
  limbSwingAmplitude = 0;
  /** For how many ticks it has been seen, with the fraction of the current one. */
  age = 0;
}
