/** Players and mods write some of what is printed, and a control character could drive the terminal. */
function asPlainText(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');
}

/** An error can repeat an argument, and a misplaced argument can be a database's address. */
function withoutPasswords(text: string): string {
  return text.replace(/(\bpostgres\w*:\/*[^\s:@]*:)\S*@/gi, '$1***@').replace(/\b(password=)[^\s&'"]+/gi, '$1***');
}

/** Writes a line to standard output. */
export function print(text: string): void {
  process.stdout.write(`${asPlainText(text)}\n`);
}

/** Writes a line to standard error. */
export function printError(text: string): void {
  process.stderr.write(`${withoutPasswords(asPlainText(text))}\n`);
}
