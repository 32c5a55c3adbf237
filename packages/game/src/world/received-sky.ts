import type { MinecraftClient } from '../minecraft-client.js';
import type { Weather } from './weather.js';

const skies = new WeakMap<MinecraftClient, ReceivedSky>();

/** The time and the weather as a client was last told them. */
export class ReceivedSky {
  weather: Weather = 'clear';
  readonly #client: MinecraftClient;
  #time = { ticks: 0, toldAt: 0, advances: false };

  private constructor(client: MinecraftClient) {
    this.#client = client;
  }

  /** A client's own. */
  static of(client: MinecraftClient): ReceivedSky {
    const sky = skies.get(client) ?? new ReceivedSky(client);
    skies.set(client, sky);
    return sky;
  }

  /** Between two packets the client counts for itself. */
  get timeOfDay(): number {
    const { ticks, toldAt, advances } = this.#time;
    return advances ? ticks + this.#client.ticks - toldAt : ticks;
  }

  setTime(ticks: number, advances: boolean): void {
    this.#time = { ticks, toldAt: this.#client.ticks, advances };
  }
}
