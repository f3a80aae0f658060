import type { ReactNode } from 'react';
import { Header } from '../ui/Header.tsx';

/** Every route under `#/instructor`. */
export function InstructorPage(): ReactNode {
  return <Header title="For instructors" />;
}
