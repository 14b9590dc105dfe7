import { useSettings } from "../storage/settings.ts";
import { whenAudible } from "./audio-context.ts";

/** Every sound is a few decaying tones and bursts of noise. */
export interface Tone {
  /** Hertz. For noise, the centre of its band. */
  pitch: number;
  wave: OscillatorType | "noise";
  gain: number;
  lastsS: number;
  afterS?: number;
}

const HISS_SAMPLES = 16_384;

let hiss: AudioBuffer | null = null;

export function sound(voices: readonly Tone[]): void {
  if (voices.length === 0 || useSettings.getState().muted) return;
  whenAudible((audio) => {
    for (const voice of voices) play(audio, voice);
  });
}

function play(audio: AudioContext, { pitch, wave, gain, lastsS, afterS = 0 }: Tone): void {
  const start = audio.currentTime + afterS;
  const level = new GainNode(audio, { gain: 0 });
  level.gain.setValueAtTime(gain, start).exponentialRampToValueAtTime(0.0001, start + lastsS);
  level.connect(audio.destination);
  const source =
    wave === "noise" ? noise(audio) : new OscillatorNode(audio, { type: wave, frequency: pitch });
  const filter = new BiquadFilterNode(audio, {
    type: wave === "noise" ? "bandpass" : "allpass",
    frequency: pitch,
  });
  source.connect(filter).connect(level);
  source.start(start);
  source.stop(start + lastsS);
}

function noise(audio: AudioContext): AudioBufferSourceNode {
  if (!hiss) {
    hiss = audio.createBuffer(1, HISS_SAMPLES, audio.sampleRate);
    hiss.copyToChannel(
      Float32Array.from({ length: HISS_SAMPLES }, () => Math.random() * 2 - 1),
      0,
    );
  }
  return new AudioBufferSourceNode(audio, { buffer: hiss, loop: true });
}
