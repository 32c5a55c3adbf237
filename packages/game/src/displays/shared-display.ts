import { type Registration, Scope } from '@twillmc/core';

/** A place on a player's screen that several mods may want. Each has its own value, and the last to begin is shown. */
export class SharedDisplay<Value> {
  readonly #kind: string;
  readonly #playerName: string;
  readonly #send: (value: Value | undefined, previous: Value | undefined) => void;
  readonly #valuesByMod = new Map<Scope | undefined, { value: Value; readonly registration: Registration }>();
  #shown: Value | undefined;

  constructor(kind: string, playerName: string, send: (value: Value | undefined, previous: Value | undefined) => void) {
    this.#kind = kind;
    this.#playerName = playerName;
    this.#send = send;
  }

  /** Sets the running mod's value. */
  set(value: Value): void {
    const scope = Scope.current;
    if (scope?.disposed) return;
    const registration =
      this.#valuesByMod.get(scope)?.registration ??
      Scope.track(this.#kind, this.#playerName, () => this.#remove(scope));
    this.#valuesByMod.set(scope, { value, registration });
    this.#update();
  }

  /** Takes the running mod's value away. */
  clear(): void {
    this.#valuesByMod.get(Scope.current)?.registration.dispose();
  }

  /** Takes every mod's value away. */
  clearAll(): void {
    for (const { registration } of this.#valuesByMod.values()) registration.dispose();
  }

  #remove(scope: Scope | undefined): void {
    this.#valuesByMod.delete(scope);
    this.#update();
  }

  #update(): void {
    const previous = this.#shown;
    this.#shown = [...this.#valuesByMod.values()].at(-1)?.value;
    if (this.#shown !== previous) this.#send(this.#shown, previous);
  }
}
