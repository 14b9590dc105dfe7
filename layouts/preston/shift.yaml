format: 1
box: preston
name: Afternoon turn
summary: Up trains from Blackpool and the north, to be sorted into four roads through the station.
order: 7
briefing:
  - No. 5 has a bell for each line. Set the road before you accept, then offer the train to the box for its platform.
  - The train list says where each train is booked.
start: "14:30"
end: "15:42"
lateness: 120

trains:
  - id: 2B01
    name: Blackpool to Manchester
    stock: passenger
    enters: { from: no5-slow, at: "14:32" }
    passes: "14:33"
    leaves: { to: slow }
  - id: 1A02
    name: Glasgow to Euston
    stock: express
    enters: { from: no5-fast, at: "14:36" }
    passes: "14:37"
    leaves: { to: fast }
  - id: 1Y03
    name: Blackpool to Leeds
    stock: express
    enters: { from: no5-slow, at: "14:41" }
    passes: "14:42"
    leaves: { to: east-lancs, or: fast }
  - id: 9G04
    name: Goods for Lostock Hall
    stock: goods
    enters: { from: no5-fast, at: "14:44" }
    passes: "14:45"
    leaves: { to: east-lancs }
  - id: 9G05
    name: Through goods
    stock: goods
    enters: { from: no5-slow, at: "14:50" }
    passes: "14:51"
    leaves: { to: through }
  - id: 1E06
    name: Blackpool to Euston
    stock: express
    enters: { from: no5-slow, at: "14:56" }
    passes: "14:57"
    leaves: { to: fast }
  - id: 2W07
    name: Windermere to Preston
    stock: passenger
    enters: { from: no5-fast, at: "14:59" }
    passes: "15:00"
    leaves: { to: fast }
  - id: 2B08
    name: Fleetwood to Liverpool
    stock: passenger
    enters: { from: no5-slow, at: "15:04" }
    passes: "15:05"
    leaves: { to: slow }
  - id: 0Z09
    name: Light engine
    stock: light-engine
    enters: { from: no5-fast, at: "15:08" }
    passes: "15:09"
    leaves: { to: east-lancs }
  - id: 1Y10
    name: Blackpool to Bradford
    stock: express
    enters: { from: no5-slow, at: "15:12" }
    passes: "15:13"
    leaves: { to: east-lancs, or: fast }
  - id: 3P11
    name: Carlisle to Crewe parcels
    stock: passenger
    enters: { from: no5-fast, at: "15:15" }
    passes: "15:16"
    leaves: { to: fast }
  - id: 5B12
    name: Empty coaches
    stock: passenger
    enters: { from: no5-slow, at: "15:19" }
    passes: "15:20"
    leaves: { to: through }
  - id: 2B13
    name: Blackpool to Wigan
    stock: passenger
    enters: { from: no5-slow, at: "15:24" }
    passes: "15:25"
    leaves: { to: slow }
  - id: 2L14
    name: Lancaster to Accrington
    stock: passenger
    enters: { from: no5-fast, at: "15:27" }
    passes: "15:28"
    leaves: { to: east-lancs }
