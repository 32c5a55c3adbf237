import { type Registration, Scope } from '@twillmc/core';
import { Text } from '@twillmc/text';
import type { ServerPlayerEntity } from '../entities/server-player-entity.js';
import { checkNumber, checkOneOf } from '../hosting/checks.js';
import { PlayerDisplays } from './player-displays.js';
import { BOSS_BAR_COLORS, BOSS_BAR_STYLES, type ShownBossBar } from './shown.js';

/** How a boss bar looks. By default it is white, full and undivided. A `percent` past 0 or 1 is taken as that. */
export type BossBarOptions = Partial<Omit<ShownBossBar, 'name'>> & { readonly name?: string | Text };

function withOptions(look: ShownBossBar, options: BossBarOptions): ShownBossBar {
  return {
    name: Text.of(options.name ?? look.name),
    percent: Math.max(0, Math.min(1, checkNumber(options.percent ?? look.percent, "A boss bar's percent"))),
    color: checkOneOf(options.color ?? look.color, "A boss bar's colour", BOSS_BAR_COLORS),
    style: checkOneOf(options.style ?? look.style, "A boss bar's style", BOSS_BAR_STYLES),
    darkenSky: options.darkenSky ?? look.darkenSky,
    dragonMusic: options.dragonMusic ?? look.dragonMusic,
    thickenFog: options.thickenFog ?? look.thickenFog,
  };
}

/**
 * A bar at the top of some players' screens. A player keeps it through death and travel, and loses it when they leave
 * or the mod that made it is unloaded.
 *
 * @example
 * const bar = new ServerBossBar('Restart', { color: 'red' });
 * bar.addPlayer(player);
 * bar.update({ percent: 0.5 });
 */
export class ServerBossBar {
  readonly #uuid = crypto.randomUUID();
  readonly #scope = Scope.current;
  readonly #viewers = new Map<PlayerDisplays, Registration>();
  #look: ShownBossBar;

  /**
   * @param options - Default: white, full and undivided.
   * @throws `INVALID_ARGUMENT` for a colour or style that the game lacks, or a `percent` that is not a number.
   */
  constructor(name: string | Text, options: Omit<BossBarOptions, 'name'> = {}) {
    const flags = { darkenSky: false, dragonMusic: false, thickenFog: false };
    this.#look = withOptions({ name: Text.of(name), percent: 1, color: 'white', style: 'progress', ...flags }, options);
  }

  /** Its name, percent, colour and the rest, as they are now. */
  get look(): ShownBossBar {
    return this.#look;
  }

  /** The players who see it. */
  get players(): ServerPlayerEntity[] {
    return [...this.#viewers.keys()].map(({ player }) => player);
  }

  /**
   * Changes the given options, for everybody who sees the bar. `percent` is from 0 to 1.
   *
   * @throws `INVALID_ARGUMENT` for a colour or style that the game lacks, or a `percent` that is not a number.
   * @example
   * declare const bar: ServerBossBar;
   * bar.update({ name: 'Ten seconds left', percent: 0.1, color: 'red' });
   */
  update(options: BossBarOptions): void {
    const previous = this.#look;
    this.#look = withOptions(previous, options);
    for (const { receiver } of this.#viewers.keys()) receiver.setBossBar(this.#uuid, this.#look, previous);
  }

  /**
   * Shows the bar to a player. It does nothing if they see it already, or have left.
   *
   * @throws `UNSUPPORTED` on a host without displays.
   */
  addPlayer(player: ServerPlayerEntity): void {
    const displays = PlayerDisplays.of(player);
    const scope = this.#scope ?? Scope.current;
    if (!displays || this.#viewers.has(displays) || scope?.disposed) return;
    const track = (): Registration =>
      Scope.track('boss bar', player.name, () => {
        this.#viewers.delete(displays);
        displays.onClose.delete(registration.dispose);
        if (!displays.closed) displays.receiver.setBossBar(this.#uuid, undefined, this.#look);
      });
    const registration = scope ? scope.run(track) : track();
    this.#viewers.set(displays, registration);
    displays.onClose.add(registration.dispose);
    displays.receiver.setBossBar(this.#uuid, this.#look);
  }

  /**
   * Hides the bar from a player.
   *
   * @throws `UNSUPPORTED` on a host without displays.
   */
  removePlayer(player: ServerPlayerEntity): void {
    const displays = PlayerDisplays.of(player);
    if (displays) this.#viewers.get(displays)?.dispose();
  }

  /** Takes it from everybody. */
  clearPlayers(): void {
    for (const registration of this.#viewers.values()) registration.dispose();
  }
}
