# Distances are in yards, and Down is the way they increase.
format: 1
id: my-panel
name: My panel
summary: A double junction, worked from an entrance-exit panel.

neighbours:
  aston: { name: Aston }
  barton: { name: Barton }
  carlton: { name: Carlton }

diagram:
  size: [1200, 420]
  columns: { 0: 40, 800: 200, 1600: 420, 1900: 560, 2000: 740, 2300: 900, 3600: 1160 } # yards: pixels
  labels:
    - { text: ASTON, at: [30, 300], align: left }
    - { text: BARTON, at: [1170, 300], align: right }
    - { text: CARLTON, at: [1170, 40], align: right }

lines: # `tracks` names the track circuit that starts at each yardage
  down-main:
    name: Down Main
    running: down
    start: { at: 0, neighbour: aston }
    end: { at: 3600, neighbour: barton }
    draw: { 0: 270 }
    tracks: { 0: AA, 800: AB, 1600: AC, 1820: AD, 1915: AX, 2050: AE }
  up-main:
    name: Up Main
    running: up
    start: { at: 0, neighbour: aston }
    end: { at: 3600, neighbour: barton }
    draw: { 0: 330 }
    tracks: { 0: BA, 1600: BB, 2050: BC, 2300: BD }
  down-branch:
    name: Down Branch
    running: down
    start: { at: 1900, points: 101, on: down-main, fouls: 15 } # as far as the joint, so that trains can pass
    end: { at: 3600, neighbour: carlton }
    speeds: { 1900: 30 }
    draw: { 2000: 90 }
    tracks: { 1900: AD, 2050: CA }
  up-branch:
    name: Up Branch
    running: up
    start: { at: 1900, points: 102, on: up-main, fouls: 15 }
    end: { at: 3600, neighbour: carlton }
    speeds: { 1900: 30 }
    draw: { 2000: 150 }
    tracks: { 1900: BB, 1915: AX, 2050: DA, 2300: DB }

points:
  101: { worked: motor }
  102: { worked: motor }

diamonds:
  - { at: 1933, lines: [down-main, up-branch] }

signals: # each has a route to every exit that it can reach
  A1: { line: down-main, at: 800, head: 3-aspect, worked: automatic }
  J3: { line: down-main, at: 1600, head: 3-aspect }
  J4: { line: up-main, at: 2300, head: 3-aspect }
  J6: { line: up-branch, at: 2300, head: 3-aspect }
