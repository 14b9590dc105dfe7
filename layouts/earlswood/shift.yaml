format: 1
box: earlswood
name: Evening peak
summary: Trains cross between the Redhill and Quarry lines in both directions.
order: 4
briefing:
  - Redhill B offers each Down train by bell, and must accept each Up one. The other trains are described to you.
  - The train list says which line each train is booked to leave by.
start: "17:30"
end: "18:42"
lateness: 120

trains:
  - id: 2T10
    name: Victoria to Three Bridges
    stock: 8-car
    enters: { from: redhill-b, at: "17:32", mph: 25 }
    calls: [{ at: down-local, depart: "17:34:30" }]
    leaves: { to: salfords, line: down-main }
  - id: 1B20
    name: Victoria to Brighton, fast
    stock: 12-car
    enters: { from: quarry, at: "17:36" }
    passes: "17:37"
    leaves: { to: salfords, line: down-through }
  - id: 2V30
    name: Brighton to Victoria, stopping
    stock: 8-car
    enters: { from: salfords, line: up-main, at: "17:38" }
    calls: [{ at: up-local, depart: "17:40" }]
    leaves: { to: redhill-b }
  - id: 1V40
    name: Eastbourne to Victoria
    stock: 12-car
    enters: { from: salfords, line: up-through, at: "17:42" }
    passes: "17:43"
    leaves: { to: quarry }
  - id: 1G50
    name: Victoria to Gatwick Airport
    stock: 8-car
    enters: { from: quarry, at: "17:46" }
    passes: "17:47:30"
    leaves: { to: salfords, line: down-main }
  - id: 1R60
    name: Victoria to Brighton, by Redhill
    stock: 12-car
    enters: { from: redhill-b, at: "17:47:30", mph: 25 }
    passes: "17:49"
    leaves: { to: salfords, line: down-through }
  - id: 1L70
    name: Brighton to London Bridge, by Redhill
    stock: 8-car
    enters: { from: salfords, line: up-through, at: "17:52" }
    passes: "17:53:30"
    leaves: { to: redhill-b }
  - id: 6O45
    name: Up stone empties
    stock: freight
    enters: { from: salfords, line: up-main, at: "17:55" }
    passes: "17:57"
    leaves: { to: redhill-b }
  - id: 2T11
    name: Victoria to Three Bridges
    stock: 8-car
    enters: { from: redhill-b, at: "18:02", mph: 25 }
    calls: [{ at: down-local, depart: "18:04:30" }]
    leaves: { to: salfords, line: down-main }
  - id: 1B21
    name: Victoria to Brighton, fast
    stock: 12-car
    enters: { from: quarry, at: "18:06" }
    passes: "18:07"
    leaves: { to: salfords, line: down-through }
  - id: 2V31
    name: Brighton to Victoria, stopping
    stock: 8-car
    enters: { from: salfords, line: up-main, at: "18:08" }
    calls: [{ at: up-local, depart: "18:10" }]
    leaves: { to: redhill-b }
  - id: 1V41
    name: Eastbourne to Victoria
    stock: 12-car
    enters: { from: salfords, line: up-through, at: "18:12" }
    passes: "18:13"
    leaves: { to: quarry }
  - id: 1G51
    name: Victoria to Gatwick Airport
    stock: 8-car
    enters: { from: quarry, at: "18:16" }
    passes: "18:17:30"
    leaves: { to: salfords, line: down-main }
  - id: 1R61
    name: Victoria to Brighton, by Redhill
    stock: 12-car
    enters: { from: redhill-b, at: "18:17:30", mph: 25 }
    passes: "18:19"
    leaves: { to: salfords, line: down-through }
  - id: 1L71
    name: Brighton to London Bridge, by Redhill
    stock: 8-car
    enters: { from: salfords, line: up-through, at: "18:22" }
    passes: "18:23:30"
    leaves: { to: redhill-b }
  - id: 5B07
    name: Empty coaches to Three Bridges
    stock: 4-car
    enters: { from: redhill-b, at: "18:26", mph: 25 }
    passes: "18:27:30"
    leaves: { to: salfords, line: down-main }
