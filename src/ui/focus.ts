const CONTROLS = ':is(a[href], button, input, select, textarea, summary):not(:disabled, .skip)';

/** For a control that is about to vanish with the focus. Unless something else takes that, its nearest neighbour does. */
export function handFocusOn(leaving: HTMLElement): void {
  const neighbours = new Set<HTMLElement>();
  for (let around = leaving.parentElement; around; around = around.parentElement) {
    const controls = [...around.querySelectorAll<HTMLElement>(CONTROLS)];
    const place = controls.indexOf(leaving);
    for (const control of [...controls.slice(0, place).toReversed(), ...controls.slice(place + 1)])
      neighbours.add(control);
  }
  requestAnimationFrame(() => {
    const isLost = (): boolean => document.activeElement === document.body;
    for (const control of neighbours) if (isLost()) control.focus({ preventScroll: true });
    const page = document.querySelector('main');
    if (!page || !isLost()) return;
    page.tabIndex = -1;
    page.focus({ preventScroll: true });
  });
}
