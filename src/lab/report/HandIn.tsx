import { Download, Printer } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { handInFile } from '../../marking/attempt.ts';
import { LIMITS } from '../../scene/limits.ts';
import { Button } from '../../ui/Button.tsx';
import { download } from '../../ui/download.ts';
import { useSession, useSessionState } from '../context.ts';

const FIELDS = [
  { field: 'name', label: 'Your name' },
  { field: 'id', label: 'Student ID' },
] as const;

export function HandIn(): ReactNode {
  const session = useSession();
  const attempt = useSessionState((state) => state.attempt);
  const [text, setText] = useState<string | null>(null);
  const [asked, setAsked] = useState(false);
  const { student } = attempt;
  const unnamed = student.name.trim() === '';

  function save(): void {
    setAsked(true);
    if (unnamed) return;
    const file = handInFile(attempt, session.lab.title, new Date().toISOString());
    const owner =
      `${student.name} ${student.id}`
        .match(/[\p{L}\p{N}]+/gu)
        ?.join('-')
        .slice(0, 60) ?? 'hand-in';
    download(`${attempt.lab}-${owner}.json`, file, 'application/json');
    setText(file);
  }

  return (
    <section className="hand-in card stack screen-only" aria-labelledby="hand-in">
      <h2 id="hand-in">Hand it in</h2>
      <div className="row fields">
        {FIELDS.map(({ field, label }) => (
          <label key={field} className="field">
            <span>{label}</span>
            <input
              className="input answer"
              autoComplete={field === 'name' ? 'name' : 'off'}
              maxLength={LIMITS.titleLength}
              value={student[field]}
              onChange={(event) => session.sign({ [field]: event.target.value })}
            />
          </label>
        ))}
      </div>
      {asked && unnamed && (
        <p className="problem" role="alert">
          Give your name, so that your instructor knows whose work this is.
        </p>
      )}
      <div className="row">
        <Button tone="primary" icon={Download} onClick={save}>
          Download hand-in
        </Button>
        <Button icon={Printer} onClick={() => window.print()}>
          Print
        </Button>
      </div>
      {text !== null && (
        <details className="fold">
          <summary>No file arrived? Copy it as text</summary>
          <textarea
            className="input muted"
            rows={3}
            readOnly
            aria-label="Hand-in as text"
            value={text}
            onFocus={(event) => event.target.select()}
          />
        </details>
      )}
    </section>
  );
}
