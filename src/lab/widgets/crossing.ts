// The keyboard's short way between the guide and the bench, back to where it last was in each.
type Side = '.guide' | '.bench';

const last = new Map<Side, HTMLElement>();

const find = (selector: string): HTMLElement | null => document.querySelector(selector);

export function crossTo(side: Side): void {
  const places =
    side === '.guide'
      ? [
          last.get(side),
          find('.guide .question:last-child :is(input, button, textarea):not(.skip)'),
          find('.guide-body'),
        ]
      : [find('.answer-handle > button'), last.get(side), find('.stage button'), find('.stage')];
  for (const place of places) {
    place?.focus();
    if (place === document.activeElement) return;
  }
}

/** Notes where the focus goes, and crosses on F6. Returns a function that stops. */
export function followFocus(): () => void {
  const listening = new AbortController();
  const note = ({ target }: Event): void => {
    if (!(target instanceof HTMLElement) || target.matches('.skip')) return;
    if (target.closest('.guide-body')) last.set('.guide', target);
    // The controls that Tab passes on the way out are not where the work is.
    if (target.closest('.handle, .properties, .transport')) last.set('.bench', target);
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'F6' || event.shiftKey || find('dialog[open]')) return;
    event.preventDefault();
    crossTo(document.activeElement?.closest('.guide') ? '.bench' : '.guide');
  };
  document.addEventListener('focusin', note, listening);
  document.addEventListener('keydown', onKey, listening);
  return () => {
    listening.abort();
    last.clear();
  };
}
