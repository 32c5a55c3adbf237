import { html, nothing, render } from 'lit';

/** A question that needs an answer before anything else. */
export interface Question {
  readonly title: string;
  readonly text: string;
  /** The label of the button that agrees. Without one, it can only be dismissed. */
  readonly accept?: string;
}

/** Asks in a modal dialog inside `parent`, and gives whether the player agreed. Escape declines. */
export function ask(parent: ParentNode, { title, text, accept }: Question): Promise<boolean> {
  const dialog = Object.assign(document.createElement('dialog'), { role: 'alertdialog', ariaLabel: title });
  dialog.setAttribute('aria-describedby', 'question');
  const buttons = html`<button type="button" @click=${() => dialog.close()}>${accept ? 'Keep as is' : 'OK'}</button>
    ${accept ? html`<button type="button" class="primary" @click=${() => dialog.close('yes')}>${accept}</button>` : nothing}`;
  render(html`<h3>${title}</h3><p id="question">${text}</p><div class="buttons">${buttons}</div>`, dialog);
  parent.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve(dialog.returnValue === 'yes');
    });
  });
}
