import type { Declaration, Member, Report } from './parse-report.js';

/** Whether `now` is `released`, or differs only by optional parameters after the last one. */
function keeps(released: string, now: string): boolean {
  let same = 0;
  while (same < released.length && released[same] === now[same]) same++;
  const rest = released.slice(same);
  if (rest === '') return same === now.length;
  const added = now.slice(same, now.length - rest.length);
  return rest.startsWith(')') && now.endsWith(rest) && /^(, )?(\w+|\{[^}]*\})\?: /.test(added);
}

function kindOf({ head }: Declaration): string | undefined {
  return /\b(class|interface|const|function|type|module|namespace)\b/.exec(head)?.[1];
}

/** A class without a constructor can be made and extended. One that is private or needs an argument ends that. */
function isDemandingConstructor(member: string): boolean {
  return /^(private|protected) constructor\(|^constructor\((?!\)|(\w+|\{[^}]*\})\?:)/.test(member);
}

function changesOf(name: string, released: Declaration, candidates: readonly Declaration[]): string[] {
  const alike = candidates.filter((candidate) => kindOf(candidate) === kindOf(released));
  const now = alike.find(({ head }) => keeps(released.head, head)) ?? alike[0];
  if (!now) return [`${name}: "${released.head}" is gone`];
  const changes = keeps(released.head, now.head) ? [] : [`${name}: "${released.head}" is now "${now.head}"`];
  for (const member of released.members) {
    const namesakes = now.members.filter((other) => other.name === member.name).map(({ text }) => text);
    if (namesakes.some((text) => keeps(member.text, text))) continue;
    changes.push(`${name}: "${member.text}" is ${namesakes.length > 0 ? `now "${namesakes.join(' ')}"` : 'gone'}`);
  }
  for (const { name: memberName, text, isRequired, isAbstract } of now.members) {
    const isNew = !released.members.some((member) => member.name === memberName);
    const isDemanded = isAbstract || (now.isInterface && isRequired) || isDemandingConstructor(text);
    if (isNew && isDemanded) changes.push(`${name}: "${text}" is new, and required`);
  }
  return changes;
}

/** A class that has moved may leave a subclass of the same name behind, which inherits what it does not declare. */
function withInherited(own: Declaration, namesakes: readonly Declaration[]): Declaration {
  if (!/\bclass \w+ extends /.test(own.head)) return own;
  const isDeclared = ({ name }: Member): boolean => own.members.some((member) => member.name === name);
  const inherited = namesakes.flatMap(({ members }) => members).filter((member) => !isDeclared(member));
  return { ...own, members: [...own.members, ...inherited] };
}

/**
 * Each way in which a package's API is not its released one with additions. A widened type is among them: only a person
 * can tell whether a program depends on its old bounds.
 *
 * @param others The reports of the other packages, to which a declaration may have moved.
 */
export function compareReports(released: Report, now: Report, others: readonly Report[]): string[] {
  const changes: string[] = [];
  for (const [entry, names] of released.exports) {
    for (const name of names) {
      const isTypeOnlyIn = (report: Report): boolean => report.typeOnlyExports.get(entry)?.has(name) === true;
      if (!now.exports.get(entry)?.has(name)) changes.push(`${name}: ${entry} no longer exports it`);
      else if (isTypeOnlyIn(now) && !isTypeOnlyIn(released)) changes.push(`${name}: ${entry} exports only its type`);
    }
  }
  for (const [name, declarations] of released.declarations) {
    const namesakes = others.flatMap((report) => (report === now ? [] : (report.declarations.get(name) ?? [])));
    // A namesake in another package must not stand in for a declaration that is still here.
    const candidates = now.declarations.get(name)?.map((own) => withInherited(own, namesakes)) ?? namesakes;
    changes.push(...declarations.flatMap((declaration) => changesOf(name, declaration, candidates)));
  }
  return changes;
}
