import type { LucideIcon } from 'lucide-react';
import { useLayoutEffect, useState, type ComponentProps, type ReactNode } from 'react';
import { handFocusOn } from './focus.ts';

interface ButtonProps extends ComponentProps<'button'> {
  tone?: 'plain' | 'primary' | 'quiet';
  icon?: LucideIcon;
}

/** One that is disabled or removed by its own press does not drop the keyboard's place in the page. */
export function Button({
  tone = 'plain',
  icon: Icon,
  className = '',
  disabled,
  onClick,
  children,
  ...rest
}: ButtonProps): ReactNode {
  const [keyed, setKeyed] = useState<HTMLElement | null>(null);
  useLayoutEffect(
    () => () => {
      if (keyed && keyed === document.activeElement) handFocusOn(keyed);
    },
    [keyed],
  );
  return (
    <button
      type="button"
      className={`button ${tone} ${className}`}
      disabled={disabled && !keyed}
      aria-disabled={disabled || undefined}
      onClick={disabled ? undefined : onClick}
      onKeyDown={({ currentTarget, key }) => (key === 'Enter' || key === ' ') && setKeyed(currentTarget)}
      onBlur={() => setKeyed(null)}
      {...rest}
    >
      {Icon && <Icon size={16} aria-hidden />}
      {children}
    </button>
  );
}

export function IconButton({ label, ...rest }: ButtonProps & { icon: LucideIcon; label: string }): ReactNode {
  return <Button tone="quiet" className="icon-only" aria-label={label} title={label} {...rest} />;
}
