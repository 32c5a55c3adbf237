/** Why a name that nobody has checked online cannot join, if it cannot. */
export function objectionToName(name: string): string | undefined {
  return /^\w{1,16}$/.test(name) ? undefined : 'A name has 1 to 16 letters, digits or underscores';
}
