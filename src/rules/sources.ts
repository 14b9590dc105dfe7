import type { Citation } from "./procedure.ts";

function notesOn(subject: string): Citation {
  return { title: `Trainees' notes on ${subject} in today's Rule Book`, certainty: "secondary" };
}

const BRIDGETON = "Report on the Collision between Dalmarnock and Bridgeton Cross, 1952";
const MILFORD = "Report on the Accident at Milford Level Crossing, 1978";

export const SOURCES = {
  assumed: { title: "Ordinary practice, for which no text was found", certainty: "assumed" },
  block: { title: "Accounts of absolute block, such as signalbox.org", certainty: "secondary" },
  closing: { title: 'signalbox.org, "Closing the box"', certainty: "secondary" },
  bridgeton: { title: `${BRIDGETON}: Appendix A`, certainty: "primary" },
  milford: { title: `${MILFORD}, paragraph 5`, certainty: "primary" },
  afterMilford: { title: `After the ${MILFORD}, paragraph 7`, certainty: "assumed" },
  afterPreston: { title: "After the report on the accident at Preston, 1931", certainty: "assumed" },
  afterHarrow: {
    title: "After the report on the accident at Harrow North Junction, 1981",
    certainty: "assumed",
  },
  repeatBack: { title: "Commission Decision 2012/757/EU, Annex I, Appendix C", certainty: "secondary" },
  calls: notesOn("communication (module G1)"),
  passing: notesOn("passing a signal at danger (module S5)"),
  spad: notesOn("a signal passed at danger (module S5, section 9.3)"),
  failures: notesOn("failures of signalling equipment (modules TS1 and TS11)"),
  reminders: notesOn("reminder appliances (module TS1, section 3.5)"),
  blockage: notesOn("line blockages (module TS1, section 13.2)"),
  obstruction: notesOn("obstruction of the line"),
  blockingBack: notesOn("blocking back"),
  tailLamp: notesOn("a train with no tail lamp"),
  wrongDirection: notesOn("wrong-direction movements (module TW7)"),
} as const satisfies Record<string, Citation>;
