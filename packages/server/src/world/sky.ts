import { Nbt, type NbtCompound } from '@twillmc/codec';
import { GameRules, Weather } from '@twillmc/game';
import { checkInteger, checkOneOf } from '@twillmc/game/internal';
import type { RecordExtension } from '@twillmc/saves/internal';
import type { ManagedServer } from '../managed-server.js';

const SKY_KEY = 'twill:sky';
const SKY_FORMAT = 1;
/** Clients count the time themselves in between. */
const SYNC_TICKS = 20;
const SAVE_TICKS = 1200;

/** The time and the weather, which a server's worlds share. */
export class Sky {
  timeOfDay = 0;
  weather: Weather = 'clear';
  /** The ticks until the weather clears, or 0 if it stays. */
  #clearsIn = 0;
  #saved: NbtCompound | undefined;
  readonly #server: ManagedServer;

  constructor(server: ManagedServer) {
    this.#server = server;
  }

  /** Whether the sun moves. */
  get advances(): boolean {
    return this.#server.gameRules.get(GameRules.DO_DAYLIGHT_CYCLE);
  }

  /** Gives a world that Twill has not saved yet its first values. */
  begin({ timeOfDay = 0, weather = 'clear' }: { readonly timeOfDay?: number; readonly weather?: Weather }): void {
    if (this.#saved) return;
    this.timeOfDay = timeOfDay;
    this.weather = weather;
  }

  setTimeOfDay(ticks: number): void {
    this.timeOfDay = checkInteger(ticks, 'The time of day', 0, Number.MAX_SAFE_INTEGER);
    this.#server.markDirty();
    this.sendTime();
  }

  setWeather(weather: Weather, ticks?: number): void {
    checkOneOf(weather, 'The weather', Weather.VALUES);
    this.#clearsIn = ticks === undefined ? 0 : checkInteger(ticks, "The weather's duration in ticks", 1);
    this.weather = weather;
    this.#server.markDirty();
    for (const player of this.#server.players) player.packets.sendWeather();
  }

  /** Tells every player the time. */
  sendTime(): void {
    for (const player of this.#server.players) player.packets.sendTime();
  }

  tick(): void {
    const { gameRules, ticks } = this.#server;
    if (this.#clearsIn > 0 && gameRules.get(GameRules.DO_WEATHER_CYCLE)) {
      this.#clearsIn--;
      if (this.#clearsIn === 0) this.setWeather('clear');
    }
    if (this.advances) this.timeOfDay++;
    if (ticks % SYNC_TICKS === 0) this.sendTime();
    if (ticks % SAVE_TICKS === 0) this.#server.markDirty();
  }

  /** Takes what {@link Sky.write} gave. */
  read(saved: NbtCompound): void {
    this.#saved = saved;
    this.timeOfDay = Math.max(0, Number(Nbt.get(saved, 'DayTime', 'long')?.value ?? 0));
    this.weather = Weather.VALUES.find((weather) => weather === Nbt.get(saved, 'weather')?.value) ?? 'clear';
    this.#clearsIn = Math.max(0, Nbt.get(saved, 'clearsIn', 'int')?.value ?? 0);
  }

  write(): NbtCompound {
    return Nbt.compound({
      format: Nbt.int(SKY_FORMAT),
      ...this.#saved?.value,
      DayTime: Nbt.long(BigInt(this.timeOfDay)),
      weather: Nbt.string(this.weather),
      clearsIn: Nbt.int(this.#clearsIn),
    });
  }
}

function skyOf(holder: object): Sky | undefined {
  return 'sky' in holder && holder.sky instanceof Sky ? holder.sky : undefined;
}

/** Saves the sky in its server's record. */
export const SKY_EXTENSION: RecordExtension = {
  read(holder, compound) {
    const saved = Nbt.get(compound, SKY_KEY, 'compound');
    if (saved) skyOf(holder)?.read(saved);
  },
  capture(holder) {
    const tag = skyOf(holder)?.write();
    return (compound) => (tag ? Nbt.compound({ ...compound.value, [SKY_KEY]: tag }) : compound);
  },
};
