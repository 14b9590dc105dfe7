import { type ReactElement, useState } from "react";
import { REGISTER_COLUMNS, type RegisterColumn } from "../../../../commands/command.ts";
import { minuteText } from "../../../../common/clock.ts";
import { secondsIn } from "../../../../common/units.ts";
import { headcodeOf } from "../../../../layout/scenario/headcodes.ts";
import type { RegisterRow } from "../../../../presenting/views/shift-view.ts";
import { Dialog } from "../../../components/dialog.tsx";
import { sendCommand } from "../../../engine/input.ts";
import { currentShift, useShift } from "../../../engine/shift-store.ts";

const STAGES = ["Offered", "Accepted", "Entering", "Out"];

function Times({
  row,
  column,
  time,
}: {
  row: RegisterRow;
  column: RegisterColumn;
  time: string | null;
}): ReactElement {
  const times = row.times[column] ?? [];
  const written = times
    .map((each, place) => ({ each, place }))
    .map(({ each, place }) => (place < times.length - 1 ? <s key={place}>{each} </s> : each));
  if (time === null) return <td>{written}</td>;
  return (
    <td>
      <button
        type="button"
        aria-label={`${row.train} ${column}: ${times.at(-1) ?? "blank"}`}
        onClick={() => sendCommand({ verb: "enter", train: row.train, column, time })}
      >
        {written}
      </button>
    </td>
  );
}

function Page({
  title,
  rows,
  time,
}: {
  title: string;
  rows: RegisterRow[];
  time: string | null;
}): ReactElement {
  return (
    <table>
      <caption>{title}</caption>
      <thead>
        <tr>
          <th rowSpan={2}>Train</th>
          <th colSpan={4}>Section in rear</th>
          <th rowSpan={2}>Arr.</th>
          <th rowSpan={2}>Dep.</th>
          <th colSpan={4}>Section ahead</th>
        </tr>
        <tr>
          {["rear", "ahead"].flatMap((section) =>
            STAGES.map((stage) => <th key={section + stage}>{stage}</th>),
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.train}>
            <th scope="row">
              {headcodeOf(row.train)}{" "}
              <small>
                {row.bell}, {row.line}
              </small>
            </th>
            {REGISTER_COLUMNS.map((column) => (
              <Times key={column} row={row} column={column} time={time} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Thirty seconds or more counts as the next minute. */
function timeNow(): string {
  const { scenario, view } = currentShift();
  return minuteText(scenario.startS + secondsIn(view.tick) + 30);
}

export function Register({ onClose }: { onClose(): void }): ReactElement {
  const { byHand, rows, notes } = useShift(({ view }) => view.register);
  const [time, setTime] = useState(timeNow);
  return (
    <Dialog title="Train register" onClose={onClose} wide>
      <div className="actions">
        <span className="quiet">Thirty seconds or more counts as the next minute.</span>
        <label>
          <input
            type="checkbox"
            checked={byHand}
            onChange={() => sendCommand({ verb: "register", keeper: byHand ? "self-filling" : "by-hand" })}
          />{" "}
          Keep it myself
        </label>
        {byHand && (
          <label>
            Choose a space to write{" "}
            <input type="time" value={time} onChange={({ target }) => setTime(target.value || timeNow())} />{" "}
            in it. Writing again strikes out the old time.
          </label>
        )}
      </div>
      <div className="register">
        {(["down", "up"] as const).map((direction) => (
          <Page
            key={direction}
            title={direction === "down" ? "Down" : "Up"}
            rows={rows.filter((row) => row.direction === direction)}
            time={byHand ? time : null}
          />
        ))}
        <div className="across">
          {notes
            .map((note, number) => ({ ...note, number }))
            .map(({ number, time: at, text }) => (
              <p key={number}>
                <time>{at}</time> {text}
              </p>
            ))}
          <form
            className="chooser"
            action={(form) => {
              const text = String(form.get("note")).trim();
              if (text) sendCommand({ verb: "note", text });
            }}
          >
            <input
              name="note"
              aria-label="Write across the page"
              placeholder="Write anything unusual across the page"
              autoComplete="off"
            />
            <button type="submit">Write</button>
          </form>
        </div>
      </div>
    </Dialog>
  );
}
