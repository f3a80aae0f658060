import type { ComponentProps, ReactNode } from 'react';
import '../benches/frame/frame.css';
import { SceneFigure } from '../benches/frame/SceneFigure.tsx';
import '../stage/stage.css';
import { useMediaQuery } from '../ui/environment.ts';

/** A scene's picture away from any bench. It is light on paper. */
export function Figure(props: Omit<ComponentProps<typeof SceneFigure>, 'theme'>): ReactNode {
  const dark = useMediaQuery('screen and (prefers-color-scheme: dark)');
  return <SceneFigure {...props} theme={dark ? 'dark' : 'light'} />;
}
