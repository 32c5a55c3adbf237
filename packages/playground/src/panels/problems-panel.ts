import { css, html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ProblemRow, Side } from '../inspection/protocol.js';
import { Panel, sideTag, timeOfDay } from '../inspector/panel.js';
import type { Session } from '../session.js';

type Row = ProblemRow & { readonly side: Side };

function renderProblem({ time, code, message, mod, place, stack, side }: Row): TemplateResult {
  return html`<li>
    <div class="line">
      <code class="name bad">${code}</code> <span class="name">${mod}</span>
      <code class="end muted">${timeOfDay(time)}</code>${sideTag(side)}
    </div>
    <p>${message}</p>
    ${place ? html`<code class="muted">${place}</code>` : nothing}
    ${stack ? html`<details><summary class="muted">Stack</summary><pre>${stack}</pre></details>` : nothing}
  </li>`;
}

/** What went wrong on the server or in this page, newest first. */
export class ProblemsPanel extends Panel {
  static readonly tag = 'twill-problems-panel';
  static readonly label = 'Problems';
  static override styles = [Panel.styles, css`li p { margin: 3px 0; white-space: pre-wrap; }`];

  static alerts(session: Session): number {
    return session.inspector.problems.length;
  }

  protected readonly emptyText = 'No problems. A listener that throws or a bad packet would show here.';

  #clear(): void {
    this.session.inspector.problems = [];
    this.session.changed.invoker()('inspector');
  }

  protected override renderTools(): TemplateResult {
    return html`<button @click=${this.#clear}>Clear</button>`;
  }

  protected renderRows(): Row[] {
    return this.session.inspector.problems
      .filter(({ code, message, mod, place, side }) => this.passesFilter(code, message, mod, place, side))
      .sort((a, b) => b.time - a.time);
  }

  protected override renderList(rows: readonly Row[]): unknown {
    return repeat(rows, (row) => row, renderProblem);
  }
}
