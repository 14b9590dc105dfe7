format: 1
id: my-frame
name: My lever frame
summary: One line, with a junction for a quarry.

neighbours:
  aston: { name: Aston, block: absolute }
  barton: { name: Barton, block: absolute }
  quarry: { name: Quarry, block: absolute }

diagram:
  size: [900, 230]
  columns: { 0: 20, 1200: 260, 1700: 460, 1800: 540, 2200: 720, 3200: 880 }

lines:
  main:
    name: Down Main
    running: down
    start: { at: 0, neighbour: aston }
    end: { at: 3200, neighbour: barton }
    draw: { 0: 170 }
  branch:
    name: Quarry Branch
    running: down
    start: { at: 1700, points: 5, on: main }
    end: { at: 3200, neighbour: quarry }
    speeds: { 1700: 20 }
    draw: { 1800: 100 }

points:
  5: { worked: rodding, barFeet: 50 }

signals:
  1: { line: main, at: 400, kind: distant, head: semaphore }
  2: { line: main, at: 1200, head: semaphore }
  3: { line: main, at: 1660, head: semaphore }
  6: { line: main, at: 1660, head: semaphore }

window: { at: 1690 }

routes:
  - { from: 3, to: main }
  - { from: 6, to: branch }

levers:
  1: { name: Distant, signal: 1, releasedBy: [2, 3] }
  2: { name: Home, signal: 2 }
  3: { name: Main Starting, signal: 3, releasedBy: 4, locks: 5, lineClear: barton }
  4: { name: Facing Point Lock, bolts: 5 }
  5: { name: Junction Points, points: 5 }
  6: { name: Branch Starting, signal: 6, releasedBy: [5, 4], lineClear: quarry }
