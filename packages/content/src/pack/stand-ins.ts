import { Identifier, type Problem } from '@twillmc/core';
import type { BlockState } from '@twillmc/game';
import { PackFileError, type ResourceManager } from '@twillmc/resources';
import type { Block } from '../blocks/block.js';
import type { BlockShape } from '../blocks/block-settings.js';
import { inFolder } from './asset-ids.js';
import { BlockStateFile, type ModelPart } from './block-state-file.js';
import { type Donor, type SpareState, spareStatesOf } from './spare-states.js';

/** A spare state that shows a look. */
interface Claim extends SpareState {
  readonly parts: readonly ModelPart[];
  readonly mod: string;
  readonly shape: BlockShape;
}

/** What the states of one block that look alike need. */
interface Look {
  readonly shape: BlockShape;
  readonly parts: readonly ModelPart[];
  readonly states: BlockState[];
}

const variantKey = ({ properties }: BlockState): string =>
  Object.entries(properties)
    .map((pair) => pair.join('='))
    .join();

/** The game reads a block's file from every pack, so the states that this leaves out keep their models. */
function variantsFile(claims: readonly Claim[]): object {
  return { variants: Object.fromEntries(claims.map(({ state, parts }) => [variantKey(state), parts[0]])) };
}

function multipartFile({ block, plainStates = [] }: Donor, claims: readonly Claim[]): object {
  const claimed = new Set(claims.map(({ state }) => state));
  const others = plainStates.filter((state) => !claimed.has(state)).map(({ properties }) => properties);
  const cases = claims.flatMap(({ state, parts }) => parts.map((apply) => ({ when: state.properties, apply })));
  return { multipart: [{ when: { OR: others }, apply: { model: inFolder('block', block) } }, ...cases] };
}

/** Gives spare states to mods' blocks. States that look alike share one. */
export class StandIns {
  /** What a client with the pack is sent for a state: a mod's, or one of the game's that now shows a mod's. */
  readonly shown: Map<BlockState, BlockState> = new Map();
  readonly problems: Problem[] = [];
  readonly #manager: ResourceManager;
  readonly #free = new Map<BlockShape, SpareState[]>();
  /** By shape and look. */
  readonly #claims = new Map<string, Claim>();

  constructor(manager: ResourceManager) {
    this.#manager = manager;
  }

  /** Claims states for a block. One without a model, or for which not enough are left, keeps its fallback. */
  add(block: Block): void {
    const mod = Identifier.namespace(block.id);
    const looks = this.#looksOf(block, mod);
    const picked = new Map<string, Claim>();
    const taken = new Set<SpareState>();
    const wanted = [...looks].filter(([key]) => !this.#claims.has(key));
    for (const [key, { shape, parts }] of wanted) {
      const fits = (spare: SpareState): boolean =>
        !taken.has(spare) && (parts.length === 1 || spare.donor.plainStates !== undefined);
      const spare = this.#freeOf(shape).find(fits);
      if (!spare) {
        this.#reportShortage(block, shape, wanted.filter(([, look]) => look.shape === shape).length, parts.length > 1);
        return;
      }
      taken.add(spare);
      picked.set(key, { ...spare, parts, mod, shape });
    }
    for (const [shape, free] of this.#free) {
      const left = free.filter((spare) => !taken.has(spare));
      this.#free.set(shape, left);
    }
    for (const [key, claim] of picked) {
      this.#claims.set(key, claim);
      this.shown.set(claim.state, claim.replacement);
    }
    for (const [key, { states }] of looks)
      for (const state of states) this.shown.set(state, (this.#claims.get(key) as Claim).state);
  }

  /** The `blockstates` files that give the claimed states their looks. */
  files(): Map<Identifier, object> {
    const byBlock = new Map<Identifier, Claim[]>();
    for (const claim of this.#claims.values()) {
      const claims = byBlock.get(claim.donor.block) ?? [];
      claims.push(claim);
      byBlock.set(claim.donor.block, claims);
    }
    const fileOf = (claims: readonly Claim[]): object =>
      claims.every(({ parts }) => parts.length === 1)
        ? variantsFile(claims)
        : multipartFile((claims[0] as Claim).donor, claims);
    return new Map([...byBlock].map(([block, claims]) => [inFolder('blockstates', block, '.json'), fileOf(claims)]));
  }

  #freeOf(shape: BlockShape): SpareState[] {
    const free = this.#free.get(shape) ?? spareStatesOf(shape);
    this.#free.set(shape, free);
    return free;
  }

  #looksOf(block: Block, mod: string): Map<string, Look> {
    const looks = new Map<string, Look>();
    const resource = this.#manager.tryGetResource(inFolder('blockstates', block.id, '.json'));
    if (!resource) return looks;
    try {
      const file = new BlockStateFile(resource.json());
      for (const state of block.states) {
        const [parts, { shape }] = [file.partsOf(state), block.factsOf(state)];
        if (parts.length === 0) continue;
        const key = `${shape} ${JSON.stringify(parts)}`;
        const look = looks.get(key) ?? { shape, parts, states: [] };
        look.states.push(state);
        looks.set(key, look);
      }
    } catch (error) {
      this.problems.push({ ...PackFileError.toProblem(error, resource.file), mod, id: block.id });
      looks.clear();
    }
    return looks;
  }

  #reportShortage({ id }: Block, shape: BlockShape, needed: number, isMultipart: boolean): void {
    const used = new Map<string, number>();
    for (const claim of this.#claims.values())
      if (claim.shape === shape) used.set(claim.mod, (used.get(claim.mod) ?? 0) + 1);
    const left = this.#freeOf(shape).filter(({ donor }) => !isMultipart || donor.plainStates).length;
    const users = [...used].map(([mod, count]) => `${mod} has ${count}`).join(', ');
    const mod = Identifier.namespace(id);
    const need = `Mod "${mod}" needs ${needed} spare states of the shape ${shape} for ${id}`;
    const supply = `${left} are left${isMultipart ? ' that can show several models' : ''}${users && ` (${users})`}`;
    const message = `${need}, and ${supply}. Unmodified clients see its fallback`;
    this.problems.push({ code: 'NO_SPARE_STATES', message, mod, id });
  }
}
