format: 1
box: shortlands
name: Thursday afternoon
summary: The start of the evening peak. Four routes cross on the flat, and someone has to wait.
order: 2
briefing:
  - Trains are described to you about two minutes before they appear. The train list says where each is booked.
  - To set a route, press its entrance button and then its exit. Pull the entrance button once the train has passed.
  - Expresses come first, but a stopping train held at the junction blocks whatever is behind it.
start: "15:55"
end: "17:15"
lateness: 180

trains:
  - id: 1A40
    name: 15.40 Victoria to Ramsgate
    stock: 8-car
    enters: { from: beckenham, at: "15:55:30" }
    passes: "15:57"
    leaves: { to: chislehurst, line: down-slow }
  - id: 2H22
    name: 15.22 Sevenoaks to Holborn Viaduct
    stock: 4-car
    enters: { from: chislehurst, line: up-slow, at: "15:58" }
    calls: [{ at: up-slow, depart: "16:00" }]
    leaves: { to: nunhead }
  - id: 1B31
    name: 14.10 Dover to Victoria
    stock: 12-car
    enters: { from: chislehurst, line: up-main, at: "16:00:30" }
    passes: "16:02"
    leaves: { to: beckenham }
  - id: 2S36
    name: 15.36 Holborn Viaduct to Sevenoaks
    stock: 4-car
    enters: { from: nunhead, at: "16:00" }
    calls: [{ at: down-slow, depart: "16:03" }]
    leaves: { to: chislehurst, line: down-slow }
  - id: 2P42
    name: 15.42 Victoria to Orpington
    stock: 8-car
    enters: { from: beckenham, at: "16:03:30" }
    calls: [{ at: down-fast, depart: "16:06:30" }]
    leaves: { to: chislehurst, line: down-main }
  - id: 1G50
    name: 15.50 Victoria to Gillingham
    stock: 4-car
    enters: { from: beckenham, at: "16:06" }
    passes: "16:08"
    leaves: { to: chislehurst, line: down-slow }
  - id: 2V00
    name: 16.00 Orpington to Victoria
    stock: 8-car
    enters: { from: chislehurst, line: up-slow, at: "16:09" }
    calls: [{ at: up-slow, depart: "16:11" }]
    leaves: { to: beckenham }
  - id: 1D00
    name: 16.00 Victoria to Dover boat train
    stock: 12-car
    enters: { from: beckenham, at: "16:12" }
    passes: "16:13:30"
    leaves: { to: chislehurst, line: down-main }
  - id: 6C48
    name: Hoo Junction to Acton goods
    stock: freight
    enters: { from: chislehurst, line: up-slow, at: "16:13" }
    passes: "16:16"
    leaves: { to: nunhead }
  - id: 1M56
    name: 15.56 Holborn Viaduct to Maidstone East
    stock: 8-car
    enters: { from: nunhead, at: "16:14:30" }
    passes: "16:16:30"
    leaves: { to: chislehurst, line: down-main }
  - id: 1B35
    name: 14.45 Ramsgate to Victoria
    stock: 12-car
    enters: { from: chislehurst, line: up-main, at: "16:17" }
    passes: "16:18:30"
    leaves: { to: beckenham }
  - id: 2P02
    name: 16.02 Victoria to Orpington
    stock: 8-car
    enters: { from: beckenham, at: "16:20" }
    calls: [{ at: down-slow, depart: "16:23" }]
    leaves: { to: chislehurst, line: down-slow }
  - id: 2S58
    name: 15.58 Holborn Viaduct to Sevenoaks
    stock: 8-car
    enters: { from: nunhead, at: "16:22" }
    calls: [{ at: down-slow, depart: "16:25:30" }]
    leaves: { to: chislehurst, line: down-slow }
  - id: 5V18
    name: Empty coaches to Blackfriars
    stock: 8-car
    enters: { from: chislehurst, line: up-main, at: "16:23" }
    passes: "16:25"
    leaves: { to: nunhead }
  - id: 1A10
    name: 16.10 Victoria to Ramsgate
    stock: 12-car
    enters: { from: beckenham, at: "16:26" }
    passes: "16:27:30"
    leaves: { to: chislehurst, line: down-main }
  - id: 2H52
    name: 15.52 Sevenoaks to Holborn Viaduct
    stock: 4-car
    enters: { from: chislehurst, line: up-slow, at: "16:28" }
    calls: [{ at: up-slow, depart: "16:30" }]
    leaves: { to: nunhead }
  - id: 0Z33
    name: Light engine to Ashford
    stock: light-engine
    enters: { from: nunhead, at: "16:30" }
    passes: "16:32"
    leaves: { to: chislehurst, line: down-slow }
  - id: 2P12
    name: 16.12 Victoria to Orpington
    stock: 8-car
    enters: { from: beckenham, at: "16:33" }
    calls: [{ at: down-fast, depart: "16:36" }]
    leaves: { to: chislehurst, line: down-slow }
  - id: 1B37
    name: 15.10 Dover to Victoria
    stock: 12-car
    enters: { from: chislehurst, line: up-main, at: "16:35" }
    passes: "16:36:30"
    leaves: { to: beckenham }
  - id: 2V26
    name: 16.26 Orpington to Victoria
    stock: 8-car
    enters: { from: chislehurst, line: up-slow, at: "16:35" }
    calls: [{ at: up-slow, depart: "16:37" }]
    leaves: { to: beckenham }
  - id: 6K21
    name: Willesden to Sheerness goods
    stock: freight
    enters: { from: nunhead, at: "16:37" }
    passes: "16:41"
    leaves: { to: chislehurst, line: down-slow }
  - id: 1G24
    name: 16.24 Victoria to Gillingham
    stock: 8-car
    enters: { from: beckenham, at: "16:41" }
    passes: "16:43"
    leaves: { to: chislehurst, line: down-slow }
  - id: 1M15
    name: 15.50 Maidstone East to Holborn Viaduct
    stock: 8-car
    enters: { from: chislehurst, line: up-main, at: "16:43" }
    passes: "16:45"
    leaves: { to: nunhead }
  - id: 1D30
    name: 16.30 Victoria to Folkestone boat train
    stock: 12-car
    enters: { from: beckenham, at: "16:46" }
    passes: "16:47:30"
    leaves: { to: chislehurst, line: down-main }
  - id: 2V38
    name: 16.38 Orpington to Victoria
    stock: 4-car
    enters: { from: chislehurst, line: up-slow, at: "16:47" }
    calls: [{ at: up-slow, depart: "16:49" }]
    leaves: { to: beckenham }
  - id: 2S26
    name: 16.26 Holborn Viaduct to Sevenoaks
    stock: 8-car
    enters: { from: nunhead, at: "16:49" }
    calls: [{ at: down-slow, depart: "16:52" }]
    leaves: { to: chislehurst, line: down-slow }
  - id: 2P24
    name: 16.24 Holborn Viaduct to Orpington
    stock: 8-car
    enters: { from: beckenham, at: "16:51" }
    calls: [{ at: down-fast, depart: "16:54" }]
    leaves: { to: chislehurst, line: down-main }
  - id: 1B39
    name: 15.45 Ramsgate to Victoria
    stock: 12-car
    enters: { from: chislehurst, line: up-main, at: "16:54" }
    passes: "16:55:30"
    leaves: { to: beckenham }
  - id: 2H24
    name: 16.24 Sevenoaks to Holborn Viaduct
    stock: 8-car
    enters: { from: chislehurst, line: up-slow, at: "16:57" }
    calls: [{ at: up-slow, depart: "16:59" }]
    leaves: { to: nunhead }
  - id: 1A44
    name: 16.44 Victoria to Ramsgate
    stock: 12-car
    enters: { from: beckenham, at: "16:58" }
    passes: "16:59:30"
    leaves: { to: chislehurst, line: down-main }
