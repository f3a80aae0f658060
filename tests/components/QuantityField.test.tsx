import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { expect, test, vi } from 'vitest';
import { QuantityField } from '../../src/ui/QuantityField.tsx';

async function typeInto(text, onCommit = vi.fn<() => void>()) {
  const view = render(<QuantityField label="Charge" unit="C" value={2e-9} onCommit={onCommit} />);
  const box = screen.getByRole('textbox', { name: 'Charge' });
  expect(box.value).toBe('2.00 nC');
  await userEvent.clear(box);
  await userEvent.type(box, text);
  return { box, onCommit, view };
}

test.each([
  ['5{Enter}', 5e-9],
  ['3e-9{Enter}', 3e-9],
  ['−3 µC{Enter}', -3e-6],
  ['1 e{Tab}', 1.602176634e-19],
])('%s is read in the unit on show, unless it brings its own', async (text, value) => {
  expect((await typeInto(text)).onCommit.mock.calls).toEqual([[value]]);
});

test('a bad entry is kept, with its reason, until Escape', async () => {
  const { box, onCommit } = await typeInto('4 m{Enter}');
  expect([box.value, screen.getByRole('alert').textContent]).toEqual([
    '4 m',
    expect.stringContaining('a length'),
  ]);
  await userEvent.keyboard('{Escape}');
  expect([box.value, onCommit.mock.calls]).toEqual(['2.00 nC', []]);
});

test('a refusal is shown, and goes when the value changes', async () => {
  const { box, view } = await typeInto('9{Enter}', () => 'Too large.');
  expect(screen.getByRole('alert').textContent).toBe('Too large.');
  view.rerender(<QuantityField label="Charge" unit="C" value={1e-9} onCommit={() => {}} />);
  expect([box.value, screen.queryByRole('alert')]).toEqual(['1.00 nC', null]);
});
