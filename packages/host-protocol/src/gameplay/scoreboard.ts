import type { ShownSidebar } from '@twillmc/game';
import { MAX_SIDEBAR_LINES } from '@twillmc/game/internal';
import { Text, TextCodecs } from '@twillmc/text';
import type { Fields } from '../client-internals.js';
import { readText } from '../text.js';

const REMOVE = 1;
const SIDEBAR_SLOT = 1;
const TEAM_MODES = ['add', 'remove', 'change', 'join', 'leave'];

interface Objective {
  title: Text;
  readonly scores: Map<string, { readonly value: number; readonly shown: Text | undefined }>;
}

/** As much of a server's scoreboard as its sidebar needs. Many servers put a line's words into a team's prefix. */
export class Scoreboard {
  readonly #objectives = new Map<string, Objective>();
  readonly #teams = new Map<string, { readonly prefix: Text; readonly suffix: Text }>();
  readonly #teamsOfHolders = new Map<string, string>();
  #shown: string | undefined;

  /** What the sidebar shows, without its numbers. */
  get sidebar(): ShownSidebar | undefined {
    const objective = this.#objectives.get(this.#shown ?? '');
    if (!objective) return undefined;
    const scores = [...objective.scores].filter(([holder]) => !holder.startsWith('#'));
    scores.sort(([first, a], [second, b]) => b.value - a.value || first.localeCompare(second));
    const lines = scores.slice(0, MAX_SIDEBAR_LINES).map(([holder, { shown }]) => {
      const name = shown ?? TextCodecs.fromLegacy(holder);
      const team = this.#teams.get(this.#teamsOfHolders.get(holder) ?? '');
      return team ? Text.join([team.prefix, name, team.suffix], '') : name;
    });
    return { title: objective.title, lines };
  }

  setObjective({ name, action, displayText }: Fields): void {
    const scores = this.#objectives.get(name as string)?.scores ?? new Map();
    if (action === REMOVE) this.#objectives.delete(name as string);
    else this.#objectives.set(name as string, { title: readText(displayText), scores });
  }

  setDisplay({ position, name }: Fields): void {
    if (position === SIDEBAR_SLOT) this.#shown = name as string;
  }

  setScore({ itemName, scoreName, action, value, display_name: name }: Fields): void {
    // Before 1.20.3 this packet also took scores away.
    if (action === REMOVE) this.resetScore({ entity_name: itemName, objective_name: scoreName });
    else {
      const score = { value: value as number, shown: name ? readText(name) : undefined };
      this.#objectives.get(scoreName as string)?.scores.set(itemName as string, score);
    }
  }

  resetScore({ entity_name: holder, objective_name: only }: Fields): void {
    for (const [name, { scores }] of this.#objectives) if (!only || only === name) scores.delete(holder as string);
  }

  setTeam({ team, mode: given, prefix, suffix, players = [] }: Fields): void {
    const name = team as string;
    const mode = TEAM_MODES[given as number] ?? given;
    if (mode === 'add' || mode === 'change')
      this.#teams.set(name, { prefix: readText(prefix), suffix: readText(suffix) });
    if (mode === 'remove') {
      this.#teams.delete(name);
      for (const [holder, theirs] of this.#teamsOfHolders) if (theirs === name) this.#teamsOfHolders.delete(holder);
    }
    for (const holder of players as string[]) {
      if (mode === 'leave') this.#teamsOfHolders.delete(holder);
      else this.#teamsOfHolders.set(holder, name);
    }
  }
}
