import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Entry } from '../../marking/results/roster.ts';
import { pointsFor, type Asked } from '../../marking/results/work.ts';
import { parseQuantity } from '../../scene/units/parse.ts';
import { pointsText } from './parts.tsx';
import type { ResultsStore } from './store.ts';

interface PointsProps {
  label: string;
  entry: Entry;
  asked: Asked;
  store: ResultsStore;
  /** Asks for the next field, or with −1 the one before. */
  onMove?(by: number): void;
}

const MOVES: Record<string, number | undefined> = { Enter: 1, ArrowDown: 1, ArrowUp: -1 };

/** A mark that the instructor can type over. Emptied, it goes back to the automatic one. */
export function PointsField({ label, entry, asked, store, onMove }: PointsProps): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const [refused, setRefused] = useState(false);
  const messageId = useId();
  const given = entry.decision?.points?.[asked.id];
  const shown = pointsText(pointsFor(entry, asked, entry.decision));

  /** False if what is typed is not a mark. */
  function commit(text: string | null): boolean {
    if (text === null) return true;
    const reading = text.trim() === '' ? { value: undefined } : parseQuantity(text, '');
    const valid =
      'value' in reading &&
      (reading.value === undefined || (reading.value >= 0 && reading.value <= asked.points));
    setRefused(!valid);
    if (!valid) return false;
    store.givePoints(entry.handIn.key, asked.id, reading.value);
    setTyped(null);
    return true;
  }

  function press(event: KeyboardEvent): void {
    const by = MOVES[event.key];
    if (!by) return;
    event.preventDefault();
    // Enter on a mark that is left alone agrees with it, so that it counts as read.
    if (commit(typed ?? (event.key === 'Enter' && onMove ? shown : null))) onMove?.(by);
  }

  return (
    <div className="points-field">
      <label>
        <input
          className={`input ${given === undefined ? '' : 'given'}`}
          inputMode="decimal"
          aria-label={label}
          aria-invalid={refused}
          aria-describedby={messageId}
          value={typed ?? shown}
          onChange={(event) => setTyped(event.target.value)}
          onFocus={(event) => event.target.select()}
          onBlur={() => commit(typed)}
          onKeyDown={press}
        />
        <span className="muted">/ {pointsText(asked.points)}</span>
      </label>
      <span id={messageId} className={refused ? 'problem' : 'muted'} role={refused ? 'alert' : undefined}>
        {refused ? `Give 0 to ${pointsText(asked.points)}.` : given === undefined ? 'Automatic' : 'Your mark'}
      </span>
    </div>
  );
}
