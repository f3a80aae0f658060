import { useId, useState, type ReactNode } from 'react';

interface NumberFieldProps {
  label: string;
  /** The name for a screen reader, where the label alone would not tell it from others. */
  name?: string;
  value: number;
  least: number;
  most: number;
  whole?: boolean;
  onChange(value: number): void;
}

/** A box for a plain number. What is typed takes effect at once if it is allowed. */
export function NumberField({
  label,
  name,
  value,
  least,
  most,
  whole,
  onChange,
}: NumberFieldProps): ReactNode {
  const id = useId();
  const [typed, setTyped] = useState<string | null>(null);
  const read = (text: string): number | null => {
    const number = Number(text.replace(',', '.'));
    const written = (whole ? /^\d+$/ : /^(\d+[.,]?|\d*[.,]\d\d?)$/).test(text.trim());
    return written && number >= least && number <= most ? number : null;
  };
  const refused = typed !== null && typed !== '' && read(typed) === null;
  return (
    <div className="field number-field">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        className="input"
        inputMode={whole ? 'numeric' : 'decimal'}
        autoComplete="off"
        aria-label={name}
        aria-invalid={refused}
        aria-describedby={refused ? `${id}-problem` : undefined}
        value={typed ?? value}
        onFocus={({ target }) => target.select()}
        onBlur={() => setTyped(null)}
        onChange={({ target }) => {
          setTyped(target.value);
          const number = read(target.value);
          if (number !== null) onChange(number);
        }}
      />
      {refused && (
        <p id={`${id}-problem`} className="problem" role="alert">
          Type a {whole && 'whole '}number from {least} to {most}.
        </p>
      )}
    </div>
  );
}
