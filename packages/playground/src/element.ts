import type { Registration } from '@twillmc/core';
import { LitElement } from 'lit';
import type { Session, Topic } from './session.js';

/** A part of the page. It is drawn again when one of its `topics` changes. */
export abstract class PlaygroundElement extends LitElement {
  /** Set by {@link mount}, before the element is connected. */
  declare session: Session;
  protected readonly topics: readonly Topic[] = ['connection'];
  #subscription: Registration | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#subscription = this.session.changed.register((topic) => {
      if (this.topics.includes(topic)) this.requestUpdate();
    });
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#subscription?.dispose();
  }
}

/** A class of elements, with the tag to define it under. */
export interface ElementClass<Element extends PlaygroundElement = PlaygroundElement> {
  readonly tag: `twill-${string}`;
  new (): Element;
}

/** Makes an element for a session. Its tag is defined at the first use, so that importing does nothing. */
export function mount<Element extends PlaygroundElement>(type: ElementClass<Element>, session: Session): Element {
  if (!customElements.get(type.tag)) customElements.define(type.tag, type);
  return Object.assign(new type(), { session });
}
