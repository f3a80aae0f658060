import { FolderOpen } from 'lucide-react';
import { useRef, useState, type DragEvent, type ReactNode } from 'react';
import { restorePreset, type Preset } from '../../marking/preset/schema.ts';
import { InputError, messageOf } from '../../scene/errors.ts';
import { LIMITS } from '../../scene/limits.ts';
import { sameData } from '../../scene/paths.ts';
import { Button } from '../../ui/Button.tsx';
import { FilePicker } from '../../ui/FilePicker.tsx';
import { announce } from '../../ui/notices.tsx';
import { addCopy, presetRoute } from '../actions.ts';
import { savePreset, useLibrary } from '../library.ts';
import { offerUndo } from '../undo.tsx';
import { counted, titleOf } from '../words.ts';
import { readFile, readLink, type Brought } from './importing.ts';

const kept = ({ id }: Preset): Preset | undefined =>
  useLibrary.getState().presets.find((each) => each.id === id);

/** Adds those that are new, and returns those that differ from the library's preset of the same id. */
function addNew(presets: Preset[]): Preset[] {
  if (
    useLibrary.getState().presets.length + presets.filter((preset) => !kept(preset)).length >
    LIMITS.presets
  )
    throw new InputError(`That would make more than the limit of ${LIMITS.presets} presets.`);
  return presets.toReversed().filter((preset) => {
    const mine = kept(preset);
    if (!mine) savePreset(preset);
    // Restoring puts the fields in one order.
    return mine && !sameData(restorePreset(mine), preset);
  });
}

function replace(preset: Preset): Preset {
  const mine = kept(preset);
  savePreset(preset);
  if (mine) offerUndo(`Replaced “${titleOf(mine)}”.`, () => savePreset(mine));
  return preset;
}

/** Takes a file or a pasted link. `onDone` is called if the page stays where it is. */
export function Importer({ onDone }: { onDone?(): void }): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [link, setLink] = useState('');
  const [problem, setProblem] = useState('');
  const [waiting, setWaiting] = useState<{ all: Preset[]; clashes: Preset[] } | null>(null);

  function finish(all: Preset[]): void {
    if (all.length === 1) return location.assign(presetRoute(all[0]));
    announce(`Imported ${counted(all.length, 'preset')}.`);
    onDone?.();
  }

  async function bring(what: string, read: () => Promise<Brought>): Promise<void> {
    setProblem('');
    try {
      const brought = await read();
      if ('made' in brought) {
        const { made } = brought;
        return location.assign(presetRoute(addCopy(made), made.source.type === 'yaml' ? 'text' : undefined));
      }
      const clashes = addNew(brought.presets);
      if (clashes.length > 0) setWaiting({ all: brought.presets, clashes });
      else finish(brought.presets);
    } catch (error) {
      setProblem(`${what} could not be opened. ${messageOf(error)}`);
    }
  }

  function settle(how: (preset: Preset) => Preset): void {
    setWaiting(null);
    try {
      finish(waiting?.all.map((preset) => (waiting.clashes.includes(preset) ? how(preset) : preset)) ?? []);
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  const bringFile = (file?: File): void => file && void bring(file.name, () => readFile(file));
  const bringLink = (): void => void bring('The link', () => readLink(link));
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    bringFile(event.dataTransfer.files[0]);
  };

  if (waiting) {
    return (
      <div className="stack">
        <p role="alert">
          You already have a different version of{' '}
          {waiting.clashes.map((preset) => `“${titleOf(kept(preset) ?? preset)}”`).join(', ')}.
        </p>
        <p className="muted">
          If you keep both, the imported one becomes a separate assignment, and hand-ins so far stay with
          yours.
        </p>
        <div className="row">
          <Button ref={(button) => button?.focus()} tone="primary" onClick={() => settle(addCopy)}>
            Keep both
          </Button>
          <Button onClick={() => settle(replace)}>Replace mine</Button>
          <Button onClick={() => setWaiting(null)}>Keep only mine</Button>
        </div>
      </div>
    );
  }
  return (
    <div className="stack">
      <div className="file-target" onDragOver={(event) => event.preventDefault()} onDrop={drop}>
        <Button tone="primary" icon={FolderOpen} onClick={() => picker.current?.click()}>
          Open a file
        </Button>
        <p className="muted">Or drop it here: an exported preset, a lab in YAML, or a saved scene.</p>
        <FilePicker ref={picker} label="File to open" onPick={([file]) => bringFile(file)} />
      </div>
      <div className="row fields">
        <label className="field">
          <span>Or paste a Fieldwork link</span>
          <input
            className="input"
            autoComplete="off"
            spellCheck={false}
            value={link}
            onChange={({ target }) => setLink(target.value)}
            onKeyDown={({ key }) => key === 'Enter' && bringLink()}
          />
        </label>
        <Button disabled={link.trim() === ''} onClick={bringLink}>
          Open link
        </Button>
      </div>
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}
