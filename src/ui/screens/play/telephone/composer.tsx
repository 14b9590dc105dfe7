import { type ReactElement, useEffect, useEffectEvent } from "react";
import { FACTS_OF, type FactName } from "../../../../commands/facts.ts";
import { messagesTo, type PhoneMessage, type Subject } from "../../../../commands/messages.ts";
import type { Party } from "../../../../commands/vocabulary.ts";
import { headcodeOf } from "../../../../layout/scenario/headcodes.ts";
import { sendCommand } from "../../../engine/input.ts";
import { currentShift, useShift } from "../../../engine/shift-store.ts";
import { FORM_TITLES } from "../../../forms/forms.ts";
import type { Field } from "../fields/fields.tsx";
import { type ChoicesOf, useChoices } from "../fields/use-choices.ts";
import { type FieldValues, useFields } from "../fields/use-fields.tsx";
import { fieldFor, stillToGive } from "./fact-fields.ts";
import { MESSAGE_LABELS, type MessageChoice, SUBJECT_LABELS } from "./message-words.ts";
import { choiceOf, useParties } from "./parties.ts";
import { SpeakForm } from "./speak-form.tsx";

interface Outline {
  topic: MessageChoice;
  message: PhoneMessage;
  subject: Subject | null;
  facts: readonly FactName[];
}

const FORMS: Partial<Record<MessageChoice, string>> = {
  grant: FORM_TITLES["line-blockage"],
  spad: FORM_TITLES.spad,
};

function outlinesFor(party: Party | undefined, choicesOf: ChoicesOf): Outline[] {
  return (party ? messagesTo(party.kind) : [])
    .flatMap(([message, subject]): Outline[] => {
      const outline = { topic: message, message, subject, facts: FACTS_OF[message] ?? [] };
      if (message !== "incident") return [outline];
      return [
        { ...outline, facts: [] },
        { ...outline, topic: "spad", subject: "train" },
      ];
    })
    .filter(({ subject }) => !subject || choicesOf(subject).length > 0);
}

/** In the order that they are spoken: the train that is addressed comes first. */
function fieldsOf({ subject, facts }: Outline, choicesOf: ChoicesOf): Field[] {
  const fields = facts.map((name) => fieldFor(name, choicesOf));
  const place = facts[0] === "train" ? 1 : 0;
  const wide = place === 0 && subject !== "train";
  const about = subject && {
    name: "subject",
    label: SUBJECT_LABELS[subject],
    choices: choicesOf(subject),
    wide,
  };
  return about ? fields.toSpliced(place, 0, about) : fields;
}

/** For someone who is being guided: the train whose driver is being called, and the signal that it stands at. */
function suggested({ party = "", topic }: FieldValues): FieldValues {
  const { scenario, view } = currentShift();
  const status = view.services[scenario.services.findIndex(({ key }) => key === party)];
  if (!status) return {};
  return { train: headcodeOf(party), subject: (topic === "pass" && status.driver?.atSignal) || "" };
}

/** Puts together any message, with just the facts that the signaller gives. */
export function Composer(): ReactElement {
  const guided = useShift(({ setup }) => !setup.assessed);
  const onTheLine = useShift(({ view }) => view.telephone.call?.party.id);
  const [parties, choicesOf] = [useParties(), useChoices()];
  const partyIn = (given: FieldValues): Party | undefined => parties.find(({ id }) => id === given.party);
  const outlineIn = (given: FieldValues): Outline | undefined =>
    outlinesFor(partyIn(given), choicesOf).find(({ topic }) => topic === given.topic);

  const { fields, values, rowOf, reset } = useFields(
    (given) => {
      const outline = outlineIn(given);
      const topics = outlinesFor(partyIn(given), choicesOf).map(({ topic }) => topic);
      return [
        { name: "party", label: "Who to call", choices: parties.map(choiceOf) },
        { name: "topic", label: "Message", choices: topics.map((id) => ({ id, name: MESSAGE_LABELS[id] })) },
        ...(outline ? fieldsOf(outline, choicesOf) : []),
      ];
    },
    {},
    (given, changed) => {
      const { party = "", topic = "" } = given;
      if (changed === "party") return { party };
      return changed === "topic" ? { party, topic, ...(guided && suggested(given)) } : given;
    },
  );
  const turnTo = useEffectEvent((party: string) => party !== values.party && reset({ party }));
  useEffect(() => {
    if (onTheLine) turnTo(onTheLine);
  }, [onTheLine]);

  const [party, outline] = [partyIn(values), outlineIn(values)];
  const { party: _party, topic: _topic, subject, ...facts } = values;
  const factFields = fields.slice(2);
  const form = outline && FORMS[outline.topic];
  const ready = party && outline && (subject || !outline.subject);
  const say = (): void => {
    if (!ready) return;
    sendCommand({ verb: "phone", party: party.id, message: outline.message, about: subject ?? null, facts });
    reset({ party: party.id });
  };
  const missing = factFields.filter(({ name }) => !values[name]).map(({ label }) => label);
  return (
    <SpeakForm
      party={party}
      button="Say it"
      onSay={ready ? say : undefined}
      prompt={guided ? stillToGive(missing) : ""}
    >
      {fields.slice(0, 2).map(rowOf)}
      {form ? (
        <fieldset className="blank-form">
          <legend>{form}</legend>
          {factFields.map(rowOf)}
        </fieldset>
      ) : (
        factFields.map(rowOf)
      )}
    </SpeakForm>
  );
}
