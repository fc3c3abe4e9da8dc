import { html } from 'lit';
import { sideOf } from '../../src/game/events.ts';
import type { Member } from '../../src/game/member.ts';
import { watchRules } from '../../src/rules/firing.ts';
import { type Binding, bindingOf } from '../binding/binding.ts';
import { bindingFor, titleOf } from './elements.ts';
import type { Session } from './session.ts';

const KEPT = 60;
/** How far back a repeat is looked for. Rules that fire on every step would otherwise push out all the rest. */
const REPEAT_WINDOW = 8;

interface Entry {
  step: number;
  count: number;
  subject: Member;
  other: Member | undefined;
  /** The subject's side that was hit, or undefined for a rule. */
  side: string | undefined;
}

/** The recent collisions and fired rules, and the problems. Each names its elements as buttons that select them. */
export class Log {
  readonly #session: Session;
  readonly #entries: Entry[] = [];

  constructor(session: Session) {
    this.#session = session;
    const { game } = session;
    session.onClose(watchRules(game, (rule, target) => this.#note(rule, target, undefined)));
    session.onClose(game.hooks.on('collision', (began, first, second, { normalX, normalY }) => {
      if (began) this.#note(first, second, sideOf(normalX, normalY));
    }));
  }

  renderEvents(): unknown {
    if (!this.#entries.length) return html`<p class="empty">Collisions and fired rules show here, newest first.</p>`;
    return html`<ol class="events">${[...this.#entries].reverse().map((entry) => html`<li>
      <span class="step" title="The step that it last happened in">${entry.step}</span>
      <span class="kind ${entry.side ? 'hit' : 'rule'}">${entry.side ? 'hit' : 'rule'}</span>
      <span>${this.#describe(entry)}</span>
      <span class="note">${entry.count > 1 ? `×${entry.count}` : ''}</span>
    </li>`)}</ol>`;
  }

  renderProblems(): unknown {
    const { problems } = this.#session.game;
    if (!problems.length) return html`<p class="empty">No problems.</p>`;
    return html`<ol class="problems">${problems.map(({ element, message }) => {
      const [, subject, text] = /^(<.*?>): (.*)$/s.exec(message) ?? [];
      return html`<li>${this.#link(bindingOf(element), subject ?? element.localName)} ${text ?? message}</li>`;
    })}</ol>`;
  }

  #note(subject: Member, other: Member | undefined, side: string | undefined): void {
    const entries = this.#entries;
    const step = this.#session.game.steps;
    for (let index = entries.length - 1; index >= 0 && index >= entries.length - REPEAT_WINDOW; index--) {
      const entry = entries[index];
      if (entry.subject !== subject || entry.other !== other || entry.side !== side) continue;
      entries.splice(index, 1);
      entries.push({ ...entry, step, count: entry.count + 1 });
      return;
    }
    if (entries.push({ step, count: 1, subject, other, side }) > KEPT) entries.shift();
  }

  #describe({ subject, other, side }: Entry): unknown {
    const binding = bindingFor(subject);
    const partner = other && this.#link(bindingFor(other), titleOf(bindingFor(other)));
    const first = this.#link(binding, titleOf(binding));
    if (side) return html`${first} and ${partner ?? 'a wall'} <span class="note">${side}</span>`;
    const rule = this.#link(binding, `${subject.read('trigger')} → ${subject.read('do')}`);
    return partner ? html`${rule} on ${partner}` : rule;
  }

  #link(binding: Binding | undefined, text: string): unknown {
    if (!binding?.member.game) return html`<span class="gone">${text}</span>`;
    return html`<button type="button" class="link" @click=${() => this.#session.select(binding)}>${text}</button>`;
  }
}
