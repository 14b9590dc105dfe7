format: 1
box: harrow-north
name: Monday evening
summary: Metropolitan trains cross each other's path at the junction every few minutes.
order: 6
briefing:
  - The first train is for Watford. Push 17, 19 and 21.
  - A southbound train then needs 47 and 45 pushed. Select them as soon as 19 and 21 are back in the middle.
start: "19:30"
end: "20:40"
lateness: 90

trains:
  - id: T40
    name: Baker Street to Watford
    stock: a60
    enters: { from: harrow-south, line: nb-local, at: "19:31:30" }
    calls: [{ at: platform-3, depart: "19:33:30" }]
    leaves: { to: north-harrow }
  - id: T6
    name: Amersham to Baker Street, crossing to the Local
    stock: a60
    enters: { from: moor-park, at: "19:35:30" }
    calls: [{ at: platform-6, depart: "19:39:30" }]
    leaves: { to: harrow-south, line: sb-local }
  - id: T20
    name: Watford to Baker Street
    stock: a60
    enters: { from: north-harrow, at: "19:39" }
    calls: [{ at: platform-6, depart: "19:42" }]
    leaves: { to: harrow-south, line: sb-local }
  - id: T50
    name: Baker Street to Amersham, crossing to the Main
    stock: a60
    enters: { from: harrow-south, line: nb-local, at: "19:41" }
    calls: [{ at: platform-3, depart: "19:43" }]
    leaves: { to: moor-park }
  - id: 2A10
    name: Marylebone to Aylesbury
    stock: diesel-unit
    enters: { from: harrow-south, line: nb-main, at: "19:44" }
    calls: [{ at: platform-1, depart: "19:46" }]
    leaves: { to: moor-park }
  - id: T41
    name: Baker Street to Watford
    stock: a60
    enters: { from: harrow-south, line: nb-local, at: "19:51:30" }
    calls: [{ at: platform-3, depart: "19:53:30" }]
    leaves: { to: north-harrow }
  - id: T7
    name: Amersham to Baker Street, crossing to the Local
    stock: a60
    enters: { from: moor-park, at: "19:55:30" }
    calls: [{ at: platform-6, depart: "19:59:30" }]
    leaves: { to: harrow-south, line: sb-local }
  - id: T21
    name: Watford to Baker Street
    stock: a60
    enters: { from: north-harrow, at: "19:59" }
    calls: [{ at: platform-6, depart: "20:02" }]
    leaves: { to: harrow-south, line: sb-local }
  - id: T51
    name: Baker Street to Amersham, crossing to the Main
    stock: a60
    enters: { from: harrow-south, line: nb-local, at: "20:01" }
    calls: [{ at: platform-3, depart: "20:03" }]
    leaves: { to: moor-park }
  - id: 3M18
    name: Aylesbury to Marylebone parcels
    stock: diesel-unit
    enters: { from: moor-park, at: "20:03" }
    passes: "20:05"
    leaves: { to: harrow-south, line: sb-main }
  - id: T42
    name: Baker Street to Watford
    stock: a60
    enters: { from: harrow-south, line: nb-local, at: "20:11:30" }
    calls: [{ at: platform-3, depart: "20:13:30" }]
    leaves: { to: north-harrow }
  - id: T8
    name: Amersham to Baker Street, crossing to the Local
    stock: a60
    enters: { from: moor-park, at: "20:15:30" }
    calls: [{ at: platform-6, depart: "20:19:30" }]
    leaves: { to: harrow-south, line: sb-local }
  - id: T22
    name: Watford to Baker Street
    stock: a60
    enters: { from: north-harrow, at: "20:19" }
    calls: [{ at: platform-6, depart: "20:22" }]
    leaves: { to: harrow-south, line: sb-local }
  - id: T52
    name: Baker Street to Amersham, crossing to the Main
    stock: a60
    enters: { from: harrow-south, line: nb-local, at: "20:21" }
    calls: [{ at: platform-3, depart: "20:23" }]
    leaves: { to: moor-park }
  - id: 2M33
    name: Aylesbury to Marylebone
    stock: diesel-unit
    enters: { from: moor-park, at: "20:23" }
    calls: [{ at: platform-2, depart: "20:26" }]
    leaves: { to: harrow-south, line: sb-main }
  - id: 2A12
    name: Marylebone to Aylesbury
    stock: diesel-unit
    enters: { from: harrow-south, line: nb-main, at: "20:24" }
    calls: [{ at: platform-1, depart: "20:26" }]
    leaves: { to: moor-park }
