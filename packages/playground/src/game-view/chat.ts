import { css, html, type TemplateResult } from 'lit';
import { mount, PlaygroundElement } from '../element.js';
import { BASE_STYLES } from '../theme.js';
import { CommandLine } from './command-line.js';
import { styledText } from './styled-text.js';

/** What the server has said, above the command line. */
export class Chat extends PlaygroundElement {
  static readonly tag = 'twill-chat';
  static override styles = [
    BASE_STYLES,
    css`
      :host { display: block; border-top: 1px solid var(--line); }
      /* A reversed column stays scrolled to its end, unless the reader has scrolled away. */
      [role='log'] { display: flex; flex-direction: column-reverse; height: clamp(64px, 14svh, 200px); padding: 8px 14px; overflow: auto; outline-offset: -2px; }
      p { white-space: pre-wrap; overflow-wrap: anywhere; }
      .error { color: var(--bad); }
      .command { color: var(--muted); font: 12px / 1.7 var(--mono); }
      .command::before { content: '› '; }
    `,
  ];

  protected override readonly topics = ['chat'] as const;
  #commandLine: CommandLine | undefined;

  protected override render(): TemplateResult {
    this.#commandLine ??= mount(CommandLine, this.session);
    const commands = {
      run_command: (command: string): void => this.session.run(command),
      suggest_command: (command: string): void => this.#commandLine?.fill(command),
    };
    const lines = this.session.chat
      .after(0)
      .map(({ text, kind }) => html`<p class=${kind}>${styledText(text, { commands })}</p>`);
    return html`
      <div role="log" aria-label="Chat" tabindex="0">
        <div>${lines.length > 0 ? lines : html`<p class="muted">You are an operator here. <code>/help</code> lists the commands.</p>`}</div>
      </div>
      ${this.#commandLine}
    `;
  }
}
