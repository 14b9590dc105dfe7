format: 1
box: milford
name: Friday morning
summary: Fast and stopping trains follow each other to the crossing. You must tell it which is which.
order: 3
briefing:
  - The first Down train does not stop at Milford. Set its routes, and select non-stopping.
  - The freight is booked into the loop for the semi-fast to pass.
start: "10:30"
end: "11:44"
lateness: 120

trains:
  - id: 1P10
    name: Waterloo to Portsmouth, fast
    stock: 12-car
    enters: { from: guildford, at: "10:31:30" }
    passes: "10:33"
    leaves: { to: haslemere }
  - id: 1W30
    name: Portsmouth to Waterloo, fast
    stock: 12-car
    enters: { from: haslemere, at: "10:33" }
    passes: "10:36:30"
    leaves: { to: guildford }
  - id: 2P20
    name: Waterloo to Portsmouth, stopping
    stock: 4-car
    enters: { from: guildford, at: "10:36" }
    calls:
      [
        { at: farncombe-down, depart: "10:38:30" },
        { at: godalming-down, depart: "10:41" },
        { at: milford-down, depart: "10:45" },
      ]
    leaves: { to: haslemere }
  - id: 2W40
    name: Portsmouth to Waterloo, stopping
    stock: 4-car
    enters: { from: haslemere, at: "10:43" }
    calls:
      [
        { at: milford-up, depart: "10:45:30" },
        { at: godalming-up, depart: "10:49:30" },
        { at: farncombe-up, depart: "10:52" },
      ]
    leaves: { to: guildford }
  - id: 6O12
    name: Woking to Fratton freight
    stock: freight
    enters: { from: guildford, at: "10:45" }
    calls: [{ at: loop, depart: "10:54:30" }]
    leaves: { to: haslemere }
  - id: 1P50
    name: Waterloo to Portsmouth, semi-fast
    stock: 8-car
    enters: { from: guildford, at: "10:51" }
    calls: [{ at: godalming-down, depart: "10:55" }]
    leaves: { to: haslemere }
  - id: 1W60
    name: Portsmouth to Waterloo, semi-fast
    stock: 8-car
    enters: { from: haslemere, at: "10:54" }
    calls: [{ at: godalming-up, depart: "10:58" }]
    leaves: { to: guildford }
  - id: 1P11
    name: Waterloo to Portsmouth, fast
    stock: 12-car
    enters: { from: guildford, at: "11:01:30" }
    passes: "11:03"
    leaves: { to: haslemere }
  - id: 1W31
    name: Portsmouth to Waterloo, fast
    stock: 12-car
    enters: { from: haslemere, at: "11:03" }
    passes: "11:06:30"
    leaves: { to: guildford }
  - id: 2P21
    name: Waterloo to Portsmouth, stopping
    stock: 4-car
    enters: { from: guildford, at: "11:06" }
    calls:
      [
        { at: farncombe-down, depart: "11:08:30" },
        { at: godalming-down, depart: "11:11" },
        { at: milford-down, depart: "11:15" },
      ]
    leaves: { to: haslemere }
  - id: 2W41
    name: Portsmouth to Waterloo, stopping
    stock: 4-car
    enters: { from: haslemere, at: "11:13" }
    calls:
      [
        { at: milford-up, depart: "11:15:30" },
        { at: godalming-up, depart: "11:19:30" },
        { at: farncombe-up, depart: "11:22" },
      ]
    leaves: { to: guildford }
  - id: 5P70
    name: Empty coaches to Fratton
    stock: 8-car
    enters: { from: guildford, at: "11:16" }
    passes: "11:17:30"
    leaves: { to: haslemere }
  - id: 1P51
    name: Waterloo to Portsmouth, semi-fast
    stock: 8-car
    enters: { from: guildford, at: "11:21" }
    calls: [{ at: godalming-down, depart: "11:25" }]
    leaves: { to: haslemere }
  - id: 1W61
    name: Portsmouth to Waterloo, semi-fast
    stock: 8-car
    enters: { from: haslemere, at: "11:24" }
    calls: [{ at: godalming-up, depart: "11:28" }]
    leaves: { to: guildford }
