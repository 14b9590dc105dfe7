import type { ReactElement } from "react";
import type { Rule } from "../../../rules/procedure.ts";
import { Dialog } from "../../components/dialog.tsx";
import { setRule } from "./edit-rules.ts";
import { RuleFields, ruleIn, SecondsField } from "./rule-fields.tsx";

interface RuleFormProps {
  /** As the book has it. */
  printed: Rule;
  rule: Rule;
  onClose(): void;
}

export function RuleForm({ printed, rule, onClose }: RuleFormProps): ReactElement {
  const save = (form: FormData): void => {
    const changes = Object.entries(ruleIn(form)).filter(
      ([part, value]) => value !== Reflect.get(printed, part),
    );
    setRule(rule.id, Object.fromEntries(changes));
    onClose();
  };
  return (
    <Dialog title="Change a rule" onClose={onClose}>
      <form className="fields" action={save}>
        <RuleFields {...rule} />
        {rule.seconds !== undefined && <SecondsField seconds={rule.seconds} />}
        <p className="whole-row quiet">
          New words do not change what the examiner looks for. Anything left empty goes back to the book's. In
          a file, this rule is <code>{rule.id}</code>.
        </p>
        <button type="submit" className="primary">
          Save
        </button>
      </form>
    </Dialog>
  );
}
