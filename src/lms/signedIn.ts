// Who last signed in to a graded assignment in this browser.
import { studentSchema, type Student } from '../marking/attempt.ts';
import { readStored, writeStored } from './storage.ts';

export const rememberStudent = (preset: string, student: Student | null): void =>
  void writeStored(`student:${preset}`, JSON.stringify({ format: 1, student }));

export function signedInStudent(preset: string): Student | null {
  try {
    return studentSchema.parse(
      (JSON.parse(readStored(`student:${preset}`) ?? '') as { student: unknown }).student,
    );
  } catch {
    return null;
  }
}
