import { type ReactElement, useEffect, useRef, useState } from "react";
import { at } from "../../../common/lists.ts";
import { type BellCode, bellCodesOf, ERAS, type Era } from "../../../layout/bells/bell-codes.ts";
import { beatsOf, readTaps, silenceMs } from "../../../layout/bells/rhythm.ts";
import { Page } from "../../components/page.tsx";
import { Glossary } from "../../reference/glossary-text.tsx";
import { strikeBell, strikeTapper } from "../../sound/bell-sounds.ts";

interface Round {
  bells: BellCode[];
  wanted: BellCode;
  onAnswer(code: string): void;
}

function shuffled<T>(list: readonly T[]): T[] {
  return list
    .map((item) => ({ item, place: Math.random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

function Sending({ bells, wanted, onAnswer }: Round): ReactElement {
  const [tapsMs, setTaps] = useState<number[]>([]);
  const code =
    tapsMs.length > 0
      ? readTaps(
          tapsMs,
          bells.map((bell) => bell.code),
        )
      : "";
  useEffect(() => {
    if (!code) return;
    const timer = setTimeout(() => {
      setTaps([]);
      onAnswer(code);
    }, silenceMs(tapsMs));
    return () => clearTimeout(timer);
  }, [tapsMs, code, onAnswer]);
  const tap = (): void => {
    strikeTapper();
    setTaps([...tapsMs, performance.now()].slice(0, 20));
  };
  return (
    <>
      <p className="lead">
        Ring: <strong>{wanted.name}</strong>
      </p>
      <button type="button" className="tapper" aria-label="Tap" onClick={tap}>
        {code || "Tap"}
      </button>
    </>
  );
}

function Reading({ bells, wanted, onAnswer }: Round): ReactElement {
  const [struck, setStruck] = useState(0);
  const timers = useRef<ReturnType<typeof setTimeout>[]>([]);
  const [choices] = useState(() =>
    shuffled([wanted, ...shuffled(bells.filter(({ code }) => code !== wanted.code)).slice(0, 3)]),
  );
  const hush = (): void => timers.current.forEach(clearTimeout);
  useEffect(() => hush, []);
  const ring = (): void => {
    hush();
    timers.current = beatsOf(wanted.code).map((atMs, beat) =>
      setTimeout(() => {
        strikeBell(0);
        setStruck(beat + 1);
      }, atMs),
    );
  };
  // The beats are drawn as they fall, for anyone who cannot hear them.
  const drawn = wanted.code
    .split("-")
    .map((beats) => "●".repeat(Number(beats)))
    .join("   ")
    .match(new RegExp(`^( *●){${struck}}`))?.[0];
  return (
    <>
      <button type="button" className="primary" onClick={ring}>
        Ring the bell
      </button>
      <p
        className="beats"
        role="img"
        aria-label={struck === beatsOf(wanted.code).length ? `Beats: ${wanted.code}` : "Not yet rung"}
      >
        {drawn}
      </p>
      <div className="actions">
        {choices.map(({ id, code, name }) => (
          <button key={id} type="button" onClick={() => onAnswer(code)}>
            {name}
          </button>
        ))}
      </div>
    </>
  );
}

function Practice({ bells, sending }: { bells: BellCode[]; sending: boolean }): ReactElement {
  const [order] = useState(() => shuffled(bells));
  const [{ right, tries, verdict }, setTally] = useState({ right: 0, tries: 0, verdict: "" });
  const wanted = at(order, right % order.length);
  const onAnswer = (code: string): void => {
    const good = code === wanted.code;
    const said = bells.find((bell) => bell.code === code)?.name.replace("?", "") ?? "not a known code";
    setTally({
      right: right + Number(good),
      tries: tries + 1,
      verdict: good
        ? `Right: ${code} is ${wanted.name}`
        : `${code} is ${said}. The code wanted is ${wanted.code}. Try again.`,
    });
  };
  const Exercise = sending ? Sending : Reading;
  return (
    <section className="practice" aria-label="Practice">
      <Exercise key={right} {...{ bells, wanted, onAnswer }} />
      <p role="status">{verdict}</p>
      <p className="quiet">
        {right} right out of {tries}
      </p>
    </section>
  );
}

export default function BellPractice(): ReactElement {
  const [era, setEra] = useState<Era>("1972");
  const [sending, setSending] = useState(true);
  const bells = bellCodesOf(era);
  return (
    <Page title="Bell practice">
      <div className="actions">
        {[true, false].map((each) => (
          <button
            key={String(each)}
            type="button"
            aria-pressed={each === sending}
            onClick={() => setSending(each)}
          >
            {each ? "Sending" : "Reading"}
          </button>
        ))}
        <select
          aria-label="Era"
          value={era}
          onChange={({ target }) => setEra(at(ERAS, target.selectedIndex))}
        >
          {ERAS.map((each) => (
            <option key={each} value={each}>
              Codes: {each}
            </option>
          ))}
        </select>
      </div>
      <Practice key={`${era} ${sending}`} bells={bells} sending={sending} />
      <div className="columns">
        <section>
          <h2>Bell codes</h2>
          <table>
            <tbody>
              {bells.map(({ id, code, name }) => (
                <tr key={id}>
                  <th scope="row">{code}</th>
                  <td>{name}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </section>
        <section>
          <h2>Glossary</h2>
          <Glossary />
        </section>
      </div>
    </Page>
  );
}
