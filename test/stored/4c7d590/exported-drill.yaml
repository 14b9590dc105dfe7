format: 1
box: hollin-bridge
name: A foggy start
summary: Keep a good look out.
briefing: []
start: 07:30
end: 09:00:00
lateness: 150
trains:
  - id: 2B14
    name: Down stopping train
    stock: local
    enters:
      from: stainby
      at: 07:31:40
    lateness: 0
    calls:
      - at: down-platform
        depart: 07:34
    leaves:
      to: westcote
kind: drill
faults:
  - kind:
      - fog
    on:
      - area
    at: 07:30:00
pass:
  mark: 60
  needs: []
