import { type ReactElement, useEffect, useState } from "react";
import { byId, listed, unique } from "../../../common/lists.ts";
import { eventPattern } from "../../../layout/cues.ts";
import { LONGEST_WORDS, type RuleChange } from "../../../layout/scenario/rule-settings.ts";
import { LOCAL_DEFAULTS } from "../../../rules/in-force.ts";
import { useActionStatus } from "../../components/action-status.tsx";
import { Dialog } from "../../components/dialog.tsx";
import { instructorWorker } from "../../instructor-worker.ts";
import { newLocalId, setRule, workshopBoxes } from "./edit-rules.ts";
import { RuleFields, ruleIn, SecondsField, textIn } from "./rule-fields.tsx";

const LABELS = {
  box: "Box",
  when: "After this event",
  do: "Give this command",
  never: "Never give this command",
};
const EXAMPLES = { when: "lever 3 reverse", do: "note Lever 3 pulled", never: "relieve key" };

function instructionIn(form: FormData): RuleChange & { statement: string } {
  const { statement, seconds, ...rule } = ruleIn(form);
  const [box, when, due, never] = (["box", "when", "do", "never"] as const).map((part) => textIn(form, part));
  if (!statement) throw new Error("Write the rule in words");
  if (Boolean(when) !== Boolean(due))
    throw new Error(`“${LABELS.when}” and “${LABELS.do}” go together: fill in both, or neither`);
  return {
    ...{ statement, ...rule, box, never },
    ...(when && { when: eventPattern.parse(when), do: due, seconds }),
  };
}

/** Stores it if some box can follow it, and says where it will be marked. */
async function save(id: string | null, form: FormData): Promise<string> {
  const instruction = instructionIn(form);
  const { fault, boxes } = await instructorWorker.tryInstruction(instruction, await workshopBoxes());
  if (fault) throw new Error(`“${LABELS[fault.part]}”: ${fault.problem}`);
  setRule(id ?? newLocalId(instruction.statement), instruction);
  return instruction.do || instruction.never ? `Saved. It is marked at ${listed(unique(boxes))}.` : "Saved.";
}

function BoxField({ box }: RuleChange): ReactElement {
  const [boxes, setBoxes] = useState<{ id: string; name: string }[]>([]);
  const [chosen, setChosen] = useState(box ?? "");
  useEffect(() => {
    // If they cannot be fetched, saving says so.
    workshopBoxes()
      .then((own) => instructorWorker.boxNames(own))
      .then(setBoxes, () => undefined);
  }, []);
  const choices = new Map(boxes.map(({ id, name }) => [id, name]));
  if (box && !choices.has(box)) choices.set(box, byId(boxes, box)?.name ?? box);
  return (
    <label className="grows">
      {LABELS.box}
      <select name="box" value={chosen} onChange={({ target }) => setChosen(target.value)}>
        <option value="">Every box that has what it names</option>
        {[...choices].map(([id, name]) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

interface LocalFormProps {
  /** Null for a new one. */
  id: string | null;
  instruction: RuleChange;
  onClose(news?: string): void;
}

export default function LocalForm({ id, instruction, onClose }: LocalFormProps): ReactElement {
  const [note, run] = useActionStatus("Checking…");
  const [saving, setSaving] = useState(false);
  const shown = { ...LOCAL_DEFAULTS, ...instruction };
  const field = (part: keyof typeof EXAMPLES): ReactElement => (
    <label className="grows">
      {LABELS[part]}
      <input
        name={part}
        defaultValue={instruction[part]}
        placeholder={`Such as ${EXAMPLES[part]}`}
        maxLength={LONGEST_WORDS}
        autoCapitalize="off"
        spellCheck={false}
      />
    </label>
  );
  return (
    <Dialog title={id ? "Change a local instruction" : "Add a local instruction"} onClose={() => onClose()}>
      <form
        className="fields"
        // A form's `action` would empty it when the instruction is refused.
        onSubmit={async (event) => {
          event.preventDefault();
          const form = new FormData(event.currentTarget);
          setSaving(true);
          await run(async () => void onClose(await save(id, form)));
          setSaving(false);
        }}
      >
        <RuleFields {...shown} />
        <BoxField box={instruction.box} />
        <p className="whole-row quiet">
          To have it marked, give a command that an event calls for, one that is forbidden, or both. Commands
          are those that can be typed in the box. An event is a kind (signal, points, track, lever, route,
          crossing or instrument), then an id, then a state.
        </p>
        {field("when")}
        {field("do")}
        <SecondsField seconds={shown.seconds} />
        <div className="whole-row fields">{field("never")}</div>
        <div className="whole-row">{note}</div>
        <button type="submit" className="primary" disabled={saving}>
          Save
        </button>
      </form>
    </Dialog>
  );
}
