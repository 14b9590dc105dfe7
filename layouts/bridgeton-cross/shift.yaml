format: 1
box: bridgeton-cross
name: Midday turn
summary: Steam trains from two lines share one tunnel, and you cannot see into it.
order: 5
briefing:
  - Every train is offered by bell. Offer it on as soon as you have accepted it, for the sections are short.
  - Trains to and from Parkhead are belled as branch trains, 1-3.
start: "11:20"
end: "12:36"
lateness: 90

trains:
  - id: 2P10
    name: Rutherglen to Possil
    stock: three-coaches
    enters: { from: dalmarnock, at: "11:22", mph: 0 }
    calls: [{ at: down, depart: "11:24:30" }]
    leaves: { to: glasgow-green }
  - id: 2R20
    name: Maryhill to Rutherglen
    stock: three-coaches
    enters: { from: glasgow-green, at: "11:26", mph: 0 }
    calls: [{ at: up, depart: "11:28:30" }]
    leaves: { to: dalmarnock }
  - id: 2C30
    name: Carmyle to Maryhill
    stock: three-coaches
    offeredAs: branch
    enters: { from: parkhead, at: "11:29" }
    calls: [{ at: from-parkhead, depart: "11:31:30" }]
    leaves: { to: glasgow-green }
  - id: 2K40
    name: Balloch to Carmyle
    stock: four-coaches
    offeredAs: branch
    enters: { from: glasgow-green, at: "11:34", mph: 0 }
    calls: [{ at: to-parkhead, depart: "11:36:30" }]
    leaves: { to: parkhead }
  - id: 0Z61
    name: Light engine for Polmadie
    stock: light-engine
    enters: { from: glasgow-green, at: "11:39" }
    passes: "11:40:30"
    leaves: { to: dalmarnock }
  - id: 2P11
    name: Rutherglen to Balloch
    stock: four-coaches
    enters: { from: dalmarnock, at: "11:43", mph: 0 }
    calls: [{ at: down, depart: "11:45:30" }]
    leaves: { to: glasgow-green }
  - id: 2R21
    name: Maryhill to Rutherglen
    stock: three-coaches
    enters: { from: glasgow-green, at: "11:47", mph: 0 }
    calls: [{ at: up, depart: "11:49:30" }]
    leaves: { to: dalmarnock }
  - id: 2C31
    name: Carmyle to Maryhill
    stock: three-coaches
    offeredAs: branch
    enters: { from: parkhead, at: "11:50" }
    calls: [{ at: from-parkhead, depart: "11:52:30" }]
    leaves: { to: glasgow-green }
  - id: 2K41
    name: Balloch to Carmyle
    stock: four-coaches
    offeredAs: branch
    enters: { from: glasgow-green, at: "11:55", mph: 0 }
    calls: [{ at: to-parkhead, depart: "11:57:30" }]
    leaves: { to: parkhead }
  - id: 7D05
    name: Down minerals for the docks
    stock: minerals
    enters: { from: dalmarnock, at: "11:57", mph: 10 }
    passes: "12:00"
    leaves: { to: glasgow-green }
  - id: 2P12
    name: Rutherglen to Possil
    stock: three-coaches
    enters: { from: dalmarnock, at: "12:04", mph: 0 }
    calls: [{ at: down, depart: "12:06:30" }]
    leaves: { to: glasgow-green }
  - id: 2R22
    name: Maryhill to Rutherglen
    stock: three-coaches
    enters: { from: glasgow-green, at: "12:08", mph: 0 }
    calls: [{ at: up, depart: "12:10:30" }]
    leaves: { to: dalmarnock }
  - id: 2C32
    name: Carmyle to Maryhill
    stock: three-coaches
    offeredAs: branch
    enters: { from: parkhead, at: "12:11" }
    calls: [{ at: from-parkhead, depart: "12:13:30" }]
    leaves: { to: glasgow-green }
  - id: 2K42
    name: Balloch to Carmyle
    stock: four-coaches
    offeredAs: branch
    enters: { from: glasgow-green, at: "12:16", mph: 0 }
    calls: [{ at: to-parkhead, depart: "12:18:30" }]
    leaves: { to: parkhead }
