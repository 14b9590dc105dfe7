export const TABLE = `Lever,Description,Released by,Locks normal,Locks both ways
1,Distant,"2, 3",,
2,Home,,(6 w 5R),
3,Main starting,4,5,
4,Facing point lock,,,5
5,Points à Café,,,
6,Branch starting,"4, 5",,
`;

const line = (id, previousTiId, nextTiId, x, xf, y, more = {}) => ({
  ...{ __type__: "LineItem", tiId: id, previousTiId, nextTiId, x, y, xf, yf: y, realLength: 600 },
  ...more,
});
const signal = (id, previousTiId, nextTiId, x, y) => ({
  ...{
    __type__: "SignalItem",
    tiId: id,
    name: `S${id}`,
    previousTiId,
    nextTiId,
    x,
    y,
    signalType: "UK_3_ASPECTS",
  },
});
const end = (id, previousTiId, x, y) => ({ __type__: "EndItem", tiId: id, previousTiId, x, y });

/** A line that divides, with a station on the branch. */
export const simulation = () => ({
  options: { version: "0.7", title: "Fork", currentTime: "06:00:00", defaultMaxSpeed: 20 },
  trackItems: Object.fromEntries(
    [
      end("1", "2", 0, 0),
      line("2", "1", "3", 0, 100, 0),
      signal("3", "2", "4", 100, 0),
      line("4", "3", "5", 110, 200, 0, { realLength: 200 }),
      {
        __type__: "PointsItem",
        tiId: "5",
        name: "P5",
        previousTiId: "4",
        nextTiId: "6",
        reverseTiId: "8",
        x: 205,
        y: 0,
      },
      line("6", "5", "7", 210, 500, 0),
      end("7", "6", 500, 0),
      line("8", "5", "9", 210, 240, 5, { yf: 40, realLength: 80 }),
      line("9", "8", "10", 240, 340, 40, { placeCode: "HLT", trackCode: "1" }),
      signal("10", "9", "11", 340, 40),
      line("11", "10", "12", 350, 500, 40),
      end("12", "11", 500, 40),
      { __type__: "Place", tiId: "13", placeCode: "HLT", name: "Halt", x: 280, y: 70 },
    ].map((item) => [item.tiId, item]),
  ),
  routes: { 1: { beginSignal: "3", endSignal: "10", directions: { 5: 1 }, initialState: 0 } },
  trainTypes: { U: { length: 60, maxSpeed: 25, stdAccel: 0.5, stdBraking: 0.5, emergBraking: 1.2 } },
  services: {
    A1: {
      description: "To the halt",
      plannedTrainType: "U",
      lines: [
        {
          placeCode: "HLT",
          trackCode: "1",
          mustStop: true,
          scheduledArrivalTime: "06:03:00",
          scheduledDepartureTime: "06:04:00",
        },
      ],
    },
  },
  trains: [
    {
      serviceCode: "A1",
      trainTypeCode: "U",
      appearTime: "06:01:00",
      initialSpeed: 10,
      trainHead: { trackItem: "2", previousTI: "1" },
    },
  ],
});
