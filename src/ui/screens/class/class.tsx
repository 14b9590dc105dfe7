import "../../styles/forms.css";
import "../../styles/desk.css";
import { type ReactElement, useEffect } from "react";
import { LONGEST_NAME, tidyCode } from "../../../classroom/protocol.ts";
import { type ShiftAddress, useHash } from "../../address.ts";
import { CONNECTION_WORDS, type ConnectionState } from "../../classroom/connection.ts";
import { findMembership, joinClass, THIS_COMPUTER, useClassStatus } from "../../classroom/trainee.ts";
import { Page } from "../../components/page.tsx";
import { useLoadState } from "../../engine/load-shift.ts";
import { ShiftScreen } from "../play/shift-screen.tsx";
import { ClassStatusBar } from "./status-bar.tsx";

const IN_CLASS: ShiftAddress = { slot: "", id: null, seed: null, assessed: false, chapter: null };
const FINAL: ConnectionState[] = ["bad-pass", "no-such-class", "too-many-tries", "full", "replaced"];

function addressFor(code: string, name: string): string {
  return `#/class/${code}?${new URLSearchParams({ name })}`;
}

function Join({ code, name, problem }: { code: string; name: string; problem?: string }): ReactElement {
  const local = code === THIS_COMPUTER;
  const join = (form: FormData): void => {
    const address = addressFor(
      local ? code : tidyCode(String(form.get("code"))),
      String(form.get("name")).trim(),
    );
    if (address === window.location.hash) window.location.reload();
    else window.location.hash = address;
  };
  return (
    <Page title="Join a class">
      <form className="fields" action={join}>
        {!local && (
          <label>
            Class code
            <input
              name="code"
              required
              pattern=".*[A-Za-z0-9].*"
              maxLength={12}
              defaultValue={code}
              autoComplete="off"
              autoCapitalize="characters"
            />
          </label>
        )}
        <label>
          Your name
          <input
            name="name"
            required
            pattern=".*\S.*"
            title="Give a name"
            maxLength={LONGEST_NAME}
            defaultValue={name}
          />
        </label>
        <button type="submit" className="primary">
          Join
        </button>
      </form>
      <p className="problem" role="alert">
        {problem}
      </p>
      <p className="quiet">
        {local ? "The instructor's desk is another window of this browser." : "Your instructor has the code."}{" "}
        To carry on where you left off, use the same name and the same browser.
      </p>
    </Page>
  );
}

function Joined({ code, name }: { code: string; name: string }): ReactElement {
  const { connection, desk, task } = useClassStatus();
  const problem = useLoadState((loading) => loading.problem);
  useEffect(() => {
    let leave: (() => void) | null = () => {
      leave = null;
    };
    void findMembership(code, name).then((membership) => {
      if (leave) leave = joinClass(membership, name);
    });
    return () => leave?.();
  }, [code, name]);
  if (FINAL.includes(connection))
    return <Join code={code} name={name} problem={CONNECTION_WORDS[connection]} />;
  if (task && !problem)
    return (
      <>
        <ClassStatusBar name={name} />
        <ShiftScreen key={task} place={IN_CLASS} />
      </>
    );
  return (
    <Page title={name}>
      <p className="lead" role="status">
        {connection !== "connected"
          ? CONNECTION_WORDS[connection]
          : desk
            ? "You are in the class. Your box will open here when the instructor sets one."
            : CONNECTION_WORDS["desk-away"]}
      </p>
      {problem && <p className="problem">The shift that was set cannot be opened: {problem}.</p>}
    </Page>
  );
}

/** `#/class`, `#/class/CODE`, and with `?name=NAME` once joined. */
export default function ClassScreen(): ReactElement {
  const [, typed = "", query] = /^#\/class\/?([^?]*)(?:\?(.*))?$/.exec(useHash()) ?? [];
  const code = typed === THIS_COMPUTER ? typed : tidyCode(typed).slice(0, 12);
  const name = (new URLSearchParams(query).get("name") ?? "").trim().slice(0, LONGEST_NAME);
  return code && name ? (
    <Joined key={`${code} ${name}`} code={code} name={name} />
  ) : (
    <Join key={code} code={code} name={name} />
  );
}
