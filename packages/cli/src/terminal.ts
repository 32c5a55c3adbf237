/** Players and mods write some of what is printed, and a control character could drive the terminal. */
function asPlainText(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');
}

/** Writes a line to standard output. */
export function print(text: string): void {
  process.stdout.write(`${asPlainText(text)}\n`);
}

/** Writes a line to standard error. */
export function printError(text: string): void {
  process.stderr.write(`${asPlainText(text)}\n`);
}
