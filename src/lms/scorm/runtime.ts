// The LMS's side of SCORM. No call throws, and each says whether it worked.
import { DIALECTS, type Dialect, type ScormVersion, type Values } from './dialects.ts';

type Api = Record<string, (...values: string[]) => unknown>;

/** A window of another origin throws when it is asked for anything but its parent. */
function apiAbove(frame: Window | null, name: string): Api | null {
  if (!frame) return null;
  try {
    const api = Reflect.get(frame, name) as Api | undefined;
    if (api) return api;
  } catch {
    // One further up may be of ours.
  }
  return frame.parent === frame ? null : apiAbove(frame.parent, name);
}

export class Runtime {
  readonly dialect: Dialect;
  private readonly api: Api;
  /** What the LMS has taken, so that it is not sent again. */
  private readonly taken = new Map<string, string>();

  constructor(api: Api, version: ScormVersion) {
    this.api = api;
    this.dialect = DIALECTS[version];
  }

  /** Null if there is no LMS around this page, or it will not begin. */
  static connect(version: ScormVersion, frame: Window): Runtime | null {
    const { object } = DIALECTS[version];
    const api = apiAbove(frame, object) ?? apiAbove(frame.top?.opener as Window | null, object);
    const runtime = api && new Runtime(api, version);
    return runtime?.call('Initialize', '') === 'true' ? runtime : null;
  }

  get(element: string): string {
    return this.call('GetValue', element);
  }

  /** True if every value was taken. One that is refused does not hold back the rest. */
  set(values: Values): boolean {
    const refused = values.filter(([element, value]) => {
      if (this.taken.get(element) === value) return false;
      if (this.call('SetValue', element, value) !== 'true') return true;
      this.taken.set(element, value);
      return false;
    });
    return refused.length === 0;
  }

  commit(): boolean {
    return this.call('Commit', '') === 'true';
  }

  finish(): void {
    this.call(this.dialect.finish, '');
  }

  private call(name: string, ...values: string[]): string {
    try {
      return String(this.api[this.dialect.prefix + name](...values) ?? '');
    } catch {
      return '';
    }
  }
}
