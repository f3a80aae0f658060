// A tone that follows a reading: higher for a larger one, smooth if it is positive and buzzing if negative.
import type { SceneObject } from '../../scene/objects.ts';
import type { Bench } from './bench.ts';
import { readoutsOf } from './readouts.ts';
import type { BenchState, BenchStore } from './store.ts';

/** Hz, for the first reading that is heard. A factor of ten is an octave, for two octaves each way. */
const MIDDLE = 440;
const REACH = 100;
/** s: the time constant of each change, which would otherwise click. */
const GLIDE = 0.03;
const VOICES = [
  { sign: 1, type: 'sine', volume: 0.12 },
  { sign: -1, type: 'sawtooth', volume: 0.04 },
] as const;

/** Follows the meter that was last selected, or the first. Returns a function that stops. */
export function playTone(
  audio: AudioContext,
  bench: Bench,
  store: BenchStore,
  metersOf: (state: BenchState) => SceneObject[],
): () => void {
  if (audio.state === 'closed') return () => undefined;
  const voices = VOICES.map((voice) => {
    const oscillator = new OscillatorNode(audio, { type: voice.type });
    const loudness = new GainNode(audio, { gain: 0 });
    oscillator.connect(loudness).connect(audio.destination);
    oscillator.start();
    return { ...voice, oscillator, loudness };
  });
  let followed: string | undefined;
  /** By quantity, so that two probes can be compared by ear. */
  const middles = new Map<string, number>();

  function sound(): void {
    const state = store.getState();
    const meters = metersOf(state);
    const meter =
      meters.find(({ id }) => id === state.selected) ??
      meters.find(({ id }) => id === followed) ??
      meters.at(0);
    followed = meter?.id;
    const readouts = meter ? readoutsOf(bench, state.drawn, meter) : [];
    const reading = readouts.find(({ label }) => label === 'Potential') ?? readouts.at(0);
    const value = (!document.hidden && reading?.value) || 0;
    const size = Math.abs(value);
    // A reading above the scale moves the scale up, so one that began at next to nothing is still of use.
    const middle = Math.max(middles.get(reading?.unit ?? '') || size, size / REACH);
    middles.set(reading?.unit ?? '', middle);
    const pitch = MIDDLE * 2 ** Math.log10(Math.max(size / middle || 0, 1 / REACH));
    for (const { sign, volume, oscillator, loudness } of voices) {
      oscillator.frequency.setTargetAtTime(pitch, audio.currentTime, GLIDE);
      loudness.gain.setTargetAtTime(Math.sign(value) === sign ? volume : 0, audio.currentTime, GLIDE);
    }
  }

  const unsubscribe = store.subscribe(
    (now, before) => (now.drawn !== before.drawn || now.selected !== before.selected) && sound(),
  );
  document.addEventListener('visibilitychange', sound);
  sound();
  return () => {
    unsubscribe();
    document.removeEventListener('visibilitychange', sound);
    for (const { oscillator } of voices) oscillator.stop();
  };
}
