import { ArgumentTypes, CommandManager, type ServerPlayerEntity, UseBlockCallback } from '@twillmc/game';
import { LEVEL, MAX_LEVEL, SKILLS, XP_PER_RANK } from './common.js';

function practise(player: ServerPlayerEntity, name: string, gain: number): void {
  const skills = SKILLS.get(player);
  let skill = skills.find((known) => known.name === name);
  if (!skill) {
    skill = { name, xp: 0 };
    skills.push(skill);
  }
  const ranksGained = Math.floor(((skill.xp % XP_PER_RANK) + gain) / XP_PER_RANK);
  skill.xp += gain;
  SKILLS.set(player, skills);
  if (ranksGained === 0) return;
  LEVEL.set(player, Math.min(MAX_LEVEL, LEVEL.get(player) + ranksGained));
  player.sendMessage(`${name} is now rank ${Math.floor(skill.xp / XP_PER_RANK)}`);
}

/** Gives experience for using blocks and for training. */
export default function initialize(): void {
  // It only watches, so it must run before the mods that take the click.
  UseBlockCallback.EVENT.addPhaseOrdering('skills:watch', 'fabric:default');
  UseBlockCallback.EVENT.register('skills:watch', (player) => {
    if (player.gameMode !== 'spectator') practise(player, 'Tinkering', 1);
    return 'pass';
  });

  CommandManager.register('train', {
    description: 'Practises a skill',
    args: { skill: ArgumentTypes.oneOf(['Archery', 'Mining', 'Tinkering']) },
    executes({ skill }, { player }) {
      if (player) practise(player, skill, 4);
    },
  });
}
